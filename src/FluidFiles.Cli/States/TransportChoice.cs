using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>The transport models that the options choose. None can be evaluated yet.</summary>
internal sealed class TransportChoice(FluidDocument document, int equation, string? viscosity = null, string? conductivity = null, string? folder = null)
{
    public Answer Get(PropertyName name, in State state) => new(
        double.NaN,
        document.Place(ToolFaults.Misused($"The {name.Description} cannot be evaluated yet ({(equation, viscosity, conductivity, folder, state.Phase)}).")),
        EvaluationFailure.Unavailable);
}
