using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Fitting;

/// <summary>The equation of state or the correlation of a fluid that answers for some measurements.</summary>
/// <param name="Equation">The position of the equation of state, which a transport model needs too.</param>
/// <param name="Correlation">The position of the correlation; null if the model is the equation itself.</param>
internal sealed record FittedModel(int Equation, int? Correlation = null)
{
    /// <summary>Its path within the fluid.</summary>
    public string Path => Correlation is { } index ? $"correlations[{index}]" : $"equations[{Equation}]";

    /// <summary>
    /// The model of a measurement: a correlation that is named to vary, else the one that <c>compare</c> asks. Null if there is none.
    /// </summary>
    public static FittedModel? Of(Measurement measurement, Fluid fluid, int equation, PathChoice paths)
    {
        CorrelatedProperty? property = measurement.Property.Correlation ?? CurveOf(measurement);
        FittedModel[] correlations =
        [
            .. fluid.Correlations.Index().Where(each => each.Item.Property == property)
                .Select(each => new FittedModel(equation, each.Index)),
        ];
        FittedModel? named = Array.Find(
            correlations, model => paths.Vary.Any(pattern => PathChoice.Covers(pattern.Split('.')[0], model.Path)));
        bool isOfEquation = measurement.Property.Correlation is null && fluid.Equations.Count > 0;
        return named ?? (isOfEquation ? new FittedModel(equation) : correlations.FirstOrDefault());
    }

    /// <summary>The fluid with this model put first, so that it is the one that an evaluator takes.</summary>
    public Fluid Isolate(Fluid fluid)
    {
        ValueList<EquationOfState> equations = [.. fluid.Equations.Skip(Equation).Take(1)];
        if (Correlation is not { } index)
        {
            return fluid with { Equations = equations };
        }

        // A curve of the vapour pressure or a density answers only in a fluid without an equation.
        Correlation correlation = fluid.Correlations[index];
        return fluid with
        {
            Equations = IsTransport(fluid) ? equations : [],
            Stated = fluid.Stated with { MolarMass = equations.Count > 0 ? equations[0].MolarMass : fluid.Stated.MolarMass },
            Correlations = [correlation, .. fluid.Correlations.Where((_, i) => i != index)],
        };
    }

    public bool IsTransport(Fluid fluid) => Correlation is { } index
        && fluid.Correlations[index].Property is CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity;

    private static CorrelatedProperty? CurveOf(Measurement measurement)
    {
        if (measurement.Conditions.FixedBy == FixedBy.Pressure && measurement.Property.FromLiquidCurve is not null)
        {
            return CorrelatedProperty.LiquidDensity;
        }

        if (measurement.Conditions.FixedBy != FixedBy.Saturation || measurement.Property.FromSaturationCurve is null)
        {
            return null;
        }

        if (measurement.Property == PropertyTable.Pressure)
        {
            return CorrelatedProperty.VaporPressure;
        }

        bool isLiquid = measurement.Conditions.Phase == Phase.Liquid;
        return isLiquid ? CorrelatedProperty.SaturatedLiquidDensity : CorrelatedProperty.SaturatedVaporDensity;
    }
}
