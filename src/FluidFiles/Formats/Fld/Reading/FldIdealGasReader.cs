using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads an ideal-gas block, as a heat capacity (CPx) or as a Helmholtz energy (PHx, PXx), for one equation's constants.</summary>
internal sealed class FldIdealGasReader
{
    private readonly FldCursor cursor;
    private readonly EquationOfState equation;
    private readonly List<IdealGasTerm> terms = [];
    private double a1;
    private double a2;

    private FldIdealGasReader(FldCursor cursor, EquationOfState equation)
    {
        this.cursor = cursor;
        this.equation = equation;
    }

    private string NextPath => $"terms[{terms.Count}]";

    public static bool Knows(string code) => Family(code) is "CP" or "PH" or "PX";

    /// <summary>The codes of the blocks that restate the heat capacity with a given code, the better one first.</summary>
    public static string[] Restatements(string code)
    {
        if (Family(code) != "CP" || code.Length != 3)
        {
            return [];
        }

        // CPP goes with PX0 and PH0, and any other block with those of its own last character.
        char last = char.ToUpperInvariant(code[2]) == 'P' ? '0' : code[2];
        return [$"PX{last}", $"PH{last}"];
    }

    /// <summary>Reads a block, or returns null after a fault.</summary>
    public static Located<IdealGas>? Read(FldBlock block, EquationOfState equation, ReadLog log)
    {
        FldPreamble preamble = FldPreamble.Read(block, log);
        FldIdealGasReader reader = new(preamble.Cursor, equation);
        string family = Family(block.Code);
        if (family != "PX")
        {
            preamble.Cursor.Range();
        }

        IntegrationConstants? constants = null;
        if (family == "CP")
        {
            reader.ReadHeatCapacity();
        }
        else
        {
            constants = reader.ReadHelmholtz(inKelvin: family == "PX");
        }

        IdealGas idealGas = new() { Terms = [.. reader.terms], Constants = constants, Citation = preamble.Citation };
        return preamble.Cursor.Failed ? null : new Located<IdealGas>(idealGas, preamble.Cursor.Map);
    }

    private static string Family(string code) => code.Length < 2 ? "" : code[..2].ToUpperInvariant();

    // cp0 = C [Σ a x^t + Σ a E(θ/x)] with x = T/T*. C need not be the gas constant.
    private void ReadHeatCapacity()
    {
        FldRow reducing = cursor.Row(2, "reducing temperature and heat capacity");
        double temperature = cursor.Positive(reducing, 0, "terms", "reducing temperature");
        double scale = cursor.Positive(reducing, 1, "terms", "reducing heat capacity") / equation.GasConstant;
        FldCounts counts = Counts(2, "only polynomial and exponential rows are known in a heat capacity");
        List<FldRow>[] rows = cursor.LastRows(counts, (counts[0], 2), (counts[1], 2));
        foreach (FldRow row in rows[0])
        {
            double c = row.BindScaled(0, $"{NextPath}.c", scale / Math.Pow(temperature, row[1]));
            Add(row, new HeatCapacityTerm(c, row.Bind(1, $"{NextPath}.t")));
        }

        foreach (FldRow row in rows[1])
        {
            AddVibration(
                row,
                row.BindScaled(0, $"{NextPath}.n", scale),
                row.Bind(1, $"{NextPath}.theta", Scaled, theta => theta / temperature));
        }

        // The function is even in θ.
        double Scaled(double theta) => Math.Abs(theta) * temperature;
    }

