using System.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks that a reference state exists, and that the integration constants meet it.</summary>
internal static class ReferenceChecks
{
    private const double Resolution = 1e-9;

    // −40 °C, in K.
    private const double AshraeTemperature = 233.15;

    private static readonly ReferenceState[] Conventions = [ReferenceState.NormalBoilingPoint, ReferenceState.Iir, ReferenceState.Ashrae];

    public static IEnumerable<CheckResult> Run(EquationUnderTest tested)
    {
        if (tested.Equation.IdealGas is not { } idealGas)
        {
            return [];
        }

        if (tested.Fluid.ReferenceState is { } declared)
        {
            return
            [
                CheckResult.FromFault("referenceState", tested.IsMain ? CheckExists(tested, declared) : null),
                .. CheckConstants(tested, "idealGas", idealGas, declared),
                .. CheckConstants(tested, "restatedIdealGas", tested.Equation.RestatedIdealGas, declared),
            ];
        }

        if (idealGas.Constants is { Label: { } label } constants && Array.Find(Conventions, each => each.ToString() == label) is { } named)
        {
            return [CheckLabel(tested, idealGas, constants, named)];
        }

        return [];
    }

    /// <summary>
    /// The constants that would meet <c>hs_anchor</c>, if those of the file do not, and if another stored state needs the same.
    /// </summary>
    public static Diagnostic? ConstantsForStoredStates(EquationUnderTest tested)
    {
        if (tested is not { Fluid.ReferenceState: null, Equation: { IdealGas.Constants: { } stated, Stated.Anchor: { } anchor } })
        {
            return null;
        }

        (double a1, double a2) = CorrectionFor(tested, anchor);
        double size = Math.Abs(a1) + Math.Abs(a2);
        bool isConfirmed = StoredState.Of(tested)
            .Where(state => state.Role != StateRole.Anchor)
            .Select(state => CorrectionFor(tested, state.Values))
            .Any(other => Math.Abs(other.A1 - a1) + Math.Abs(other.A2 - a2) < Tolerances.Caloric * Math.Min(1, size));
        if (!isConfirmed || size <= Tolerances.IntegrationConstant)
        {
            return null;
        }

        string field = Math.Abs(a1) > Tolerances.Anchor ? "a1" : "a2";
        IntegrationConstants needed = new(stated.A1 + a1, stated.A2 + a2);
        return CaloricFaults.MissesStoredStates(stated, needed) with { Subject = $"{tested.Path}.idealGas.constants.{field}" };
    }

    /// <summary>A remark, if the constants of the main equation's second ideal gas are for another reference state.</summary>
    public static Diagnostic? OtherConvention(EquationUnderTest tested)
    {
        if (tested is not { IsMain: true, Fluid.ReferenceState: { } declared, Equation.RestatedIdealGas: { } secondForm })
        {
            return null;
        }

        ReferenceState? met = ReferenceThatIsMet(tested, secondForm, declared);
        return met is null || met == declared
            ? null
            : CaloricFaults.MeetsAnother(declared, met) with { Subject = $"{tested.Path}.restatedIdealGas.constants.a1" };
    }

    /// <summary>A warning, if the main equation reaches the fluid's reference state only by extrapolating the liquid.</summary>
    public static Diagnostic? WarnOfExtrapolation(Fluid fluid)
    {
        if (fluid is not { ReferenceState: { } reference, Equations: [{ IdealGas: not null }, ..] })
        {
            return null;
        }

        Diagnostic? fault = EquationUnderTest.Of(fluid, 0) is { } tested ? CheckExists(tested, reference) : null;
        return fault?.Severity == Severity.Warning ? fault : null;
    }

    /// <summary>Whether the reference state is a liquid that cannot exist by the file's own critical temperature.</summary>
    public static bool IsAboveStatedCriticalPoint(EquationUnderTest tested) =>
        tested.Fluid.ReferenceState is { Convention: ReferenceConvention.Iir or ReferenceConvention.Ash } reference
        && SaturatedLiquidTemperature(tested, reference) > tested.NominalCriticalTemperature;

    // What must be added to the constants for the equation to give a state's h and s: Δs = −R Δa1, and Δh = R Tr Δa2.
    private static (double A1, double A2) CorrectionFor(EquationUnderTest tested, StatedState state)
    {
        Point own = tested.At(state.Temperature ?? double.NaN, state.Density ?? double.NaN);
        double r = tested.Equation.GasConstant;
        double a1 = (own.Entropy - (state.Entropy ?? double.NaN)) / r;
        double a2 = ((state.Enthalpy ?? double.NaN) - own.Enthalpy) / (r * tested.Equation.ReducingTemperature);
        return (a1, a2);
    }

