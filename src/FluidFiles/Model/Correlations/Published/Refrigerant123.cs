namespace FluidFiles.Model;

/// <summary>
/// The critical enhancement of Laesecke, Perkins and Howley (1996), which an FLD file spells out and CoolProp has built in.
/// </summary>
internal static class Refrigerant123
{
    /// <summary>λc = a13 exp[a14 (τ − 1)⁴ + a15 (δ − 1)²], in the τ and δ of an equation.</summary>
    public static EmpiricalEnhancement Enhancement(CriticalConstants reducing)
    {
        ShiftedSeries variables =
            new() { ReducingTemperature = reducing.Temperature, IsInverse = true, ReducingDensity = reducing.Density };
        return new EmpiricalEnhancement
        {
            Factor = variables with { Terms = [new(0.00486742, 0, 0, 0, 0)] },
            Exponent = variables with { Terms = [new(-100, -1, 4, 0, 0), new(-7.08535, 0, 0, -1, 2)] },
        };
    }
}
