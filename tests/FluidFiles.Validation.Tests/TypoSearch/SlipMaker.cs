using FluidFiles.Model;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>Draws slips of each kind for one file. Each token is as likely as any other, and so is each kind of typo.</summary>
internal sealed class SlipMaker
{
    private const string Terms = "equations[0].terms";

    private static readonly CorrelatedProperty[] Curves =
        [CorrelatedProperty.VaporPressure, CorrelatedProperty.SaturatedLiquidDensity, CorrelatedProperty.SaturatedVaporDensity];

    private readonly FluidDocument document;
    private readonly ValidationContext context;
    private readonly Random random;
    private readonly List<CandidateToken> ofEquation;

    public SlipMaker(FluidDocument document, Random random)
    {
        this.document = document;
        this.random = random;
        context = new ValidationContext(document.Source, document.Parsed, 0);
        ofEquation = CandidateTokens.OfEquation(context, 0);
    }

    private List<CandidateToken> Residual => Within(Terms);

    /// <summary>Null if the file has nothing of that kind.</summary>
    public Slip? Draw(SlipKind kind) => kind switch
    {
        SlipKind.Residual => Typo(kind, Residual),
        SlipKind.IdealGas => Typo(kind, Within("equations[0].idealGas")),
        SlipKind.Constant => Typo(kind, ofEquation.FindAll(token => token.RecordPath == "equations[0]")),
        SlipKind.Ancillary => Typo(kind, Of(Curves)),
        SlipKind.Transport => Typo(kind, Of(CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity)),
        SlipKind.SurfaceTension => Typo(kind, Of(CorrelatedProperty.SurfaceTension)),
        SlipKind.MeltingLine => Typo(kind, Of(CorrelatedProperty.MeltingPressure)),
        SlipKind.RowDeleted or SlipKind.RowDoubled => Row(kind),
        SlipKind.Columns => Pick([.. ColumnRepairs.Of(Residual)]) is { } change ? Slip.Of(kind, change) : null,
        SlipKind.TwoSlips => TwoTypos(),
    };

    private T? Pick<T>(List<T> items) where T : class => items.Count == 0 ? null : items[random.Next(items.Count)];

    private List<CandidateToken> Within(string part) =>
        ofEquation.FindAll(token => token.Fields.All(each => each.Path.StartsWith(part, StringComparison.Ordinal)));

    private List<CandidateToken> Of(params CorrelatedProperty[] properties) =>
    [
        .. document.Fluid.Correlations.Index()
            .Where(each => properties.Contains(each.Item.Property))
            .Where(each => ReferenceEquals(each.Item, document.Fluid.Recommended(each.Item.Property)))
            .SelectMany(each => CandidateTokens.NumericFields(each.Item with { Range = new() }, $"correlations[{each.Index}]"))
            .SelectMany(field => CandidateTokens.OfFields(context, [field])),
    ];

    // A typo and its correction are of the same kinds. A value that is 1 % off stands for one that was taken from another source.
    private Slip? Typo(SlipKind kind, List<CandidateToken> tokens)
    {
        if (Pick(tokens) is not { } token)
        {
            return null;
        }

        List<List<string>> spellings =
        [
            .. token.Token.Corrections().Where(each => each.Kind != TypoKind.PowerOfTen)
                .GroupBy(each => each.Kind, each => each.Token.ToString())
                .Select(group => group.ToList()),
            [Decimals.Format(Decimals.Round(1.01 * token.Value, 8))],
        ];
        List<string> ofOneKind = spellings[random.Next(spellings.Count)];
        return new Slip(kind, [new TextEdit(token.Span, ofOneKind[random.Next(ofOneKind.Count)])], token.Path);
    }

    private Slip? TwoTypos() =>
        (Typo(SlipKind.TwoSlips, Residual), Typo(SlipKind.TwoSlips, Residual)) is ({ } first, { } second) && first.Path != second.Path
            ? first with { Edits = [.. first.Edits, .. second.Edits] }
            : null;

    // Counts and array lengths are kept right, so that only the physics can tell.
    private Slip? Row(SlipKind kind)
    {
        List<List<CandidateToken>> rows =
            [.. Residual.Where(token => token.Fields.Count == 1).GroupBy(token => token.RecordPath).Select(row => row.ToList())];
        if (Pick(rows) is not { } row)
        {
            return null;
        }

        bool isDoubled = kind == SlipKind.RowDoubled;
        if (document.Format == FluidFormat.CoolProp)
        {
            bool isLast = row.Exists(token => document.Text[token.Span.End] != ',');
            List<TextEdit> cells = [.. row.Select(token => Repeat(token.Span.Start, token.Span.End + 1, isDoubled))];
            return isLast ? null : new Slip(kind, cells, row[0].Path);
        }

        int start = document.Text.LastIndexOf('\n', row[0].Span.Start) + 1;
        int end = document.Text.IndexOf('\n', row[^1].Span.End) + 1;
        TextEdit line = Repeat(start, end, isDoubled);
        return new Slip(kind, document.Format == FluidFormat.Native ? [line] : [Recount(row, isDoubled), line], row[0].Path);
    }

    private TextEdit Repeat(int start, int end, bool isDoubled) =>
        new(new TextSpan(start, end - start), isDoubled ? document.Text[start..end] + document.Text[start..end] : "");

    // An FLD's line of counts starts with the number of normal terms, their width, and the number of Gaussian terms.
    private TextEdit Recount(List<CandidateToken> row, bool isDoubled)
    {
        List<TextSpan> counts = CandidateTokens.NumbersInPart(context, Terms, []);
        TextSpan count = counts[row.Exists(token => token.FieldName == "beta") ? 2 : 0];
        return new TextEdit(count, Decimals.Format(Decimals.Parse(document.Source[count].ToString()) + (isDoubled ? 1 : -1)));
    }
}
