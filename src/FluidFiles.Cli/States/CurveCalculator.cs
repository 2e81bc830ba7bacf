using FluidFiles.Evaluation;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>What a file of correlations without an equation of state can answer, for <c>eval</c> and <c>sat</c>.</summary>
internal sealed class CurveCalculator : Calculator
{
    private readonly Fluid fluid;
    private readonly CurveEvaluator curves;
    private readonly TableProperty[] given;
    private double temperature;
    private double? pressure;

    private CurveCalculator(Fluid fluid, TableProperty[] given, IEnumerable<PropertyName> usual, IReadOnlyList<PropertyName> offered) =>
        (this.fluid, curves, this.given, Usual, Offered) = (fluid, fluid.CreateCurveEvaluator(), given, usual, offered);

    public override double? MolarMass => curves.MolarMass;

    public override IReadOnlyList<PropertyName> Offered { get; }

    public override IEnumerable<PropertyName> Usual { get; }

    public static CurveCalculator OfLiquid(Fluid fluid)
    {
        if (fluid.Recommended(CorrelatedProperty.LiquidDensity) is null)
        {
            throw new EvaluationException(EvaluationFaults.NoEquation(fluid, 0));
        }

        TableProperty[] given = [TableProperty.Temperature, TableProperty.Pressure];
        PropertyName[] usual =
            Names([.. given, TableProperty.Density, TableProperty.IsothermalCompressibility, TableProperty.IsobaricExpansivity]);
        return new CurveCalculator(fluid, given, usual, StateCalculator.Properties);
    }

    public static CurveCalculator OfSaturation(Fluid fluid, TableProperty given) =>
        new(
            fluid,
            [given],
            Names(TableProperty.Temperature, TableProperty.Pressure, TableProperty.LiquidDensity, TableProperty.VaporDensity),
            SaturationCalculator.Properties);

    public override Diagnostic? Solve(ReadOnlySpan<double> inputs)
    {
        pressure = given[^1] == TableProperty.Pressure ? inputs[^1] : null;
        Answer found = given[0] == TableProperty.Temperature ? new Answer(inputs[0]) : Get(PropertyName.Of(TableProperty.Temperature));
        temperature = found.Value;
        return found.Remark;
    }

    public override Answer Get(PropertyName name)
    {
        try
        {
            return Ask(name.Property) is { } found
                ? new Answer(found.Value, found.IsExtrapolated ? ToolFaults.Extrapolated(name.Description) : null)
                : new Answer(double.NaN, EvaluationFaults.NoEquation(fluid, 0), EvaluationFailure.Unavailable);
        }
        catch (EvaluationException failure)
        {
            return Answer.Of(failure);
        }
    }

    private CurveValue? Ask(TableProperty property) => (property, pressure) switch
    {
        (TableProperty.Temperature, { } p) => curves.SaturationTemperature(p),
        (TableProperty.Pressure, _) => curves.VaporPressure(temperature),
        (TableProperty.LiquidDensity, _) => curves.SaturatedLiquidDensity(temperature),
        (TableProperty.VaporDensity, _) => curves.SaturatedVaporDensity(temperature),
        (TableProperty.Density, { } p) => curves.LiquidDensity(temperature, p),
        (TableProperty.IsothermalCompressibility, { } p) => curves.IsothermalCompressibility(temperature, p),
        (TableProperty.IsobaricExpansivity, { } p) => curves.IsobaricExpansivity(temperature, p),
        _ => null,
    };
}
