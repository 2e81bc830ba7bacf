using System.Runtime.CompilerServices;
using FluidFiles.Units;

namespace FluidFiles.Evaluation.Properties;

/// <summary>Why a state has no value of a property or of a derivative.</summary>
internal static class PropertyFaults
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Diagnostic NoValue(Evaluator source, in Point point, FluidProperty property)
    {
        bool lacksIdealGas = property.Needs(Requires.IdealGas | Requires.ReferenceState) && source.Equation.IdealGas is null;
        bool lacksReferenceState = property.Needs(Requires.ReferenceState) && !source.Offsets.Exist;
        return lacksIdealGas || lacksReferenceState
            ? EvaluationFaults.NoIdealGasOrReferenceState(source, property.Description)
            : EvaluationFaults.DoesNotExist(property.Description, WhereValueIsMissing(point, property));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Diagnostic NoDerivative(Evaluator source, in Point point, FluidProperty of, FluidProperty by, FluidProperty constant)
    {
        foreach (FluidProperty property in (ReadOnlySpan<FluidProperty>)[of, by, constant])
        {
            if (!double.IsFinite(property.Compute(source, point)))
            {
                return NoValue(source, point, property);
            }
        }

        string where = by == constant ? "at any state" : WhereDerivativeIsMissing(source, point);
        return EvaluationFaults.DoesNotExist($"derivative of {of} by {by} at constant {constant}", where);
    }

    public static Diagnostic NeedsSaturation(FluidProperty property) =>
        EvaluationFaults.DoesNotExist(property.Description, "of a single state: it belongs to the saturation curve");

    public static Diagnostic NeedsPhase(FluidProperty property) =>
        EvaluationFaults.DoesNotExist(property.Description, "that the saturated liquid and its vapour share: ask for that of one phase");

    /// <summary>The molar mass in kg/mol if a unit needs one, or else any number.</summary>
    /// <exception cref="EvaluationException">The unit needs one, and there is none.</exception>
    public static double RequireMolarMass(Unit unit, double? molarMass) => unit.MolarMassPower == 0
        ? 1
        : molarMass ?? throw new EvaluationException(EvaluationFaults.NoMolarMass(unit.Text));

    private static string WhereValueIsMissing(in Point point, FluidProperty property)
    {
        if (property == PropertyTable.Quality)
        {
            return "in a single phase off the saturation curve";
        }

        if (property.DependsOnTemperatureAlone)
        {
            return "for this equation, whose limit at zero density is not finite";
        }

        return point.Phase == Phase.TwoPhase ? "in a two-phase state" : WhereInOnePhase(point, property.Needs(Requires.ThirdDerivatives));
    }

    private static string WhereDerivativeIsMissing(Evaluator source, in Point point)
    {
        if (point.Phase != Phase.TwoPhase)
        {
            return WhereInOnePhase(point, needsThirdDerivatives: true);
        }

        // The two phases of a pure fluid carry the derivatives of their equilibrium, and those of a mixture do not.
        if (double.IsNaN(point.A11))
        {
            return "in two phases of a mixture";
        }

        return source.Equation.IsPseudoPure
            ? "in two phases of a pseudo-pure fluid, which are interpolated between its bubble and dew points"
            : "in a two-phase state, where the temperature, the pressure and the Gibbs energy fix each other";
    }

    private static string WhereInOnePhase(in Point point, bool needsThirdDerivatives)
    {
        if (point.Density == 0)
        {
            return "at zero density";
        }

        if (point.IsFromGivenDerivatives && needsThirdDerivatives)
        {
            return "without third derivatives";
        }

        if (point.HasZeroStiffness)
        {
            return "at a critical point or a spinodal, where it is infinite";
        }

        return point.Stiffness < 0 || point.ReducedCv < 0 ? "in an unstable fluid" : "here: the equation gives no finite value";
    }
}
