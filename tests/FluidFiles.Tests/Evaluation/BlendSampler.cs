namespace FluidFiles.Tests.Evaluation;

/// <summary>
/// Seeded states of a pseudo-pure fluid, a fifth each anywhere, in two phases, on or beside the boundary, and in two phases and in one
/// near its top. All come from (T, p), (p, Q) or a saturated state's temperature, which need no search.
/// </summary>
internal sealed class BlendSampler(Evaluator evaluator, int seed)
{
    private readonly Random random = new(seed);
    private readonly double coldest = evaluator.LowestTemperature;
    private readonly double topTemperature = evaluator.Diagram.Boundary?.MaxTemperature ?? double.NaN;
    private readonly double topPressure = evaluator.Diagram.Boundary?.MaxPressure ?? double.NaN;

    public IEnumerable<State> Take(int count) =>
        Enumerable.Range(0, 2 * count).Select(Draw).Where(state => state.Warning is null).Take(count);

    private State Draw(int index) => (index % 10) switch
    {
        0 => Anywhere(random.LogUniform(1, evaluator.Domain.MaxPressure)),
        1 => Anywhere(random.Uniform(0, Math.Min(evaluator.Domain.MaxPressure, 20 * topPressure))),
        2 or 3 => evaluator.AtPressureAndQuality(Saturated(AnyTemperature(), 1).Pressure, random.Quality()),
        4 => Saturated(random.Next(2) == 0 ? AnyTemperature() : topTemperature * (1 - random.LogUniform(1e-7, 0.03)), random.Next(2)),
        5 => Beside(Saturated(AnyTemperature(), random.Next(2)), random.EitherSide(1e-7, 0.1)),
        6 or 7 => evaluator.AtPressureAndQuality(topPressure * (1 - random.LogUniform(1e-7, 0.1)), random.Quality()),
        8 => Beside(Saturated(topTemperature * (1 - random.LogUniform(1e-7, 0.03)), random.Next(2)), random.EitherSide(1e-7, 0.01)),
        _ => evaluator.AtTemperatureAndPressure(
            topTemperature * (1 + random.EitherSide(1e-7, 0.01)), topPressure * (1 + random.EitherSide(1e-7, 0.05))),
    };

    private double AnyTemperature() => random.Uniform(coldest, 0.9999 * topTemperature);

    private State Anywhere(double pressure) =>
        evaluator.AtTemperatureAndPressure(random.LogUniform(coldest, evaluator.Domain.MaxTemperature), pressure);

    private State Saturated(double temperature, double quality) => evaluator.AtTemperatureAndQuality(temperature, quality);

    private State Beside(State state, double share) => evaluator.AtTemperatureAndPressure(state.Temperature, state.Pressure * (1 + share));
}
