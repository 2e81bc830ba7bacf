using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads and writes the AUX blocks of transport models: CI1, CI2, TK1, TK3 and TK6.</summary>
internal static class FldAuxiliaryModels
{
    /// <summary>The pointer to the enhancement of ammonia, which is built in and has no block.</summary>
    public const string AmmoniaRoutine = "NH3";

    /// <summary>The pointer to the integral of the Lennard-Jones potential, which is built in and has no block.</summary>
    public const string LennardJonesRoutine = "CI0";

    private const string Opener = "#" + FldAuxiliaries.Kind;
    private const int CrossoverConstants = 9;

    /// <summary>Whether the exponents are those of a CI1 block, which are whole, or of a CI2 block, which are fixed.</summary>
    public static bool Holds(CollisionIntegral integral) => integral.Form switch
    {
        CollisionForm.Logarithmic => integral.Terms.All(term => double.IsInteger(term.T)),
        CollisionForm.Reciprocal => integral.Terms.Index().All(each => each.Item.T == ReciprocalExponent(each.Index)),
        CollisionForm.LennardJones => true,
    };

    public static string CodeOf(CollisionIntegral? integral)
    {
        if (integral is null)
        {
            return BlockReader.None;
        }

        return integral.Form switch
        {
            CollisionForm.Logarithmic => "CI1",
            CollisionForm.Reciprocal => "CI2",
            CollisionForm.LennardJones => LennardJonesRoutine,
        };
    }

    public static string CodeOf(CriticalEnhancement? enhancement) => enhancement switch
    {
        null => BlockReader.None,
        CrossoverEnhancement => enhancement.Code is "TK6" ? "TK6" : "TK3",
        EmpiricalEnhancement => "TK1",
        AmmoniaEnhancement => AmmoniaRoutine,
        _ => throw CorrelationFaults.NotWritable(enhancement.Kind),
    };

    /// <summary>A <see cref="CollisionIntegral"/> or a <see cref="CriticalEnhancement"/>.</summary>
    public static object? Read(BlockReader block, CriticalConstants critical) => block.Block.Code.ToUpperInvariant() switch
    {
        "CI1" => ReadIntegral(block, CollisionForm.Logarithmic),
        "CI2" => ReadIntegral(block, CollisionForm.Reciprocal),
        "TK1" => ReadEmpirical(block) with { Code = "TK1", Citation = block.Citation, Range = block.Range },
        ("TK3" or "TK6") and var code =>
            ReadCrossover(block, critical) with { Code = code, Citation = block.Citation, Range = block.Range },
        _ => block.GiveUp<object>("its formula is not known"),
    };

    public static void Write(CollisionIntegral integral, FldText text)
    {
        text.Open(Opener, "Collision integral", CodeOf(integral), integral.Citation);
        text.Range(integral.Range);
        text.Counts("Number of terms", integral.Terms.Count);
        if (integral.Form == CollisionForm.Logarithmic)
        {
            text.Monomials("n, t in ln(Omega) = Sum(n*ln(T*)^t)", integral.Terms);
        }
        else
        {
            text.Rows("n in 1/Omega = Sum(n*T*^((i-4)/3))", integral.Terms.Select(term => new[] { term.N }));
        }
    }

    public static void Write(CriticalEnhancement enhancement, FldText text)
    {
        text.Open(Opener, "Critical enhancement of the thermal conductivity", CodeOf(enhancement), enhancement.Citation);
        text.Range(enhancement.Range);
        if (enhancement is CrossoverEnhancement crossover)
        {
            WriteCrossover(crossover, text);
        }
        else if (enhancement is EmpiricalEnhancement fit)
        {
            text.Counts("Number of terms: numerator, denominator, exponent, spare", fit.Factor.Terms.Count, 0, fit.Exponent.Terms.Count, 0);
            WriteShifted(fit.Factor, fit.Scale, text);
            WriteShifted(fit.Exponent, 1, text);
        }
        else
        {
            throw CorrelationFaults.NotWritable(enhancement.Kind);
        }
    }

    // The exponent of T* in the zero-based row of a CI2 block.
    private static double ReciprocalExponent(int row) => (row - 3) / 3.0;

    private static CollisionIntegral ReadIntegral(BlockReader block, CollisionForm form)
    {
        FldCounts counts = block.Counts(1, "number of terms");
        bool hasPowers = form == CollisionForm.Logarithmic;
        List<FldRow> rows = block.Cursor.LastRows(counts, (counts[0], hasPowers ? 2 : 1))[0];
        ValueList<Monomial> terms = BlockReader.Records(rows, "terms", (row, path) =>
            hasPowers
                ? BlockReader.Monomial(row, path)
                : new Monomial(row.Bind(0, $"{path}.n"), ReciprocalExponent(rows.IndexOf(row))));
        CollisionIntegral integral = new() { Citation = block.Citation, Range = block.Range, Form = form, Terms = terms };
        block.GiveUpIf(!Holds(integral), "its powers are not whole");
        return integral;
    }

