using System.Text;
using Xunit;

namespace FluidFiles.TestSupport;

/// <summary>Writing and reading fluid files in memory.</summary>
public static class Files
{
    public static byte[] Bytes(FluidDocument document, SaveOptions? options = null) => Write(document, options ?? new SaveOptions()).Bytes;

    public static (byte[] Bytes, IReadOnlyList<Diagnostic> Report) Write(FluidDocument document, SaveOptions options)
    {
        using MemoryStream stream = new();
        IReadOnlyList<Diagnostic> report = FluidFile.Write(document, stream, options);
        return (stream.ToArray(), report);
    }

    public static (byte[] Bytes, IReadOnlyList<Diagnostic> Report) Write(Fluid fluid, FluidFormat format)
    {
        using MemoryStream stream = new();
        IReadOnlyList<Diagnostic> report = FluidFile.Write(fluid, stream, new SaveOptions { Format = format });
        return (stream.ToArray(), report);
    }

    public static ReadResult Read(byte[] bytes) => FluidFile.Read(new MemoryStream(bytes), "memory");

    /// <summary>Reads bytes that must hold no error.</summary>
    public static FluidDocument Load(byte[] bytes) => Sound(Read(bytes));

    public static FluidDocument Sound(ReadResult result)
    {
        Assert.True(result.Document is not null, string.Join('\n', result.Diagnostics));
        return result.Document;
    }

    /// <summary>Writes a document from its model in a format, and reads the result.</summary>
    public static FluidDocument Convert(FluidDocument document, FluidFormat format) =>
        Load(Bytes(document, new SaveOptions { Format = format, Normalize = true }));

    /// <summary>The text of a file in ASCII or Windows-1252.</summary>
    public static string Text(byte[] bytes) => Encoding.Latin1.GetString(bytes);

    /// <summary>A fixture's text with the first occurrence of a passage replaced.</summary>
    public static string Edited(string fixture, string passage, string replacement)
    {
        string text = File.ReadAllText(Repository.Fixture(fixture));
        int at = text.IndexOf(passage, StringComparison.Ordinal);
        Assert.True(at >= 0, $"{fixture} does not hold '{passage}'.");
        return string.Concat(text.AsSpan(0, at), replacement, text.AsSpan(at + passage.Length));
    }

    /// <summary>The line and column, from 1, at which a passage first stands.</summary>
    public static (int Line, int Column) PositionOf(string text, string passage)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, text.IndexOf(passage, StringComparison.Ordinal));
        return (before.Count('\n') + 1, before.Length - before.LastIndexOf('\n'));
    }
}
