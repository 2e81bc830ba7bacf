using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads the header: names, constants, reference state, version and catalogue entries.</summary>
internal sealed class FldHeaderReader
{
    private const int LinesBeforeReferenceState = 13;

    private static readonly string[] ReferenceCodes = ["NBP", "IIR", "ASH", "OTH", "OT0", "NA"];

    private readonly SourceText source;
    private readonly FldLine[] names;
    private readonly FldLine[] rest;
    private readonly FldCursor cursor;
    private readonly List<PlacedFact> facts = [];

    public FldHeaderReader(FldSyntax syntax, ReadLog log)
    {
        source = log.Source;
        FldLine[] lines = [.. syntax.Header.SkipWhile(line => line.Kind == FldLineKind.Blank)];
        names = [.. lines.Take(FldSyntax.NameLines)];
        rest = [.. lines.Skip(FldSyntax.NameLines).Where(line => line.Kind is not (FldLineKind.Blank or FldLineKind.Rule))];
        FldLine[] data = [.. rest.Where(line => line.Kind == FldLineKind.Data)];
        cursor = new FldCursor(log, data, "header", new TextSpan(rest.Length > 0 ? rest[^1].Content.End : 0, 0));
        Span = TextSpan.Between(0, data.Length > 0 ? data[^1].Whole.End : 0);

        // A line too many or too few shifts all the others, so it is reported once, at the line that can be recognized.
        int reference = Array.FindIndex(data, line => ReferenceCodes.Contains(source[line.Data].ToString()));
        if (reference >= 0 && names.Length + reference != LinesBeforeReferenceState)
        {
            cursor.Abandon(FldFaults.HeaderLength(names.Length + reference, LinesBeforeReferenceState), data[reference].Data);
        }

        Fluid = Read();
        Failed = cursor.Failed;
    }

    /// <summary>The fluid as far as the header gives it.</summary>
    public Fluid Fluid { get; }

    public SourceMap Map => cursor.Map;

    public bool Failed { get; }

    /// <summary>The version of REFPROP that the file was laid out for.</summary>
    public double Version { get; private set; }

    /// <summary>The lines up to the last that holds a value.</summary>
    public TextSpan Span { get; }

    private Fluid Read()
    {
        StatedValues stated = new()
        {
            MolarMass = cursor.Stated("molarMass", "molar mass", Quantity.MolarMass),
            TripleLiquid = FldConstants.State(cursor.Stated("tripleLiquid.T", "triple-point temperature", Quantity.Temperature)),
            NormalBoilingTemperature = cursor.Stated("normalBoilingTemperature", "normal boiling point", Quantity.Temperature),
            Critical = FldConstants.State(
                cursor.Stated("critical.T", "critical temperature", Quantity.Temperature),
                cursor.Stated("critical.p", "critical pressure", Quantity.Pressure),
                cursor.Stated("critical.rho", "critical density", Quantity.Density)),
            AcentricFactor = cursor.AcentricFactor(),
        };
        FldRow dipole = cursor.Row(1, "dipole moment", mayBeUnknown: true);
        if (dipole[0] >= 0)
        {
            facts.Add(new(new Fact(FactKind.DipoleMoment, Decimals.Format(dipole[0])), dipole.SpanOf(0)));
        }

        ReferenceState? reference = ReadReferenceState();
        Version = cursor.Row(1, "version number")[0];
        HashSet<FldLine> unknown = [];
        foreach (FldLine line in cursor.Remaining)
        {
            bool isFact = ReadFact(line);
            if (!isFact)
            {
                unknown.Add(line);
            }
        }

        string remarks = string.Join(
            '\n',
            rest.Where(line => line.Kind != FldLineKind.Data || unknown.Contains(line)).Select(line => Text(line.Content)));
        return new Fluid
        {
            Identity = names.Length == FldSyntax.NameLines ? ReadIdentity() : new FluidIdentity { Name = "" },
            Stated = stated,
            ReferenceState = reference,
            Kept = remarks.Length > 0 ? [KeptContent.OfRemarks([remarks])] : [],
        };
    }