    private static Diagnostic? CheckExists(EquationUnderTest tested, ReferenceState reference)
    {
        // An equation without a saturation curve has an error for that, which is the cause.
        if (tested.DescribesLiquid && tested.Diagram.Trace is null)
        {
            return null;
        }

        double temperature = SaturatedLiquidTemperature(tested, reference);
        if (temperature > tested.Critical.Temperature)
        {
            return CaloricFaults.AboveCritical(reference, temperature, tested.Critical.Temperature);
        }

        if (double.IsNaN(tested.ConstantsFor(tested.Equation.IdealGas ?? new(), reference).A1))
        {
            return CaloricFaults.Unreachable(reference);
        }

        if (tested.TripleTemperature is { } triple && temperature < triple)
        {
            return CaloricFaults.BelowTriple(reference, temperature, triple);
        }

        return null;
    }

    // NaN for a reference state that is not defined by a saturated liquid.
    private static double SaturatedLiquidTemperature(EquationUnderTest tested, ReferenceState reference) => reference.Convention switch
    {
        ReferenceConvention.Iir => PhysicalConstants.IcePoint,
        ReferenceConvention.Ash => AshraeTemperature,
        ReferenceConvention.Nbp => tested.BoilingTemperature(PhysicalConstants.StandardAtmosphere),
        ReferenceConvention.Oth or ReferenceConvention.Ot0 => double.NaN,
        _ => throw new UnreachableException($"The reference state {reference.Convention} is not checked."),
    };

    private static CheckResult[] CheckConstants(EquationUnderTest tested, string part, IdealGas? idealGas, ReferenceState declared)
    {
        if (idealGas?.Constants is not { } stated)
        {
            return [];
        }

        ReferenceState reference = ReferenceThatIsMet(tested, idealGas, declared) ?? declared;
        return CompareConstants(tested, $"{tested.Path}.{part}.constants", idealGas, stated, reference);
    }

    // Files keep the Helmholtz form of a publication with that publication's zero, whatever their header says.
    private static ReferenceState? ReferenceThatIsMet(EquationUnderTest tested, IdealGas idealGas, ReferenceState declared)
    {
        if (idealGas.Constants is not { } stated)
        {
            return null;
        }

        ReferenceState[] references = [declared, .. Conventions, ReferenceSolver.Fallback];
        return Array.Find(references, reference => !CompareConstants(tested, "", idealGas, stated, reference).Any(each => each.IsFailed));
    }

    private static CheckResult[] CompareConstants(
        EquationUnderTest tested, string path, IdealGas idealGas, IntegrationConstants stated, ReferenceState reference)
    {
        IntegrationConstants needed = tested.ConstantsFor(idealGas, reference);
        return [Compare("a1", stated.A1, needed.A1), Compare("a2", stated.A2, needed.A2)];

        CheckResult Compare(string name, double value, double wanted)
        {
            Func<Diagnostic>? describe = double.IsNaN(wanted) ? null : () => CaloricFaults.MissesReference(name, value, wanted, reference);
            double unit = Math.Max(StatedDigits.Unit(value), Resolution);
            CheckResult result = CheckResult.Of($"{path}.{name}", wanted - value, unit, Tolerances.IntegrationConstant, describe);
            return result with { IsExact = true, Basis = CheckBasis.Constants };
        }
    }

    // A label only says which reference state the constants were computed for, so nothing about it is an error.
    private static CheckResult CheckLabel(EquationUnderTest tested, IdealGas idealGas, IntegrationConstants stated, ReferenceState label)
    {
        string path = $"{tested.Path}.idealGas.constants.label";
        IntegrationConstants needed = tested.ConstantsFor(idealGas, label);
        if (double.IsNaN(needed.A1))
        {
            Diagnostic? fault = CheckExists(tested, label);
            return CheckResult.FromFault(path, fault is null ? null : fault with { Severity = Severity.Warning });
        }

        double deviation = Math.Max(Math.Abs(needed.A1 - stated.A1), Math.Abs(needed.A2 - stated.A2));
        CheckResult result = CheckResult.Of(path, deviation, Tolerances.Anchor, Tolerances.Caloric, Describe);
        return result with { IsDerived = true, Basis = CheckBasis.Constants };

        Diagnostic Describe() => CaloricFaults.MissesLabel(label, stated, needed);
    }
}
