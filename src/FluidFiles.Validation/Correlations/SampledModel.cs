using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>A state, and what a model gives there.</summary>
internal sealed record SampledValue(Expectation Expected, double Value)
{
    public double Excess => Expected.Excess(Value);
}

/// <summary>A state at which two models of one property were compared.</summary>
internal sealed record ComparedValues(Expectation State, double Value, double OtherValue)
{
    /// <summary>The larger value over the smaller; NaN unless both are positive.</summary>
    public double Factor => Math.Exp(Math.Abs(Math.Log(Value) - Math.Log(OtherValue)));
}

/// <summary>A viscosity, conductivity, surface tension or dielectric constant, with the states at which it is checked.</summary>
internal sealed class SampledModel
{
    private readonly TransportContext transport;
    private readonly Correlation viscosity;
    private readonly Func<double, double, double> formula;

    /// <param name="index">The position of the model among the fluid's correlations.</param>
    /// <param name="model">The model.</param>
    /// <param name="expectations">The states.</param>
    /// <param name="transport">The fluid's equation and reference fluids.</param>
    /// <param name="viscosity">The model that a conductivity takes its viscosity from.</param>
    /// <exception cref="EvaluationException">Its reference fluid cannot be used.</exception>
    public SampledModel(
        int index, Correlation model, IReadOnlyList<Expectation> expectations, TransportContext transport, Correlation viscosity)
    {
        Index = index;
        Model = model;
        Expectations = expectations;
        this.transport = transport;
        this.viscosity = viscosity;
        formula = model switch
        {
            SurfaceTension tension => (temperature, _) => tension.At(temperature),
            DielectricPolarization polarization => polarization.At,
            { Property: CorrelatedProperty.Viscosity } => new ViscosityFunction(model, transport).At,
            _ => new ConductivityFunction(model, transport, new(() => new ViscosityFunction(viscosity, transport))).At,
        };
    }

    public int Index { get; }

    public Correlation Model { get; }

    public IReadOnlyList<Expectation> Expectations { get; }

    /// <summary>The values at the states where the model has what it needs. They are computed as they are enumerated.</summary>
    public IEnumerable<SampledValue> Values
    {
        get
        {
            foreach (Expectation expected in Expectations)
            {
                if (At(expected) is { } value)
                {
                    yield return new SampledValue(expected, value);
                }
            }
        }
    }

    /// <summary>Another version of the model, at the same states.</summary>
    public SampledModel With(Correlation variant) => new(Index, variant, Expectations, transport, viscosity);

    /// <summary>The values of both models at the well-known states of this one that lie within the range of the other.</summary>
    public IEnumerable<ComparedValues> CompareWith(SampledModel other)
    {
        foreach (Expectation state in Expectations.Where(each => each.Region == StateRegion.WellKnown && other.Covers(each)))
        {
            if (At(state) is { } value && other.At(state) is { } otherValue)
            {
                yield return new ComparedValues(state, value, otherValue);
            }
        }
    }

    private bool Covers(Expectation state)
    {
        ValidityRange range = Model.Range;
        bool isTooDense = range.MaxDensity > 0 && state.Density > range.MaxDensity;
        bool isTooCompressed = range.MaxPressure > 0 && state.Pressure > range.MaxPressure;
        return !(state.Temperature < range.MinTemperature || state.Temperature > range.MaxTemperature || isTooDense || isTooCompressed);
    }

    private double? At(Expectation state)
    {
        try
        {
            return formula(state.Temperature, state.Density ?? 0);
        }
        catch (EvaluationException)
        {
            // What the model lacks here, such as a corresponding state of its reference fluid, says nothing against its coefficients.
            return null;
        }
    }
}
