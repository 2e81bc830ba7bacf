using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>The saturation curve of an equation, for <c>sat</c>.</summary>
internal sealed class SaturationCalculator(Evaluator evaluator, TableProperty given, TransportChoice transport) : Calculator
{
    private Saturation saturation;
    private State liquid;
    private State vapor;

    public static IReadOnlyList<PropertyName> Properties { get; } =
    [
        .. Names(TableProperty.Temperature, TableProperty.Pressure),
        .. PropertyName.All.Where(name => name.OfSaturation is not null),
        PropertyName.Of(TableProperty.SurfaceTension),
    ];

    public override double? MolarMass => evaluator.Equation.MolarMass;

    public override IReadOnlyList<PropertyName> Offered => Properties;

    public override IEnumerable<PropertyName> Usual => evaluator.Fluid.Recommended(CorrelatedProperty.SurfaceTension) is null
        ? Properties.Where(name => name.Property != TableProperty.SurfaceTension)
        : Properties;

    public override Diagnostic? Solve(ReadOnlySpan<double> inputs)
    {
        Diagnostic? reason;
        bool found = given == TableProperty.Temperature
            ? evaluator.TrySaturationAtTemperature(inputs[0], out saturation, out reason)
            : evaluator.TrySaturationAtPressure(inputs[0], out saturation, out reason);
        if (!found)
        {
            return reason;
        }

        (liquid, vapor) = (saturation.Liquid, saturation.Vapor);
        return liquid.Warning;
    }

    public override Answer Get(PropertyName name) => name switch
    {
        { OfSaturation: var (phase, property) } => Answer.Of(phase == Phase.Liquid ? liquid : vapor, property),
        { Property: TableProperty.Temperature } => new Answer(saturation.Temperature),
        { Property: TableProperty.Pressure } => new Answer(saturation.Pressure),
        _ => transport.Get(name, liquid),
    };
}
