using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>What a <see cref="PropertySet"/> of a mixture holds: one state, or the bubble and the dew point of the whole mixture.</summary>
/// <param name="state">The state, or the bubble point.</param>
/// <param name="dew">The dew point.</param>
internal sealed class MixtureProperties(MixtureState state, MixtureState? dew = null)
{
    public MixtureState State => state;

    public Diagnostic? Warning => state.OwnWarning ?? dew?.OwnWarning ?? state.Warning;

    public bool IsSaturation => dew is not null;

    /// <summary>The bubble or the dew point of a saturation; of a state, the liquid or the vapour that is in it.</summary>
    public Result<MixtureState> FindPhase(Phase phase)
    {
        if (dew is { } vapor)
        {
            return phase == Phase.Vapor ? vapor : state;
        }

        return state.FindPhase(phase);
    }

    public Result<PropertyValue> Compute(FluidProperty property)
    {
        if (property.IsFromTransport)
        {
            return MixtureFaults.NoCorrelation((property.OfSaturatedPhase?.Property ?? property).Description);
        }

        if (property.OfSaturatedPhase is { } side)
        {
            return FindPhase(side.Phase).TryGet(out MixtureState phase, out Diagnostic? reason) ? ValueAt(phase, side.Property) : reason;
        }

        if (property.OfVaporization is { } changing)
        {
            return dew is { } vapor ? Difference(property, changing, vapor) : PropertyFaults.NeedsSaturation(property);
        }

        if (IsSaturation && !PropertySet.IsSharedByPhases(property))
        {
            return PropertyFaults.NeedsPhase(property);
        }

        return property.OfComponent is { } component ? OfComponent(property, component) : ValueAt(state, property);
    }

    // Each phase has its own molar mass, by which its values are given per kilogram.
    private static Result<PropertyValue> ValueAt(in MixtureState at, FluidProperty property) =>
        at.Overall.TryGet(property, out double value, out Diagnostic? reason) ? Value(at, property, value) : reason;

    private static PropertyValue Value(in MixtureState at, FluidProperty property, double value) =>
        new(property, value, at.MolarMass) { IsExtrapolated = at.Overall.IsExtrapolated };

    private Result<PropertyValue> Difference(FluidProperty property, FluidProperty changing, in MixtureState vapor) =>
        state.Overall.TryGet(changing, out double ofLiquid, out Diagnostic? reason)
        && vapor.Overall.TryGet(changing, out double ofVapor, out reason)
            ? Value(state, property, ofVapor - ofLiquid)
            : reason;

    private Result<PropertyValue> OfComponent(FluidProperty property, ComponentProperty component)
    {
        Result<MixtureState> found = component.Phase == Phase.Undetermined ? state : state.FindPhase(component.Phase);
        if (!found.TryGet(out MixtureState phase, out Diagnostic? reason))
        {
            return reason;
        }

        if (component.Quantity == ComponentQuantity.MoleFraction)
        {
            return Value(phase, property, phase.MoleFractions[component.Index]);
        }

        return phase.FindFugacityCoefficients().TryGet(out double[]? coefficients, out reason)
            ? Value(phase, property, coefficients[component.Index])
            : reason;
    }
}
