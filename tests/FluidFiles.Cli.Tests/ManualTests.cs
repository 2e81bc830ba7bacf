using FluidFiles.Cli.Commands;

namespace FluidFiles.Cli.Tests;

public sealed class ManualTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> Pages => [.. Page.All];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Commands_OfAPage_EndAsThePageSays(string page)
    {
        Page.Follow(page, shell);
        Assert.NotEmpty(shell.Transcript);
    }

    [Fact]
    public void Help_OfEachCommand_HasExamplesThatWork() => Assert.All(Tool.Define().Subcommands.Cast<ToolCommand>(), command =>
    {
        string help = shell.Succeed($"fluidfiles {command.Name} --help");
        Assert.NotEmpty(command.Examples);
        Assert.All(command.Examples, example =>
        {
            Assert.Contains(example, help, StringComparison.Ordinal);
            shell.Succeed(example);
        });
    });

    [Fact]
    public void CommandLinePage_EveryOption_IsNamed()
    {
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "command-line.md"));
        Assert.All(Tool.Define().Subcommands.SelectMany(command => command.Options), option => Assert.Contains(option.Name, page));
    }

    public void Dispose() => shell.Dispose();
}
