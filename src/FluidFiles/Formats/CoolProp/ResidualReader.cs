using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads <c>alphar</c>.</summary>
internal sealed class ResidualReader
{
    private readonly List<ResidualTerm> terms = [];
    private readonly FieldPlace equation;

    private ResidualReader(FieldPlace equation) => this.equation = equation;

    private FieldPlace Next => equation.Item("terms", terms.Count);

    public static ValueList<ResidualTerm> Read(JsonObjectReader equation)
    {
        ResidualReader reader = new(equation.Place);
        TermBlocks.Read(equation.Objects("alphar"), TermTypes.Residual, reader.ReadBlock);
        equation.Place.Add("terms", equation.Node?["alphar"]);
        return [.. reader.terms];
    }

    private int ReadBlock(JsonObjectReader block, string type)
    {
        switch (type)
        {
            case TermTypes.Power:
                ReadExponentials(block, ld: "l");
                break;
            case TermTypes.Exponential:
                ReadExponentials(block, ld: "l", gd: "g");
                break;
            case TermTypes.Lemmon2005:
                ReadExponentials(block, ld: "l", lt: "m");
                break;
            case TermTypes.DoubleExponential:
                ReadExponentials(block, ld: "ld", gd: "gd", lt: "lt", gt: "gt");
                break;
            case TermTypes.Gaussian:
                ReadRows(block, ResidualColumns.Gaussian, x => new GaussianTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6]));
                break;
            case TermTypes.GaoB:
                ReadRows(block, ResidualColumns.GaoB, x => new GaoBTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]));
                break;
            case TermTypes.NonAnalytic:
                ReadRows(block, ResidualColumns.NonAnalytic, x => new NonAnalyticTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]));
                break;
            default:
                block.Describing(Next);
                terms.Add(new AssociatingTerm(
                    block.Number("a", "a"),
                    block.Number("m", "m"),
                    block.Number("epsilonbar", "epsilon"),
                    block.Number("kappabar", "kappa"),
                    block.Number("vbarn", "volume")));
                break;
        }

        return terms.Count;
    }

    private void ReadRows(JsonObjectReader block, string[] keys, Func<double[], ResidualTerm> create)
    {
        JsonTable table = block.Table(keys);
        for (int row = 0; row < table.Count; row++)
        {
            terms.Add(create(table.Row(row, Next, keys)));
        }
    }

    // Four types are cases of n τ^t δ^d exp(−gd δ^ld − gt τ^lt). A factor with no key is 1, and a zero exponent removes its part.
    private void ReadExponentials(JsonObjectReader block, string ld, string? gd = null, string? lt = null, string? gt = null)
    {
        JsonTable table = block.Table([.. new[] { "n", "t", "d", ld, gd, lt, gt }.OfType<string>()]);
        for (int row = 0; row < table.Count; row++)
        {
            FieldPlace place = Next;
            place.Add("", table.Cell("n", row));
            (double n, double t, double d) = (Take("n", "n"), Take("t", "t"), Take("d", "d"));
            if (Take(ld, null) < 0)
            {
                block.Log.Report(CoolPropFaults.NegativeExponent(table.Cell(ld, row)), table.Cell(ld, row).Span);
            }

            bool inDelta = Take(ld, null) > 0 && Take(gd, null) != 0;
            if (lt is not null && Take(lt, null) != 0)
            {
                (double factor, double exponent) = inDelta ? (Take(gd, "gd"), Take(ld, "ld")) : (0, 0);
                terms.Add(new DoubleExponentialTerm(n, t, d, factor, exponent, Take(gt, "gt"), Take(lt, "lt")));
            }
            else if (inDelta)
            {
                terms.Add(new PowerTerm(n, t, d, Take(ld, "l"), Take(gd, "g")));
            }
            else
            {
                place.Add("l", table.Cell(ld, row), Take(gd, null) == 1 ? JsonOutput.Spell : null);
                terms.Add(new PowerTerm(n, t, d));
            }

            double Take(string? key, string? field) => key is null ? 1 : table.Number(key, row, place, field);
        }
    }
}
