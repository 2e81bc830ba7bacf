using System.Diagnostics;

namespace FluidFiles.Cli.Tests.Harness;

/// <summary>The executable that <c>FLUIDFILES_TOOL</c> names. The command lines of the tests then go to it, as to a user's tool.</summary>
internal static class InstalledTool
{
    public static string? Path { get; } = Environment.GetEnvironmentVariable("FLUIDFILES_TOOL") is { Length: > 0 } path ? path : null;

    public static int Run(IEnumerable<string> arguments, Dictionary<string, string> variables, Stream input, Stream output, Stream error)
    {
        ProcessStartInfo start = new(Path ?? "", arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in variables)
        {
            start.Environment[name] = value;
        }

        using Process tool = Assert.IsType<Process>(Process.Start(start));
        Task[] copies = [tool.StandardOutput.BaseStream.CopyToAsync(output), tool.StandardError.BaseStream.CopyToAsync(error)];
        try
        {
            input.CopyTo(tool.StandardInput.BaseStream);
            tool.StandardInput.Close();
        }
        catch (IOException)
        {
            // The tool has ended without reading its input, as it does on wrong usage.
        }

        Task.WaitAll(copies);
        tool.WaitForExit();
        return tool.ExitCode;
    }
}
