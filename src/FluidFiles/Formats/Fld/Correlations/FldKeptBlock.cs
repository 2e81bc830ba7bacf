using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Tells for which version a block that is kept as text was laid out. Nothing in a block states that.</summary>
internal sealed class FldKeptBlock
{
    // A VS2 block has one value on each line: four limits, a pointer, σ, ε/k, C, n, F1 to F4, E1 to E8, and another pointer.
    // Version 6 has neither n nor E8.
    private const int ValuesOfVs2 = 4 + 1 + 4 + 4 + 8 + 1;

    private readonly SourceText source;
    private readonly FldBlock block;

    private FldKeptBlock(SourceText source, FldBlock block)
    {
        this.source = source;
        this.block = block;
    }

    /// <summary>Whether a row of backticks closes its literature, as in version 10 alone.</summary>
    public bool HasStyleOfVersion10 =>
        block.Body.Any(line => line.Kind == FldLineKind.Comment && source[line.Content].StartsWith("!```", StringComparison.Ordinal));

    /// <summary>Whether it is a VS2 block without the values that later versions added.</summary>
    public bool HasLayoutOfVersion6 =>
        block.Code == "VS2" && FldPreamble.Read(block, new ReadLog(source)).Cursor.Remaining.Count() < ValuesOfVs2;

    /// <summary>Null if the text does not open a block, as can happen after an edit to a native file.</summary>
    public static FldKeptBlock? Parse(KeptContent kept)
    {
        SourceText source = new(kept.Name, kept.Text, TextEncoding.PlainUtf8);
        FldLine[]? lines = FldSyntax.SplitLines(source.Text);
        return lines is [{ Kind: FldLineKind.Opener }, ..] ? new FldKeptBlock(source, new FldBlock(source, lines)) : null;
    }
}
