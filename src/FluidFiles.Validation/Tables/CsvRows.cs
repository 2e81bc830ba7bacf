using nietras.SeparatedValues;

namespace FluidFiles.Validation.Tables;

/// <summary>A cursor over the rows of separated text that hold anything, with the place of each cell.</summary>
internal sealed class CsvRows(IEnumerable<string> lines, char separator) : IDisposable
{
    private readonly SepReader reader = new Sep(separator)
        .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
        .From(new CsvFeed(lines, separator));

    // Counted here, because the parser's own number is one too high for the first row of a text that it is told has no header.
    private int nextLine = 1;

    /// <summary>The line on which the row starts, counted from 1.</summary>
    public int Line { get; private set; }

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Count { get; private set; }

    /// <summary>Whether the row runs to the end of the text inside quotation marks.</summary>
    public bool IsUnclosed => reader.Current.Span.Count('"') % 2 == 1;

    /// <summary>A cell without its quotation marks and outer spaces; empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int index]
    {
        get
        {
            ReadOnlySpan<char> cell = index < reader.Current.ColCount ? reader.Current[index].Span.Trim() : default;
            return cell is ['"', .. var inner, '"'] ? inner.ToString().Replace("\"\"", "\"").AsSpan().Trim() : cell;
        }
    }

    public bool MoveNext()
    {
        while (reader.MoveNext())
        {
            Line = nextLine;
            nextLine += 1 + reader.Current.Span.Count('\n');
            for (Count = reader.Current.ColCount; Count > 0; Count--)
            {
                if (!this[Count - 1].IsEmpty)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The column at which a cell starts, counted from 1 at the start of the row.</summary>
    public int PositionOf(int index)
    {
        int position = 1;
        for (int i = 0; i < index && i < reader.Current.ColCount; i++)
        {
            position += reader.Current[i].Span.Length + 1;
        }

        return position;
    }

    public void Dispose() => reader.Dispose();
}
