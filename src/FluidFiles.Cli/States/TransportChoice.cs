using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>
/// The transport models that the options choose. They are prepared only for a run that needs them, which keeps the start quick.
/// </summary>
internal sealed class TransportChoice
{
    private readonly Lazy<TransportEvaluator> evaluator;

    public TransportChoice(
        FluidDocument document, int equation, string? viscosity = null, string? conductivity = null, string? folder = null)
    {
        evaluator = new(() => Create(document, new TransportOptions
        {
            Equation = equation,
            ViscosityModel = viscosity,
            ConductivityModel = conductivity,
            ReferenceFluids = new FluidFolders([.. new[] { FolderOf(document), folder }.OfType<string>()]),
        }));

        // A code that the file lacks is wrong usage, whether or not its property is asked for.
        _ = viscosity is null && conductivity is null ? null : evaluator.Value;
    }

    /// <summary>As <see cref="Calculator.Get"/>, for the viscosity, the conductivity or the surface tension.</summary>
    public Answer Get(PropertyName name, in State state)
    {
        try
        {
            TransportEvaluator transport = evaluator.Value;
            (CorrelatedProperty property, double value) = name.Property switch
            {
                TableProperty.Viscosity => (CorrelatedProperty.Viscosity, transport.Viscosity(state)),
                TableProperty.Conductivity => (CorrelatedProperty.ThermalConductivity, transport.ThermalConductivity(state)),
                _ => (CorrelatedProperty.SurfaceTension, transport.SurfaceTension(state.Temperature)),
            };
            return new Answer(value, transport.IsExtrapolated(property, state) ? ToolFaults.Extrapolated(name.Description) : null);
        }
        catch (EvaluationException failure)
        {
            return Answer.Of(failure);
        }
    }

    private static string? FolderOf(FluidDocument document) =>
        File.Exists(document.Name) ? Path.GetDirectoryName(Path.GetFullPath(document.Name)) : null;

    private static TransportEvaluator Create(FluidDocument document, TransportOptions options)
    {
        try
        {
            return document.Fluid.CreateTransportEvaluator(options);
        }
        catch (ArgumentException unknownCode)
        {
            string cause = unknownCode.Message.Replace($" (Parameter '{unknownCode.ParamName}')", "", StringComparison.Ordinal);
            throw new UsageException(document.Place(ToolFaults.Misused($"{cause}")));
        }
    }
}
