using FluidFiles.Evaluation;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares two ideal-gas parts by value: their heat capacities, and their zeros of enthalpy and entropy.</summary>
internal static class IdealGasDiff
{
    // Equal ideal gases may be written with different terms, which agree to about this relative deviation.
    private const double HeatCapacityTolerance = 1e-11;

    // In h/RT and s/R. Files print their integration constants to ten digits or so.
    private const double ZeroTolerance = 1e-7;
    private const int ShownDigits = 10;

    public static void Compare(DiffLog log, string subject, EquationUnderTest? left, EquationUnderTest? right)
    {
        if (left is null || right is null)
        {
            return;
        }

        IdealGas? first = left.Equation.IdealGas;
        IdealGas? second = right.Equation.IdealGas;
        if (first is not null && second is not null)
        {
            double deviation = HeatCapacityDeviation(left, right);
            if (deviation < HeatCapacityTolerance)
            {
                CompareSecondForms(log, subject, left, right);
            }
            else
            {
                CompareTerms(log, $"{subject}, ideal gas", new(first, PathOf(left), second, PathOf(right)), deviation);
            }

            CompareZero(log, subject, left, right);
        }
        else if (HasPart(left) != HasPart(right))
        {
            log.Add(Significance.UnlessCommonOnly, $"{subject}: ideal-gas part", Presence(left), Presence(right));
        }
        else if (UnknownPart(left)?.Text != UnknownPart(right)?.Text)
        {
            string what = $"{subject}: ideal-gas part, which is written differently and could not be compared by value";
            log.Add(Significance.Always, what, Presence(left), Presence(right));
        }
    }

    // The deviation itself is given if no term explains it.
    private static void CompareTerms(DiffLog log, string subject, RecordPair<IdealGas> pair, double deviation)
    {
        int listed = log.Differences.Count;
        TermDiff.Compare(log, $"{subject}:", pair.Part("terms", each => each.Terms));
        if (log.Differences.Count == listed && deviation > DiffLog.Tolerance)
        {
            DiffValue first = new(pair.LeftPath, "cp0");
            DiffValue second = new(pair.RightPath, "cp0");
            log.Add(Significance.Always, $"{subject}, up to {NumberWording.Percent(deviation)} apart", first, second);
        }
    }

    // REFPROP 10 evaluates an FLD's second form, so that counts too. A file without one has its first form in that place.
    private static void CompareSecondForms(DiffLog log, string subject, EquationUnderTest left, EquationUnderTest right)
    {
        IdealGas? first = left.Equation.RestatedIdealGas;
        IdealGas? second = right.Equation.RestatedIdealGas;
        if (first is null && second is null)
        {
            return;
        }

        EquationUnderTest one = first is null ? left : left.WithIdealGas(first, null);
        EquationUnderTest other = second is null ? right : right.WithIdealGas(second, null);
        double deviation = HeatCapacityDeviation(one, other);
        if (first is not null && second is not null)
        {
            RecordPair<IdealGas> pair = new(first, SecondPathOf(left), second, SecondPathOf(right));
            log.AddFields($"{subject}, second form of the ideal gas", pair, ClassifyConstant);
            if (deviation >= HeatCapacityTolerance)
            {
                CompareTerms(log, $"{subject}, second form of the ideal gas", pair, deviation);
            }
        }
        else if (deviation > Tolerances.IdealHeatCapacity)
        {
            log.Add(
                Significance.UnlessCommonOnly,
                $"{subject}: a second form of the ideal gas, up to {NumberWording.Percent(deviation)} from the first",
                first is null ? null : new DiffValue(SecondPathOf(left), "given"),
                second is null ? null : new DiffValue(SecondPathOf(right), "given"));
        }

        static string SecondPathOf(EquationUnderTest tested) => $"{tested.Path}.restatedIdealGas";

        // The reference state overrules these constants.
        static Significance? ClassifyConstant(FieldChange change) =>
            change is { Head: "constants", Left: double one, Right: double other } && Math.Abs(one - other) > ZeroTolerance
                ? Significance.WithinOneFormat
                : null;
    }

    private static KeptContent? UnknownPart(EquationUnderTest tested) => tested.Equation.Kept.FirstOrDefault(content => content.IsIdealGas);

    private static bool HasPart(EquationUnderTest tested) => tested.Equation.IdealGas is not null || UnknownPart(tested) is not null;

    private static string PathOf(EquationUnderTest tested) => $"{tested.Path}.idealGas";

    private static DiffValue? Presence(EquationUnderTest tested) =>
        HasPart(tested) ? new DiffValue(PathOf(tested), UnknownPart(tested)?.Name ?? "given") : null;

    private static double HeatCapacityDeviation(EquationUnderTest left, EquationUnderTest right) =>
        IdealGasChecks.Temperatures(left).Max(at => DiffLog.Deviation(left.IdealHeatCapacity(at), right.IdealHeatCapacity(at)));

    private static void CompareZero(DiffLog log, string subject, EquationUnderTest left, EquationUnderTest right)
    {
        // Constants that are the same, or that one reference state fixes, differ in their effect only through what is listed already.
        ReferenceState? reference = left.Fluid.ReferenceState;
        if (reference == right.Fluid.ReferenceState && (reference is not null || HaveSameConstants(left.Equation, right.Equation)))
        {
            return;
        }

        double temperature = left.Equation.ReducingTemperature;
        Point first = left.At(temperature, left.Equation.ReducingDensity);
        Point second = right.At(temperature, left.Equation.ReducingDensity);
        CompareValue("enthalpy", "a2", first.Enthalpy, second.Enthalpy, Quantity.Energy, left.Equation.GasConstant * temperature);
        CompareValue("entropy", "a1", first.Entropy, second.Entropy, Quantity.Entropy, left.Equation.GasConstant);

        void CompareValue(string name, string constant, double one, double other, Quantity quantity, double scale)
        {
            // A reference state that only one of the equations can reach leaves the other without a value.
            if (Math.Abs(one - other) > ZeroTolerance * scale || double.IsNaN(one) != double.IsNaN(other))
            {
                log.Add(
                    Significance.Always,
                    $"{subject}: {name} at the reducing point",
                    ZeroOf(left, constant, NumberWording.Value(one, quantity, ShownDigits)),
                    ZeroOf(right, constant, NumberWording.Value(other, quantity, ShownDigits)));
            }
        }
    }

    // Points at what fixes the value: the reference state, or else an integration constant.
    private static DiffValue ZeroOf(EquationUnderTest tested, string constant, string value) => tested.Fluid.ReferenceState is { } reference
        ? new DiffValue("referenceState", $"{value} ({reference})")
        : new DiffValue($"{PathOf(tested)}.constants.{constant}", value);

    private static bool HaveSameConstants(EquationOfState left, EquationOfState right) =>
        left.IdealGas?.Constants == right.IdealGas?.Constants && LowerLimits(left).SequenceEqual(LowerLimits(right));

    // The temperatures from which terms of cp0 are integrated act as further constants.
    private static IEnumerable<double?> LowerLimits(EquationOfState equation) =>
        equation.IdealGas?.Terms.OfType<HeatCapacityTerm>().Select(term => term.IntegratedFrom) ?? [];
}
