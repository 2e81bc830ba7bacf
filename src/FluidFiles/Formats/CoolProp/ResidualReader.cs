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
        TermBlocks.Read(equation.Objects("alphar"), ResidualTypes.Names, ResidualTypes.SecondBlockOf, reader.ReadBlock);
        equation.Place.Add("terms", equation.Node?["alphar"]);
        return [.. reader.terms];
    }

    /// <summary>Reads a block that is one term.</summary>
    public void ReadSingle(JsonObjectReader block, Func<JsonObjectReader, ResidualTerm> read) => terms.Add(read(block.Describing(Next)));

    /// <summary>Reads a block with one array for each field of its terms, under the field's name.</summary>
    public void ReadRows(JsonObjectReader block, string[] keys, Func<double[], ResidualTerm> create)
    {
        JsonTable table = block.Table(keys);
        for (int row = 0; row < table.Count; row++)
        {
            terms.Add(create(table.Row(row, Next, keys)));
        }
    }

    /// <summary>
    /// Reads a case of n τ^t δ^d exp(−gd δ^ld − gt τ^lt), given the keys under which the block has those four numbers. A factor with no
    /// key is 1, and a zero exponent removes its part.
    /// </summary>
    public void ReadExponentials(JsonObjectReader block, string ld, string? gd = null, string? lt = null, string? gt = null)
    {
        JsonTable table = block.Table([.. new[] { "n", "t", "d", ld, gd, lt, gt }.OfType<string>()]);
        for (int row = 0; row < table.Count; row++)
        {
            FieldPlace place = Next;
            place.Add("", table.Cell("n", row));
            double n = Bind("n", "n");
            double t = Bind("t", "t");
            double d = Bind("d", "d");
            if (Value(ld) < 0)
            {
                block.Log.Report(CoolPropFaults.NegativeExponent(table.Cell(ld, row)), table.Cell(ld, row).Span);
            }

            bool decaysInDelta = Value(ld) > 0 && Value(gd) != 0;
            bool decaysInTau = lt is not null && Value(lt) != 0;
            if (decaysInTau)
            {
                double factor = decaysInDelta ? Bind(gd, "gd") : 0;
                double exponent = decaysInDelta ? Bind(ld, "ld") : 0;
                terms.Add(new DoubleExponentialTerm(n, t, d, factor, exponent, Bind(gt, "gt"), Bind(lt, "lt")));
            }
            else if (decaysInDelta)
            {
                terms.Add(new PowerTerm(n, t, d, Bind(ld, "l"), Bind(gd, "g")));
            }
            else
            {
                place.Add("l", table.Cell(ld, row), Value(gd) == 1 ? JsonOutput.Format : null);
                terms.Add(new PowerTerm(n, t, d));
            }

            double Value(string? key) => key is null ? 1 : table.Cell(key, row).Number;

            double Bind(string? key, string field) => key is null ? 1 : table.Number(key, row, place, field);
        }
    }

    private int ReadBlock(JsonObjectReader block, string type)
    {
        ResidualTypes.Named(type).Read(this, block);
        return terms.Count;
    }
}
