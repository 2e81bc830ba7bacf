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
            if (!HaveSameHeatCapacity(left, right))
            {
                RecordPair<IdealGas> pair = new(first, PathOf(left), second, PathOf(right));
                TermDiff.Compare(log, $"{subject}, ideal gas:", pair.Part("terms", each => each.Terms));
            }

            CompareZero(log, subject, left, right);
        }
        else if (first is not null || second is not null)
        {
            log.Add(Significance.Always, $"{subject}: ideal-gas part", Presence(left), Presence(right));
        }
    }

    private static string PathOf(EquationUnderTest tested) => $"{tested.Path}.idealGas";

    private static DiffValue? Presence(EquationUnderTest tested) => tested.Equation.IdealGas is null ? null : new(PathOf(tested), "given");

    private static bool HaveSameHeatCapacity(EquationUnderTest left, EquationUnderTest right) => IdealGasChecks.Temperatures(left)
        .Select(temperature => left.IdealHeatCapacity(temperature) / right.IdealHeatCapacity(temperature))
        .All(ratio => Math.Abs(ratio - 1) < HeatCapacityTolerance);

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
            if (Math.Abs(one - other) > ZeroTolerance * scale)
            {
                // An FLD file has one reference state for all its equations, so a conversion may move the zero of an alternative.
                log.Add(
                    left.IsMain ? Significance.Always : Significance.WithinOneFormat,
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
