using FluidFiles.Model;

namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>Measures what a slip does to a fluid's properties, at states that are taken from the sound file.</summary>
internal sealed class SlipEffect
{
    private const int Isotherms = 9;

    private static readonly double[] ReducedPressures = [0.01, 0.5, 1.5, 5];

    private readonly Fluid sound;
    private readonly TransportOptions options;
    private readonly List<State> states = [];
    private readonly List<double> saturationTemperatures = [];

    public SlipEffect(Fluid sound, IFluidResolver references)
    {
        this.sound = sound;
        options = new TransportOptions { ReferenceFluids = references };
        Evaluator evaluator = sound.CreateEvaluator();
        State critical = evaluator.CriticalPoint;
        double coldest = evaluator.Domain.MinTemperature + 0.01;
        double warmest = Math.Min(evaluator.Domain.MaxTemperature, 2 * critical.Temperature);
        for (int i = 0; i < Isotherms; i++)
        {
            double saturated = double.Lerp(coldest, 0.97 * critical.Temperature, i / (Isotherms - 1.0));
            if (evaluator.TrySaturationAtTemperature(saturated, out Saturation phases, out _))
            {
                states.AddRange([phases.Liquid, phases.Vapor]);
                saturationTemperatures.Add(saturated);
            }

            double temperature = double.Lerp(coldest, warmest, (i + 1.0) / Isotherms);
            foreach (double pressure in ReducedPressures.Select(each => Math.Min(each * critical.Pressure, evaluator.Domain.MaxPressure)))
            {
                if (evaluator.TryAt(InputPair.TemperaturePressure, temperature, pressure, out State state, out _))
                {
                    states.Add(state);
                }
            }
        }
    }

    /// <summary>The greatest |ln(slipped/sound)| of the properties that a kind of slip changes. A lost value counts as infinite.</summary>
    public double Of(SlipKind kind, Fluid slipped)
    {
        double greatest = 0;
        foreach ((double before, double after) in Values(kind, sound).Zip(Values(kind, slipped)).Where(pair => pair.First > 0))
        {
            greatest = Math.Max(greatest, after > 0 ? Math.Abs(Math.Log(after / before)) : double.PositiveInfinity);
        }

        return greatest;
    }

    private static double OrNaN(Func<double> compute)
    {
        try
        {
            return compute();
        }
        catch (EvaluationException)
        {
            return double.NaN;
        }
    }

    private IEnumerable<double> Values(SlipKind kind, Fluid fluid)
    {
        if (kind == SlipKind.Ancillary)
        {
            return fluid.Correlations.OfType<Ancillary>().SelectMany(curve => saturationTemperatures.Select(curve.At));
        }

        if (kind is not (SlipKind.Transport or SlipKind.SurfaceTension or SlipKind.MeltingLine))
        {
            return OfEquation(fluid);
        }

        TransportEvaluator transport = fluid.CreateTransportEvaluator(options);
        if (kind == SlipKind.Transport)
        {
            TransportEvaluator ranges = sound.CreateTransportEvaluator(options);
            return new[] { CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity }
                .Where(property => sound.Recommended(property) is not null)
                .SelectMany(property => states.Where(state => !ranges.IsExtrapolated(property, state))
                    .Select(state => OrNaN(() => transport.At(property, state.Temperature, state.Density))));
        }

        return kind == SlipKind.SurfaceTension
            ? saturationTemperatures.Select(temperature => OrNaN(() => transport.SurfaceTension(temperature)))
            : saturationTemperatures.Skip(1).Select(temperature => OrNaN(() => transport.MeltingPressure(temperature)));
    }

    // The density at the sound pressure, by one Newton step, and cv and the speed of sound at the sound density.
    private IEnumerable<double> OfEquation(Fluid fluid)
    {
        Evaluator evaluator = fluid.CreateEvaluator();
        double r = evaluator.Equation.GasConstant;
        foreach (State state in states)
        {
            Evaluation.Point point = evaluator.Surface.At(state.Temperature, state.Density);
            yield return state.Density - ((point.Pressure - state.Pressure) / (r * state.Temperature * point.Stiffness));
            yield return r * point.ReducedCv;
            yield return Math.Sqrt(r * state.Temperature * point.IsentropicStiffness / evaluator.Equation.MolarMass);
        }
    }
}
