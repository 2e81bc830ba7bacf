using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>An equation without its ideal-gas part, and the pointer to that.</summary>
internal sealed record FldEquation(
    FldBlock Block,
    EquationOfState Equation,
    SourceMap Map,
    string Pointer,
    TextSpan PointerSpan,
    bool Failed);

/// <summary>Reads an EOS block.</summary>
internal static class FldEquationReader
{
    public const string Kind = "EOS";

    /// <summary>The code of the translated Peng-Robinson equation.</summary>
    public const string Cubic = "PRT";

    /// <summary>The code of the modified BWR equation, which is read from its pressure form.</summary>
    public const string Bwr = "BWR";

    /// <summary>From L bar/(mol K) to J/(mol K).</summary>
    private const int BarLitreShift = 2;

    /// <summary>Whether a code has the layout of FEQ. TREND's FEH adds a hard-sphere term to it.</summary>
    public static bool IsHelmholtz(string code) =>
        code.StartsWith("FE", StringComparison.OrdinalIgnoreCase) && code.Length == 3 && !Is(code, "FEH");

    /// <summary>Reads a block, or returns null if its model is not known.</summary>
    public static FldEquation? Read(FldBlock block, ReadLog log)
    {
        if (!IsHelmholtz(block.Code) && !Is(block.Code, Bwr) && !Is(block.Code, Cubic) && block.Code.Length > 0)
        {
            return null;
        }

        FldPreamble preamble = FldPreamble.Read(block, log);
        FldCursor cursor = preamble.Cursor;
        if (block.Code.Length == 0)
        {
            cursor.Abandon(FldFaults.EndsEarly("EOS block", "line with its model's code, such as FEQ"), block.CodeSpan);
        }

        ValidityRange range = cursor.Range();
        (string pointer, TextSpan pointerSpan) = cursor.Word("pointer to the ideal-gas part");
        double molarMass = cursor.Positive("molarMass", "molar mass", Quantity.MolarMass);
        EquationOfState equation = Is(block.Code, Cubic) ? ReadCubic(cursor, molarMass) : ReadMultiparameter(cursor, molarMass, block.Code);
        StatedValues stated = equation.Stated with { TrueCritical = ReadTrueCritical(preamble, log) };
        equation = equation with { Code = block.Code, Citation = preamble.Citation, Range = range, Stated = stated };
        return new FldEquation(block, equation, cursor.Map, pointer, pointerSpan, cursor.Failed);
    }

    private static bool Is(string code, string known) => code.Equals(known, StringComparison.OrdinalIgnoreCase);

    private static MultiparameterEquation ReadMultiparameter(FldCursor cursor, double molarMass, string code)
    {
        StatedValues stated = ReadStated(cursor);
        FldRow reducing = cursor.Row(2, "reducing temperature and density");
        MultiparameterEquation equation = new()
        {
            MolarMass = molarMass,
            GasConstant = double.NaN,
            ReducingTemperature = cursor.Positive(reducing, 0, "reducingTemperature", "reducing temperature"),
            ReducingDensity = cursor.Positive(reducing, 1, "reducingDensity", "reducing density", FldUnits.Shift(Quantity.Density)),
            Stated = stated,
        };
        return IsHelmholtz(code)
            ? equation with
            {
                GasConstant = cursor.Positive("gasConstant", "gas constant", Quantity.Entropy),
                Terms = FldTermReader.Read(cursor),
            }
            : ReadBwr(cursor, equation, reducing);
    }

    private static StatedValues ReadStated(FldCursor cursor)
    {
        StatedValues stated = new()
        {
            TripleLiquid = FldConstants.State(
                cursor.Stated("tripleLiquid.T", "triple-point temperature", Quantity.Temperature),
                cursor.Stated("tripleLiquid.p", "triple-point pressure", Quantity.Pressure),
                cursor.Stated("tripleLiquid.rho", "triple-point density", Quantity.Density)),
            NormalBoilingTemperature = cursor.Stated("normalBoilingTemperature", "normal boiling point", Quantity.Temperature),
            AcentricFactor = cursor.AcentricFactor(),
        };
        FldRow critical = cursor.Row(3, "critical temperature, pressure and density", mayBeUnknown: true);
        return stated with
        {
            Critical = FldConstants.State(
                critical.Stated(0, "critical.T", Quantity.Temperature),
                critical.Stated(1, "critical.p", Quantity.Pressure),
                critical.Stated(2, "critical.rho", Quantity.Density)),
        };
    }

    private static MultiparameterEquation ReadBwr(FldCursor cursor, MultiparameterEquation equation, FldRow reducing)
    {
        FldRow gamma = cursor.Row(1, "density gamma");
        cursor.Positive(gamma, 0, "terms", "density gamma");
        FldRow gasConstant = cursor.Row(1, "gas constant");
        equation = equation with { GasConstant = cursor.Positive(gasConstant, 0, "gasConstant", "gas constant", BarLitreShift) };
        FldCounts counts = cursor.Counts(2, "number of coefficients");
        counts.Row.Locate("terms");
        List<double> coefficients = cursor.LastNumbers(counts, "coefficient");
        if (!cursor.Failed && coefficients.Count != ModifiedBwr.Coefficients)
        {
            cursor.Report(
                FldFaults.UnknownLayout($"a BWR equation has {ModifiedBwr.Coefficients} coefficients, not {counts[0]}"),
                counts.Row.SpanOf(0));
        }

        return equation with { Terms = ModifiedBwr.ToTerms(coefficients, gasConstant[0], gamma[0], reducing[0], reducing[1]) };
    }

    private static PengRobinsonEquation ReadCubic(FldCursor cursor, double molarMass)
    {
        PengRobinsonEquation equation = new()
        {
            MolarMass = molarMass,
            AcentricFactor = cursor.Number("acentricFactor", "acentric factor"),
            ReducingTemperature = cursor.Positive("reducingTemperature", "critical temperature", Quantity.Temperature),
            CriticalPressure = cursor.Positive("criticalPressure", "critical pressure", Quantity.Pressure),
            ReducingDensity = cursor.Positive("reducingDensity", "critical density", Quantity.Density),
            GasConstant = cursor.Positive("gasConstant", "gas constant", Quantity.Entropy),
        };
        FldCounts counts = cursor.Counts(1, "number of parameters");
        if (counts[0] > 1)
        {
            cursor.Abandon(FldFaults.UnknownLayout($"a PRT equation has one parameter, not {counts[0]}"), counts.Row.SpanOf(0));
        }

        return cursor.LastRows(counts, (counts[0], 1)) is [[FldRow translation]]
            ? equation with { VolumeTranslation = translation.Bind(0, "volumeTranslation", Quantity.Volume) }
            : equation;
    }

    private static StatedState? ReadTrueCritical(FldPreamble preamble, ReadLog log)
    {
        if (preamble.Tagged("TRUECRITICALPOINT") is not { Kind: FldLineKind.Data } line)
        {
            return null;
        }

        FldCursor cursor = new(log, [line], "tag", line.Data);
        FldRow row = cursor.Row(2, "true critical temperature and density", mayBeUnknown: true);
        StatedState? state = FldConstants.State(
            row.Stated(0, "trueCritical.T", Quantity.Temperature), density: row.Stated(1, "trueCritical.rho", Quantity.Density));
        preamble.Cursor.Map.Add("", cursor.Map);
        return state;
    }
}