    private ReferenceState? ReadReferenceState()
    {
        (string word, TextSpan span) = cursor.Word("reference state");
        Map.Add("referenceState", new Origin(span));
        switch (word.ToUpperInvariant())
        {
            case "NBP":
                return ReferenceState.NormalBoilingPoint;
            case "IIR":
                return ReferenceState.Iir;
            case "ASH":
                return ReferenceState.Ashrae;
            case "NA":
                return null;
            case ("OTH" or "OT0") and string code:
                FldRow row = cursor.Row(4, "reference temperature, pressure, enthalpy and entropy");
                Func<double, double, double, double, ReferenceState> create =
                    code == "OTH" ? ReferenceState.RealFluid : ReferenceState.IdealGas;
                return create(
                    cursor.Positive(row, 0, "referenceState.T", "reference temperature"),
                    cursor.Positive(row, 1, "referenceState.p", "reference pressure", FldUnits.Shift(Quantity.Pressure)),
                    row.Bind(2, "referenceState.h"),
                    row.Bind(3, "referenceState.s"));
            default:
                cursor.Abandon(FldFaults.UnknownKind("reference state", word, ReferenceCodes), span);
                return null;
        }
    }

    private bool ReadFact(FldLine line)
    {
        if (FldFact.Marked(Text(line.Comment)) is not { } marked || facts.Any(each => each.Fact.Name == marked.Kind))
        {
            return false;
        }

        string value = Text(line.Data);
        if (marked.IsNumber && value.Length <= Limits.FldRowLength && FldGrammar.Tokens(value).ToArray() is [{ Digits: { } digits }])
        {
            value = Decimals.Format(Decimals.Parse(digits));
        }

        if (value != FldGrammar.Unknown)
        {
            facts.Add(new(new Fact(marked.Kind, value), line.Data));
        }

        return true;
    }

    private FluidIdentity ReadIdentity()
    {
        // Version 6.001 has a second synonym where later ones have the formula.
        bool hasFormula = Version > 6.05;
        FldLine[] synonyms = [.. names[(hasFormula ? 4 : 3)..].Where(line => Name(line.Data, "identity.aliases") is not null)];
        string? formula = hasFormula ? ReadFormula(names[3]) : null;
        PlacedFact[] sorted = [.. facts.OrderBy(each => (int)each.Fact.Name)];
        return new FluidIdentity
        {
            Name = Name(names[0].Data, "identity.name") ?? "",
            CasNumber = Name(names[1].Data, "identity.cas"),
            FullName = Name(names[2].Data, "identity.fullName"),
            Formula = formula,
            Aliases = [.. synonyms.Select((line, i) => Name(line.Data, $"identity.aliases[{i}]") ?? "")],
            Facts =
            [
                .. sorted.Select((each, i) => each.Fact with { Value = Bind(each.Span, $"identity.facts[{i}].value", each.Fact.Value) }),
            ],
        };
    }

    // The Hill formula stands in braces, after the formula or in its comment.
    private string? ReadFormula(FldLine line)
    {
        ReadOnlySpan<char> content = source[line.Content];
        int open = content.LastIndexOf('{');
        if (open < 0 || content[^1] != '}' || !char.IsAsciiLetterUpper(content[open + 1]))
        {
            return Name(line.Data, "identity.formula");
        }

        TextSpan hill = TextSpan.Between(line.Content.Start + open + 1, line.Content.End - 1);
        facts.Add(new(new Fact(FactKind.HillFormula, Text(hill)), hill));
        return Name(line.Data with { Length = Math.Min(line.Data.Length, content[..open].TrimEnd().Length) }, "identity.formula");
    }

    private string? Name(TextSpan span, string path) =>
        Bind(span, path, Text(span)) is not ("" or FldGrammar.Unknown) and string name ? name : null;

    private string Bind(TextSpan span, string path, string value)
    {
        Map.Add(path, new Origin(span, edited => FldPlainText.AsValue((string)edited)));
        return value;
    }

    private string Text(TextSpan span) => source[span].ToString();

    private sealed record PlacedFact(Fact Fact, TextSpan Span);
}
