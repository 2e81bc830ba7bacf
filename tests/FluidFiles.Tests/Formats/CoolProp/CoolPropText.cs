using System.Text;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;

namespace FluidFiles.Tests.Formats.CoolProp;

/// <summary>The text of a CoolProp file, as the reader sees it.</summary>
internal sealed class CoolPropText
{
    private readonly ReadLog log;

    public CoolPropText(string text)
    {
        log = new ReadLog(new SourceText("test.json", text, TextEncoding.PlainUtf8));
        Parsed = CoolPropFile.Read(log);
    }

    public static IEnumerable<string> CorpusFiles => Corpus.Files("coolprop-8", "coolprop-5", "converted");

    public string Text => log.Source.Text;

    public CoolPropFile Parsed { get; }

    public IReadOnlyList<Diagnostic> Diagnostics => log.Sorted;

    public Fluid Fluid => Parsed.Fluids is [var only] ? only.Fluid : throw new InvalidOperationException(string.Join('\n', Diagnostics));

    public MultiparameterEquation Equation => (MultiparameterEquation)Fluid.Equations[0];

    public static CoolPropText OfCorpus(string file) => new(File.ReadAllText(Corpus.PathOf(file)));

    public static CoolPropText OfFixture(string fluid = "C4F10") => new(File.ReadAllText(Repository.Fixture($"{fluid}.json")));

    /// <summary>The file with the first occurrence of some text replaced.</summary>
    public CoolPropText With(string old, string replacement)
    {
        int at = Text.IndexOf(old, StringComparison.Ordinal);
        Assert.True(at >= 0, $"The file has no '{old}'.");
        return new CoolPropText(Text.Remove(at, old.Length).Insert(at, replacement));
    }

    /// <summary>A text without the lines of the stored h and s, which follow an edit of the ideal gas.</summary>
    public static string WithoutStoredCaloric(string text) => string.Join('\n', text.Split('\n').Where(line =>
        !line.Contains("\"hmolar\"", StringComparison.Ordinal) && !line.Contains("\"smolar\"", StringComparison.Ordinal)));

    /// <summary>The text after saving an edited fluid over this file, and the report of that.</summary>
    public (string Text, IReadOnlyList<Diagnostic> Report) Save(Fluid edited, int index = 0)
    {
        FluidDocument document = FluidFile.Parse(Text).Document ?? throw new InvalidOperationException(string.Join('\n', Diagnostics));
        using MemoryStream stream = new();
        IReadOnlyList<Diagnostic> report =
            FluidFile.Write(document.WithFluid(edited, index), stream, new SaveOptions { Format = FluidFormat.CoolProp });
        return (Encoding.UTF8.GetString(stream.ToArray()), report);
    }

    public (int Line, int Column) PositionOf(string part) => log.Source.PositionOf(Text.IndexOf(part, StringComparison.Ordinal));
}
