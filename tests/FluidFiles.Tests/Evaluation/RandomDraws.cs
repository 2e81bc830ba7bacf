namespace FluidFiles.Tests.Evaluation;

/// <summary>The distributions that the samplers of states share.</summary>
internal static class RandomDraws
{
    public static double Uniform(this Random random, double from, double to) => double.Lerp(from, to, random.NextDouble());

    public static double LogUniform(this Random random, double from, double to) => Math.Exp(random.Uniform(Math.Log(from), Math.Log(to)));

    public static double EitherSide(this Random random, double from, double to) =>
        random.LogUniform(from, to) * (random.Next(2) == 0 ? 1 : -1);

    /// <summary>Any quality, but often one at or next to an end.</summary>
    public static double Quality(this Random random) => random.Next(8) switch
    {
        0 => random.Next(2),
        1 => random.LogUniform(1e-6, 1),
        2 => 1 - random.LogUniform(1e-6, 1),
        _ => random.NextDouble(),
    };
}
