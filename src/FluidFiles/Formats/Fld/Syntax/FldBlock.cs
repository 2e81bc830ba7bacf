using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>An opening line such as <c>#EOS</c>, a code line, a description and data.</summary>
internal sealed class FldBlock
{
    private const int CodeLength = 3;

    private readonly SourceText source;

    /// <param name="source">The file.</param>
    /// <param name="lines">From the opening line up to the next one.</param>
    public FldBlock(SourceText source, ArraySegment<FldLine> lines)
    {
        this.source = source;
        Lines = lines;
        ReadOnlySpan<char> opener = source[lines[0].Data];
        IsMarked = !char.IsAsciiLetter(opener[0]);
        (IsRecommended, Kind) = IsMarked ? FldGrammar.Opener(opener) : (false, $"unmarked {opener}");

        int codeLine = Enumerable
            .Range(1, lines.Count - 1)
            .FirstOrDefault(i => lines[i].Kind is not (FldLineKind.Blank or FldLineKind.Comment));
        bool hasCode = codeLine > 0 && lines[codeLine].Kind == FldLineKind.Data;
        TextSpan content = hasCode ? lines[codeLine].Content : new TextSpan(lines[0].Content.End, 0);
        CodeSpan = content with { Length = hasCode ? Math.Min(CodeLength, lines[codeLine].Data.Length) : 0 };
        Code = source[CodeSpan].Trim().ToString();
        TitleSpan = TextSpan.Between(CodeSpan.End, content.End);
        Body = lines[(hasCode ? codeLine + 1 : 1)..];
        Span = TextSpan.Between(
            lines[0].Whole.Start,
            lines.Last(line => line.Kind is not (FldLineKind.Blank or FldLineKind.Rule)).Whole.End);
    }

    public ArraySegment<FldLine> Lines { get; }

    /// <summary>The lines after the code line.</summary>
    public ArraySegment<FldLine> Body { get; }

    /// <summary>The word after the mark, in capitals: EOS, AUX, ETA and so on.</summary>
    public string Kind { get; }

    /// <summary>Whether it has a mark at all. Without one it is of no known <see cref="Kind"/>.</summary>
    public bool IsMarked { get; }

    /// <summary>Whether the mark is <c>#</c> rather than <c>@</c>.</summary>
    public bool IsRecommended { get; }

    /// <summary>The three characters that name the model; empty if the code line is missing.</summary>
    public string Code { get; }

    public TextSpan CodeSpan { get; }

    /// <summary>The rest of the code line.</summary>
    public TextSpan TitleSpan { get; }

    /// <summary>The block's whole lines, without the blank lines and rules that lead up to the next.</summary>
    public TextSpan Span { get; }

    /// <summary>The block as it stands, named like <c>AUX TK4</c>.</summary>
    public KeptContent Keep() => new(KeptOrigin.Fld, $"{Kind} {Code}", FldSyntax.WithLineFeeds(source[Span].Trim()));
}
