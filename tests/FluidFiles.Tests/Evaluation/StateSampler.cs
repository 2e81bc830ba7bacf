namespace FluidFiles.Tests.Evaluation;

/// <summary>Seeded states over an equation's range, crowded towards the saturation curve and the critical point.</summary>
internal sealed class StateSampler(Evaluator evaluator, int seed)
{
    private readonly Random random = new(seed);
    private readonly State critical = evaluator.CriticalPoint;
    private readonly double coldest = evaluator.LowestTemperature;

    public IEnumerable<State> Take(int count)
    {
        for (int taken = 0, drawn = 0; taken < count; drawn++)
        {
            if (drawn > 100 * count)
            {
                throw new InvalidOperationException("Hardly any state of the range is free of warnings.");
            }

            (InputPair pair, double first, double second) = (taken % 5) switch
            {
                0 => Anywhere(random.LogUniform(1, evaluator.Domain.MaxPressure)),
                1 => Anywhere(random.Uniform(0, evaluator.Domain.MaxPressure)),
                2 => TwoPhase(),
                3 => BesideSaturation(),
                _ => NearCritical(),
            };
            if (!evaluator.TryAt(pair, first, second, out State state, out Diagnostic? reason))
            {
                if (pair == InputPair.TemperaturePressure && TurnsBelow(first, second))
                {
                    continue;
                }

                throw new EvaluationException(reason);
            }

            // Some ranges end below the critical point. Their share of the states is then drawn elsewhere.
            if (state.Warning is not null && taken % 5 == 4)
            {
                (pair, first, second) = BesideSaturation();
                state = evaluator.At(pair, first, second);
            }

            if (state.Warning is null)
            {
                taken++;
                yield return state;
            }
        }
    }

    // A stated range is a box, and in its cold corner the isotherms of some equations turn over before they reach the highest pressure.
    private bool TurnsBelow(double temperature, double pressure)
    {
        double start = temperature < critical.Temperature ? evaluator.SaturationAtTemperature(temperature).LiquidDensity : critical.Density;
        return Enumerable.Range(1, 2000).Select(step => evaluator.Homogeneous(temperature, start * (1 + (0.005 * step))))
            .TakeWhile(state => state.Pressure < pressure).Any(state => state.IsothermalCompressibility < 0);
    }

    private (InputPair, double, double) Anywhere(double pressure) =>
        (InputPair.TemperaturePressure, random.LogUniform(coldest, evaluator.Domain.MaxTemperature), pressure);

    private (InputPair, double, double) TwoPhase() =>
        (InputPair.TemperatureQuality, random.Uniform(coldest, critical.Temperature), random.Quality());

    private (InputPair, double, double) BesideSaturation()
    {
        Saturation saturation = evaluator.SaturationAtTemperature(random.Uniform(coldest, critical.Temperature));
        return (InputPair.TemperaturePressure, saturation.Temperature, saturation.Pressure * (1 + random.EitherSide(1e-7, 0.1)));
    }

    private (InputPair, double, double) NearCritical() => (
        InputPair.TemperatureDensity,
        critical.Temperature * (1 + random.EitherSide(1e-7, 0.03)),
        critical.Density * (1 + random.EitherSide(1e-3, 0.6)));
}
