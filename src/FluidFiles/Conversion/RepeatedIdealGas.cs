using FluidFiles.Diagnostics;

namespace FluidFiles.Conversion;

/// <summary>Tells whether the second form of an ideal-gas part, an FLD's PX0 or PH0 block, only repeats the first.</summary>
internal static class RepeatedIdealGas
{
    // In cp0, and in h/RT and s/R. The two forms of published files agree to these, despite rounding and another gas constant.
    private const double HeatCapacityTolerance = 5e-5;
    private const double ZeroTolerance = 1e-3;

    private const int Intervals = 8;

    /// <summary>Reports that an equation's second form is left out: as a loss if it says anything else than the first.</summary>
    public static void ReportLeftOut(Fluid fluid, int index, ICollection<Diagnostic> report)
    {
        if (WithSecondForm(fluid, index) is { } other)
        {
            report.Add(Judge(fluid.CreateEvaluator(index), other.CreateEvaluator(), PathOf(index)));
        }
    }

    /// <summary>Warns if a second form that is being written has another heat capacity than the first.</summary>
    public static void ReportWritten(Fluid fluid, int index, ICollection<Diagnostic> report)
    {
        if (WithSecondForm(fluid, index) is not { } other)
        {
            return;
        }

        string? gap;
        try
        {
            gap = Contradiction(fluid.CreateEvaluator(index), other.CreateEvaluator());
        }
        catch (EvaluationException)
        {
            // An impossible constant is reported when the output is read back.
            return;
        }

        if (gap is not null)
        {
            report.Add(ConversionNotes.Differs(
                PathOf(index), $"The PX0 or PH0 block, which REFPROP 10 may use, contradicts the heat capacity: {gap}."));
        }
    }

    private static string PathOf(int index) => $"equations[{index}].restatedIdealGas";

    // The equation alone, with its second form in place of the first. Null unless it has both.
    private static Fluid? WithSecondForm(Fluid fluid, int index) =>
        fluid.Equations[index] is { IdealGas: not null, RestatedIdealGas: { } secondForm } equation
            ? fluid with { ReferenceState = null, Equations = [equation with { IdealGas = secondForm }] }
            : null;

    // How the heat capacities differ, as a clause; null if they agree.
    private static string? Contradiction(Evaluator first, Evaluator second)
    {
        double worst = Temperatures(first).MaxBy(temperature => Math.Abs(Deviation(first, second, temperature)));
        double deviation = Deviation(first, second, worst);
        return Math.Abs(deviation) > HeatCapacityTolerance
            ? FormattableString.Invariant($"its cp0 differs by {100 * deviation:G2} % at {worst:G5} K")
            : null;
    }

    private static Diagnostic Judge(Evaluator first, Evaluator second, string path)
    {
        const string LeftOut = "The PX0 or PH0 block was left out, but it contradicts";
        if (Contradiction(first, second) is { } gap)
        {
            return ConversionNotes.Lost(path, $"{LeftOut} the heat capacity that was written: {gap}.");
        }

        if (first.Offsets.Exist && second.Equation.IdealGas?.Constants is not null)
        {
            double temperature = first.Equation.ReducingTemperature;
            State written = first.Homogeneous(temperature, first.Equation.ReducingDensity);
            State dropped = second.Homogeneous(temperature, first.Equation.ReducingDensity);
            double enthalpy = dropped.Enthalpy - written.Enthalpy;
            double entropy = dropped.Entropy - written.Entropy;
            if (Math.Max(Math.Abs(enthalpy / temperature), Math.Abs(entropy)) > ZeroTolerance * first.Equation.GasConstant)
            {
                return ConversionNotes.Lost(
                    $"{path}.constants",
                    $"{LeftOut} the reference state that was written: by {enthalpy:G4} J/mol in h and {entropy:G4} J/(mol K) in s.");
            }
        }

        return ConversionNotes.Omitted(path, $"The ideal-gas part is written once; the PX0 or PH0 block that repeats it was not needed.");
    }

    private static IEnumerable<double> Temperatures(Evaluator evaluator)
    {
        double low = evaluator.Domain.MinTemperature;
        double ratio = evaluator.Domain.MaxTemperature / low;
        return Enumerable.Range(0, Intervals + 1).Select(i => low * Math.Pow(ratio, (double)i / Intervals));
    }

    private static double Deviation(Evaluator first, Evaluator second, double temperature) =>
        (second.Surface.At(temperature, 0).ReducedCp / first.Surface.At(temperature, 0).ReducedCp) - 1;
}
