using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>
/// One attempt to decode a correlation's block. Its layouts are known from samples alone, so faults are pending back until it is clear
/// whether the block is a variant that is not known, which is no fault, or a known one with a typo.
/// </summary>
internal sealed class BlockReader
{
    /// <summary>The pointer to nothing.</summary>
    public const string None = "NUL";

    /// <summary>The places by which the decimal point moves from µPa s to Pa s.</summary>
    public const int Micro = -6;

    private readonly ReadLog pending;
    private string? reasonForGivingUp;
    private bool mayBeTypo;

    public BlockReader(FldBlock block, SourceText source)
    {
        Block = block;
        pending = new ReadLog(source);
        FldPreamble preamble = FldPreamble.Read(block, pending);
        Citation = preamble.Citation;
        Cursor = preamble.Cursor;
        Range = Cursor.Range();
    }

    public FldBlock Block { get; }

    public Citation Citation { get; }

    public ValidityRange Range { get; }

    public FldCursor Cursor { get; }

    public SourceMap Map => Cursor.Map;

    /// <summary>The data of the lines not read yet.</summary>
    public IEnumerable<string> Rest => Cursor.Remaining.Select(line => pending.Source[line.Data].ToString());

    /// <summary>Whether the next line begins with a word, such as a pointer.</summary>
    public bool IsAtWord => Rest.FirstOrDefault() is [var first, ..] && char.IsAsciiLetter(first);

    /// <summary>
    /// Gives up on a variant that is not known, for a reason that is a clause. After a typo, what was read means nothing.
    /// </summary>
    public void GiveUpIf(bool condition, string reason)
    {
        if (reasonForGivingUp is null && condition && !Cursor.Failed)
        {
            reasonForGivingUp = reason;
            mayBeTypo = true;
        }
    }

    /// <summary>The numbers on each line not read yet, with NaN for what is none. Lines that begin with a word are left out.</summary>
    public List<double[]> RestAsNumbers() =>
    [
        .. Rest.Where(line => line is [var first, ..] && !char.IsAsciiLetter(first))
            .Select(line => line.Length > Limits.FldRowLength
                ? [double.NaN]
                : FldGrammar.Tokens(line).Select(token => token.Digits is { } digits ? Decimals.Parse(digits) : double.NaN).ToArray()),
    ];

    /// <summary>Passes over the lines not read yet.</summary>
    public void SkipRest()
    {
        while (Rest.Any() && !Cursor.Failed)
        {
            Cursor.Line("term");
        }
    }

    /// <summary>Gives up on the block, whatever it holds.</summary>
    public T? GiveUp<T>(string reason) where T : class
    {
        reasonForGivingUp ??= reason;
        return null;
    }

    /// <summary>A line of at least <paramref name="width"/> numbers. Zeros may follow; other numbers get a warning.</summary>
    public FldRow Row(int width, string what)
    {
        FldRow row = Cursor.Row(width, what, hasSpares: true);
        if (Enumerable.Range(width, Math.Max(0, row.Count - width)).Any(column => row[column] is not (0 or double.NaN)))
        {
            Cursor.Report(FldFaults.SurplusNumbers(width, what), row.SpanOf(width));
        }

        return row;
    }

    /// <summary>A line of counts, of which only the first <paramref name="used"/> are understood.</summary>
    public FldCounts Counts(int used, string what)
    {
        FldCounts counts = Cursor.Counts(used, what);
        if (!Cursor.Failed && counts.Values.Skip(used).Any(count => count > 0))
        {
            GiveUp<object>("it counts kinds of terms that are not known");
        }

        return counts;
    }

    /// <summary>Makes a record of each of the next rows. <paramref name="create"/> gets the row and the record's path.</summary>
    public ValueList<T> Rows<T>(int count, int width, string list, Func<FldRow, string, T> create, int start = 0)
    {
        FldRow[] rows = [.. Enumerable.Range(0, count).TakeWhile(_ => !Cursor.Failed).Select(_ => Row(width, "term"))];

        // A number split in two moves the others along, and pushes a harmless-looking zero out of the row.
        int usual = rows.Length > 0 ? Math.Max(width, rows.Min(row => row.Count)) : width;
        foreach (FldRow row in rows.Where(row => row[usual] == 0))
        {
            Cursor.Report(FldFaults.SurplusNumbers(width, "term"), row.SpanOf(usual));
        }

        return Records(rows, list, create, start);
    }

