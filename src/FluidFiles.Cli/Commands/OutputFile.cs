using System.Text;
using FluidFiles.Diagnostics;
using FluidFiles.Documents;
using FluidFiles.Formats;
using FluidFiles.Plots.Drawing;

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
        this.terminal = terminal;
        this.path = path;
        this.force = force;
        try
        {
            if (path != Terminal.Dash)
            {
                AtomicFile.CheckWritable(path, force);
            }
        }
        catch (IOException) when (!force && File.Exists(RealPath.Of(path)))
        {
            throw new UsageException(ToolFaults.Exists(path));
        }
    }

    /// <summary>A file for a plot. An earlier plot can be drawn again, so it is replaced without being forced.</summary>
    public static OutputFile OfPlot(Terminal terminal, string path, bool force) =>
        Path.GetExtension(path).ToUpperInvariant() is "" or ".SVG"
            ? new OutputFile(terminal, path, force || IsEmptyOrPlot(path))
            : throw new UsageException(ToolFaults.Misused($"Plots are written as SVG, so '{path}' must end in .svg."));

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
                terminal.Output.WriteLine(VisibleText.Of(line));
            }
        }
        else
        {
            terminal.RawOutput.Write(bytes);
        }
    }

    private static bool IsEmptyOrPlot(string path)
    {
        FileInfo file = new(path);
        if (!file.Exists || file.Length == 0)
        {
            return file.Exists;
        }

        using StreamReader reader = file.OpenText();
        char[] start = new char[SvgRenderer.Signature.Length];
        return start.AsSpan(0, reader.ReadBlock(start)).SequenceEqual(SvgRenderer.Signature);
    }
}
