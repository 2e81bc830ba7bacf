using System.Diagnostics;
using System.Globalization;

namespace FluidFiles.Cli.Tests;

/// <summary>What only a real process shows: pipes and signals.</summary>
public sealed class ProcessTests
{
    private static readonly string Host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [UnixFact]
    public async Task Eval_ReaderOfThePipeGone_EndsQuietly()
    {
        using ScratchFolder folder = new();
        await File.WriteAllLinesAsync(folder.PathOf("states.csv"), Enumerable.Repeat("400,100", 50_000).Prepend("T,rho"));
        using Process tool = Start("eval", "C4F10", "--states", folder.PathOf("states.csv"), "--format", "csv");
        Assert.StartsWith("T/K,", await tool.StandardOutput.ReadLineAsync(), StringComparison.Ordinal);

        tool.StandardOutput.Close();
        await tool.WaitForExitAsync().WaitAsync(Patience);
        Assert.Equal((141, ""), (tool.ExitCode, await tool.StandardError.ReadToEndAsync()));
    }

    [UnixFact]
    public async Task Convert_FolderTerminated_LeavesOnlyWholeFiles()
    {
        const int Files = 3000;
        using ScratchFolder input = new();
        using ScratchFolder output = new();
        for (int i = 0; i < Files; i++)
        {
            File.Copy(Repository.Fixture("C4F10.FLD"), input.PathOf($"{i}.FLD"));
        }

        using Process tool = Start("convert", input.Root, output.Root, "--to", "coolprop");
        Assert.True(SpinWait.SpinUntil(() => Directory.EnumerateFiles(output.Root, "*.json").Any(), Patience));

        // Not SIGINT, which a process inherits as ignored when the tests run in the background.
        using Process signal = Process.Start("sh", ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -TERM {tool.Id}")]);
        string errors = await tool.StandardError.ReadToEndAsync().WaitAsync(Patience);
        await tool.WaitForExitAsync();

        Assert.Equal(130, tool.ExitCode);
        Assert.Contains("FF6507", errors, StringComparison.Ordinal);
        Assert.All(Directory.GetFiles(output.Root), file => Assert.NotNull(FluidFile.Read(file).Document));
        Assert.Empty(Directory.GetFiles(output.Root, "*.tmp"));
    }

    private static Process Start(params string[] arguments) => Assert.IsType<Process>(Process.Start(
        new ProcessStartInfo(Host, [typeof(Tool).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        }));
}