    public ValueList<Monomial> Monomials(int count, string list, int start = 0) => Rows(count, 2, list, Monomial, start);

    public static ValueList<T> Records<T>(IEnumerable<FldRow> rows, string list, Func<FldRow, string, T> create, int start = 0) =>
    [
        .. rows.Select((row, i) =>
        {
            row.Locate($"{list}[{start + i}]");
            return create(row, $"{list}[{start + i}]");
        }),
    ];

    public static Monomial Monomial(FldRow row, string path) => new(row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"));

    public static DensityTerm Term(FldRow row, string path) =>
        new(row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"));

    /// <summary>A term whose <paramref name="column"/> holds the l of a factor exp(−δ^l), or zero.</summary>
    public DensityTerm DampedTerm(FldRow row, string path, int column)
    {
        GiveUpIf(row[column] < 0, "one of its rows has a flag that is not known");
        return row[column] == 0 ? Term(row, path) : Term(row, path) with { G = 1, L = row.Bind(column, $"{path}.l") };
    }

    /// <summary>The σ and ε/k on the next two lines.</summary>
    public LennardJones Potential() => new(
        Cursor.Number("potential.sigma", "Lennard-Jones sigma", Quantity.Length),
        Cursor.Number("potential.epsilonOverK", "Lennard-Jones epsilon/k"));

    /// <summary>The code on the next line, in capitals. A number there shows that a count above it is too small.</summary>
    public (string Code, TextSpan Span) Pointer(string what)
    {
        bool isWord = IsAtWord;
        (string text, TextSpan span) = Cursor.Word(what);
        if (!isWord)
        {
            Cursor.Abandon(CorrelationFaults.NoPointer(text, what), span);
        }

        return (Cursor.Failed ? None : text.ToUpperInvariant(), span);
    }

    /// <summary>Reads the pointer that ends a viscosity block, for which no model is known.</summary>
    public void ExpectNoEnhancement() =>
        GiveUpIf(Pointer("pointer to the critical enhancement").Code != None, "its critical enhancement is not known");

    /// <summary>Warns of numbers after the end of the layout, as are left by a count that is too small or a lost opening line.</summary>
    public void ExpectEnd()
    {
        int surplus = Rest.ToList().FindIndex(line => line is [(>= '0' and <= '9') or '-' or '+' or '.', ..]);
        if (surplus >= 0)
        {
            Cursor.Report(FldFaults.SurplusLines(), Cursor.Remaining.ElementAt(surplus).Data);
        }
    }

    /// <summary>Passes on the faults that count, and tells why the block was not decoded; null if it was.</summary>
    public string? Finish(ReadLog log)
    {
        if (reasonForGivingUp is not null)
        {
            // A variant that is not known still has its numbers in order. Where they are not, a typo is the likelier cause.
            if (mayBeTypo && pending.Sorted.FirstOrDefault(each => each.Severity > Severity.Info) is { } typo)
            {
                log.Report(CorrelationFaults.KeptAsText(typo, Block.Code), typo.Span);
            }

            return reasonForGivingUp;
        }

        log.Rows.AddRange(Cursor.Failed ? [] : pending.Rows);

        // After the first fault the position is in doubt, and with it every later one.
        IReadOnlyList<Diagnostic> faults = pending.Sorted;
        Diagnostic? first = Cursor.Failed
            ? faults.FirstOrDefault(each => each.Severity == Severity.Error && each.Repairs.Count == 0)
            : null;
        foreach (Diagnostic fault in faults.Where(each => first is null || each == first || each.Repairs.Count > 0))
        {
            log.Report(fault == first && !IsMistypedNumber(fault) ? CorrelationFaults.KeptAsText(fault, Block.Code) : fault, fault.Span);
        }

        return Cursor.Failed ? "its block departs from the known layout" : null;
    }

    // No layout of any version has an item that starts as a number and is none, or a decimal comma.
    private bool IsMistypedNumber(Diagnostic fault) => fault.Span is { Length: > 0 } span
        && pending.Source[span].ToString() is [(>= '0' and <= '9') or '-' or '+' or '.', ..] text && !text.Any(char.IsWhiteSpace)
        && FldGrammar.Tokens(text).ToArray() is not [{ Digits: not null }];
}