    // α0 = ln δ + Σ a ln τ^t + Σ a τ^t + Σ a ln(1 − e^(tτ)) + Σ a ln cosh(tτ) + Σ a ln|sinh(tτ)|.
    private IntegrationConstants ReadHelmholtz(bool inKelvin)
    {
        FldCounts counts = Counts(5, "only logarithmic, power, exponential, cosh and sinh rows are known in a Helmholtz energy");
        List<FldRow>[] rows = cursor.LastRows(counts, (counts[0], 2), (counts[1], 2), (counts[2], 2), (counts[3], 2), (counts[4], 2));
        ReadLogarithms(rows[0], counts.Row);
        foreach (FldRow row in rows[1])
        {
            ReadPower(row, inKelvin);
        }

        foreach (FldRow row in rows[2])
        {
            double theta = inKelvin ? row.Bind(1, $"{NextPath}.theta") : Theta(row, -1);
            AddVibration(row, row.Bind(0, $"{NextPath}.n"), theta);
        }

        rows[3].ForEach(row => ReadHyperbolic(row, isCosh: true));
        rows[4].ForEach(row => ReadHyperbolic(row, isCosh: false));
        return new IntegrationConstants(a1, a2);
    }

    // The model's terms add up to cp0/R, which is one more than the coefficient of ln τ.
    private void ReadLogarithms(List<FldRow> rows, FldRow counts)
    {
        double constant = rows is [FldRow only] && only[1] == 1
            ? only.Bind(0, $"{NextPath}.c", a => Decimals.Add(a, 1), c => Decimals.Add(c, -1))
            : 1 + rows.Sum(row => row[0] * row[1]);
        if (constant != 0)
        {
            Add(rows.FirstOrDefault() ?? counts, new HeatCapacityTerm(constant, 0));
        }
    }

    private void ReadPower(FldRow row, bool inKelvin)
    {
        double t = row[1];
        double reducing = equation.ReducingTemperature;
        if (t == 0)
        {
            a1 += row.Bind(0, "constants.a1");
        }
        else if (t == 1)
        {
            a2 += row.Bind(0, "constants.a2");
        }
        else
        {
            // In a PX block, a negative power is a term of cp0/R in T, whatever its comment says.
            string path = $"{NextPath}.c";
            double c = inKelvin && t < 0
                ? row.Bind(0, path)
                : row.Bind(0, path, n => TauPowers.ToHeatCapacity(n, t, reducing).C, c => TauPowers.ToCoefficient(c, t, reducing));
            Add(row, new HeatCapacityTerm(c, row.BindScaled(1, $"{NextPath}.t", -1)));
        }
    }

    // ln cosh x and ln|sinh x| are |x| − ln 2 + ln(1 ± e^(−2|x|)).
    private void ReadHyperbolic(FldRow row, bool isCosh)
    {
        double n = row.Bind(0, $"{NextPath}.n");
        double theta = Theta(row, row[1] < 0 ? -2 : 2);
        a1 -= n * Math.Log(2);
        a2 += n * Math.Abs(row[1]);
        if (isCosh)
        {
            Add(row, new GeneralizedPlanckEinsteinTerm(n, theta, 1, 1));
        }
        else
        {
            AddVibration(row, n, theta);
        }
    }

    private double Theta(FldRow row, int factor) => row.Bind(
        1,
        $"{NextPath}.theta",
        t => TauPowers.ToTheta(t * factor, equation.ReducingTemperature),
        theta => TauPowers.ToReducedTheta(theta, equation.ReducingTemperature) / factor);

    private FldCounts Counts(int known, string otherwise)
    {
        FldCounts counts = cursor.Counts(known, "numbers of terms");
        counts.Row.Locate("terms");
        foreach (int column in Enumerable.Range(0, counts.Values.Count).Skip(known).Where(column => counts[column] > 0))
        {
            cursor.Abandon(FldFaults.UnknownLayout(otherwise), counts.Row.SpanOf(column));
        }

        return counts;
    }

    private void AddVibration(FldRow row, double n, double theta)
    {
        if (theta <= 0)
        {
            cursor.Report(FileFaults.NotPositive("characteristic temperature of this term", theta), row.SpanOf(1));
        }

        Add(row, new PlanckEinsteinTerm(n, theta));
    }

    private void Add(FldRow row, IdealGasTerm term)
    {
        row.Locate(NextPath);
        terms.Add(term);
    }
}
