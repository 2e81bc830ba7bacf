using System.Text;
using FluidFiles.Cli.Output;
using FluidFiles.Documents;
using FluidFiles.Formats;

namespace FluidFiles.Cli.Commands;

/// <summary>A file that a command writes whole or not at all; for a dash, standard output.</summary>
internal sealed class OutputFile
{
    private readonly Terminal terminal;
    private readonly string path;
    private readonly bool force;

    /// <summary>Refuses at once, before any work is done, a path that cannot be written.</summary>
    public OutputFile(Terminal terminal, string path, bool force)
    {
        (this.terminal, this.path, this.force) = (terminal, path, force);
        try
        {
            if (path != Terminal.Dash)
            {
                AtomicFile.CheckWritable(path, force);
            }
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new UsageException(ToolFaults.Exists(path));
        }
    }

    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (path != Terminal.Dash)
        {
            using Interruption interruption = new();
            AtomicFile.Write(path, bytes, force, interruption.Token);
        }
        else if (terminal.OutputIsScreen)
        {
            foreach (string line in TextEncoding.Detect(bytes).Decode(bytes).ReplaceLineEndings("\n").TrimEnd('\n').Split('\n'))
            {
                terminal.Output.WriteLine(SafeText.Visible(line));
            }
        }
        else
        {
            terminal.RawOutput.Write(bytes);
        }
    }
}
