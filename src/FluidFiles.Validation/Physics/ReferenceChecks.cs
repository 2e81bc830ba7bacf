using FluidFiles.Evaluation;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks that a reference state exists, and that the integration constants meet it.</summary>
internal static class ReferenceChecks
{
    private const double Resolution = 1e-9;
    private const double AshraeTemperature = 233.15;

    private static readonly ReferenceState[] Conventions = [ReferenceState.NormalBoilingPoint, ReferenceState.Iir, ReferenceState.Ashrae];

    public static IEnumerable<Witness> Run(Specimen specimen)
    {
        (EquationOfState equation, List<Witness> witnesses) = (specimen.Equation, []);
        if (specimen.Fluid.ReferenceState is { } declared && equation.IdealGas is not null)
        {
            witnesses.Add(Witness.Unless("referenceState", specimen.IsMain ? Obstacle(specimen, declared) : null));
            witnesses.AddRange(Meet(specimen, "idealGas", equation.IdealGas, declared));
            witnesses.AddRange(Meet(specimen, "restatedIdealGas", equation.RestatedIdealGas, declared));
        }
        else if (equation.IdealGas is { Constants.Label: { } label } idealGas
            && Array.Find(Conventions, each => each.ToString() == label) is { } claimed)
        {
            witnesses.Add(Label(specimen, idealGas, idealGas.Constants, claimed));
        }

        return witnesses;
    }

    /// <summary>
    /// The constants that would meet <c>hs_anchor</c>, if those of the file do not, and if they mend another stored state as well.
    /// </summary>
    public static Diagnostic? ConstantsForStoredStates(Specimen specimen)
    {
        if (specimen is not { Fluid.ReferenceState: null, Equation: { IdealGas.Constants: { } stated, Stated.Anchor: { } anchor } })
        {
            return null;
        }

        (double a1, double a2) = Shortfall(specimen, anchor);
        bool isShared =
            StoredState.Of(specimen).Where(state => state.Role != StateRole.Anchor).Select(state => Shortfall(specimen, state.Values))
            .Any(other => Math.Abs(other.A1 - a1) + Math.Abs(other.A2 - a2) < Floors.Caloric * Math.Min(1, Math.Abs(a1) + Math.Abs(a2)));
        return isShared && Math.Abs(a1) + Math.Abs(a2) > Floors.IntegrationConstant
            ? CaloricFaults.MissesStoredStates(stated, new IntegrationConstants(stated.A1 + a1, stated.A2 + a2)) with
            {
                Subject = $"{specimen.Path}.idealGas.constants.{(Math.Abs(a1) > Floors.Anchor ? "a1" : "a2")}",
            }
            : null;
    }

    /// <summary>A remark, if the constants of the main equation's second ideal gas are for another reference state.</summary>
    public static Diagnostic? OtherConvention(Specimen specimen) =>
        specimen is { IsMain: true, Fluid.ReferenceState: { } declared, Equation.RestatedIdealGas: { } restated }
        && Met(specimen, restated, declared) is { } met && met != declared
            ? CaloricFaults.MeetsAnother(declared, met) with { Subject = $"{specimen.Path}.restatedIdealGas.constants.a1" }
            : null;

    private static (double A1, double A2) Shortfall(Specimen specimen, StatedState state)
    {
        Point own = specimen.At(state.Temperature ?? double.NaN, state.Density ?? double.NaN);
        double r = specimen.Equation.GasConstant;
        double a2 = ((state.Enthalpy ?? double.NaN) - own.Enthalpy) / (r * specimen.Equation.ReducingTemperature);
        return ((own.Entropy - (state.Entropy ?? double.NaN)) / r, a2);
    }

    private static Diagnostic? Obstacle(Specimen specimen, ReferenceState reference)
    {
        Point critical = specimen.Critical;
        double temperature = reference.Convention switch
        {
            ReferenceConvention.Iir => PhysicalConstants.IcePoint,
            ReferenceConvention.Ash => AshraeTemperature,
            ReferenceConvention.Nbp => specimen.BoilingTemperature(PhysicalConstants.StandardAtmosphere),
            _ => double.NaN,
        };
        double? triple = VaporPressureChecks.Find(specimen, stated => stated.TripleLiquid?.Temperature)?.Value;
        return specimen.DescribesLiquid && specimen.Evaluator.Diagram.Trace is null ? null
            : temperature > critical.Temperature
                ? CaloricFaults.AboveCritical(reference, temperature, critical.Temperature)
            : !specimen.With(specimen.Equation.IdealGas ?? new(), reference).Evaluator.Offsets.Exist ? CaloricFaults.Unreachable(reference)
            : temperature < triple ? CaloricFaults.BelowTriple(reference, temperature, triple.Value)
            : null;
    }

    private static Witness[] Meet(Specimen specimen, string part, IdealGas? idealGas, ReferenceState declared) =>
        idealGas?.Constants is { } stated
            ? Judge(specimen, $"{specimen.Path}.{part}.constants", idealGas, stated, Met(specimen, idealGas, declared) ?? declared)
            : [];

    // Files keep the Helmholtz form of a publication with that publication's zero, whatever their header says.
    private static ReferenceState? Met(Specimen specimen, IdealGas idealGas, ReferenceState declared) =>
        Conventions.Prepend(declared).Append(ReferenceSolver.Fallback).FirstOrDefault(reference => idealGas.Constants is { } stated
            && Array.TrueForAll(Judge(specimen, "", idealGas, stated, reference), each => each.Verdict != Verdict.Fails));

    private static Witness[] Judge(Specimen specimen, string path, IdealGas idealGas, IntegrationConstants stated, ReferenceState reference)
    {
        IntegrationConstants needed = Needed(specimen, idealGas, reference);
        return [Constant("a1", stated.A1, needed.A1), Constant("a2", stated.A2, needed.A2)];

        Witness Constant(string name, double value, double wanted)
        {
            Func<Diagnostic>? describe = double.IsNaN(wanted) ? null : () => CaloricFaults.MissesReference(name, value, wanted, reference);
            double unit = Math.Max(StatedDigits.Unit(value), Resolution);
            return Witness.Of($"{path}.{name}", wanted - value, unit, Floors.IntegrationConstant, describe) with { IsSharp = true };
        }
    }

    private static Witness Label(Specimen specimen, IdealGas idealGas, IntegrationConstants stated, ReferenceState label)
    {
        string path = $"{specimen.Path}.idealGas.constants.label";
        IntegrationConstants needed = Needed(specimen, idealGas, label);
        if (double.IsNaN(needed.A1))
        {
            return Witness.Unless(path, Obstacle(specimen, label) is { } obstacle ? obstacle with { Severity = Severity.Warning } : null);
        }

        double deviation = Math.Max(Math.Abs(needed.A1 - stated.A1), Math.Abs(needed.A2 - stated.A2));
        return Witness.Of(path, deviation, Floors.Anchor, Floors.Caloric, () => CaloricFaults.MissesLabel(label, stated, needed));
    }

    private static IntegrationConstants Needed(Specimen specimen, IdealGas idealGas, ReferenceState reference) =>
        specimen.With(idealGas, reference).Evaluator is { Offsets.Exist: true } solved ? solved.Constants : new(double.NaN, double.NaN);
}