    private static CrossoverEnhancement ReadCrossover(BlockReader block, CriticalConstants critical)
    {
        block.GiveUpIf(block.Counts(1, "number of constants")[0] != CrossoverConstants, "it has other constants");
        FldRow reducing = block.Row(3, "reducing values");
        block.GiveUpIf((reducing[0], reducing[1], reducing[2]) != (1, 1, 1), "its reducing values are not 1");
        FldCursor cursor = block.Cursor;
        return new CrossoverEnhancement
        {
            CriticalPressure = critical.Pressure,
            CriticalDensity = critical.Density,
            Nu = cursor.Number("nu", "exponent nu"),
            Gamma = cursor.Number("gamma", "exponent gamma"),
            R0 = cursor.Number("r0", "amplitude R0"),
            Z = cursor.Number("z", "exponent z"),
            C = cursor.Number("c", "constant c"),
            LengthAmplitude = cursor.Number("lengthAmplitude", "amplitude xi0"),
            SusceptibilityAmplitude = cursor.Number("susceptibilityAmplitude", "amplitude Gamma0"),
            CutoffLength = cursor.Number("cutoffLength", "inverse of qD"),
            ReferenceTemperature = cursor.Number("referenceTemperature", "reference temperature"),
        };
    }

    private static void WriteCrossover(CrossoverEnhancement model, FldText text)
    {
        text.Counts("Number of constants, spare, spare, spare", CrossoverConstants, 0, 0, 0);
        text.Value("1  1  1", "Reducing parameters for T, rho, conductivity");
        text.Value(model.Nu, "nu, a universal exponent");
        text.Value(model.Gamma, "gamma, a universal exponent");
        text.Value(model.R0, "R0, a universal amplitude");
        text.Value(model.Z, "z, not used for the conductivity");
        text.Value(model.C, "c, not used for the conductivity");
        text.Value(model.LengthAmplitude, "xi0, amplitude of the correlation length [m]");
        text.Value(model.SusceptibilityAmplitude, "Gamma0, amplitude of the susceptibility");
        text.Value(model.CutoffLength, "1/qD, the cutoff [m]");
        text.Value(model.ReferenceTemperature, "Reference temperature [K]");
    }

    private static EmpiricalEnhancement ReadEmpirical(BlockReader block)
    {
        FldCounts counts = block.Counts(3, "numbers of terms");
        block.GiveUpIf(counts[0] == 0 || counts[1] > 0 || counts[2] == 0, "it has other groups of terms");
        (ShiftedSeries factor, FldRow reducing) = ReadShifted(block, counts[0], "factor");
        (ShiftedSeries exponent, FldRow inner) = ReadShifted(block, counts[2], "exponent");
        block.GiveUpIf(inner[2] != 1, "its exponent has a scale");
        return new EmpiricalEnhancement { Scale = reducing.Bind(2, "scale"), Factor = factor, Exponent = exponent };
    }

    // A negative reducing temperature turns T/Tr into Tr/T.
    private static (ShiftedSeries Series, FldRow Reducing) ReadShifted(BlockReader block, int count, string path)
    {
        FldRow reducing = block.Row(3, "reducing values");
        ShiftedSeries series = new()
        {
            IsInverse = reducing[0] < 0,
            ReducingTemperature = reducing.BindScaled(0, $"{path}.reducingTemperature", reducing[0] < 0 ? -1 : 1),
            ReducingDensity = reducing.Bind(1, $"{path}.reducingDensity", Quantity.Density),
            Terms = block.Rows(count, 6, $"{path}.terms", (row, term) =>
            {
                block.GiveUpIf(row[5] != 0, "one of its rows has a flag");
                return new ShiftedTerm(row.Bind(0, $"{term}.n"), row.Bind(1, $"{term}.u"),
                    row.Bind(2, $"{term}.t"), row.Bind(3, $"{term}.v"), row.Bind(4, $"{term}.d"));
            }),
        };
        return (series, reducing);
    }

    private static void WriteShifted(ShiftedSeries series, double scale, FldText text)
    {
        text.Reducing("Tr [K], negative for x = Tr/T; Dr [mol/L]; scale",
            series.ReducingTemperature * (series.IsInverse ? -1 : 1), series.ReducingDensity, scale);
        text.Rows("n, u, t, v, d in n*(x+u)^t*(del+v)^d; spare",
            series.Terms.Select(term => new[] { term.N, term.U, term.T, term.V, term.D, 0 }));
    }
}
