namespace FluidFiles.Fitting;

/// <summary>Rough ideal gases, from that of an atom to that of a large molecule, among which a fit finds its start.</summary>
internal static class StartingIdealGas
{
    /// <summary>cp0/R of translation alone.</summary>
    public const double Monatomic = 2.5;

    // With the three rotations of a molecule that is not linear.
    private const double Rigid = 4;

    // These reach a cp0/R of 240 with every vibration excited, which is that of eighty atoms.
    private const int Sizes = 30;
    private const double SizeRatio = 1.17;

    /// <summary>In the order of rising cp0.</summary>
    public static IEnumerable<IdealGas> All => Enumerable.Range(0, Sizes).Select(i => OfSize(Monatomic * Math.Pow(SizeRatio, i)));

    /// <summary>The one that lies nearest to values of cp0, or the first if there are none.</summary>
    public static IdealGas Nearest(IReadOnlyList<Observation> values, double gasConstant)
    {
        return All.MinBy(Misfit) ?? OfSize(Monatomic);

        double Misfit(IdealGas candidate)
        {
            MultiparameterEquation gas = new()
            {
                MolarMass = 1,
                GasConstant = gasConstant,
                ReducingTemperature = 1,
                ReducingDensity = 1,
                IdealGas = candidate,
            };
            TrialEquation trial = new(gas, []);
            return values.Sum(
                each => Math.Abs(Math.Log(gasConstant * (1 + trial.IdealCv(1 / each.Temperature).Value) / each.Measurement.Value)));
        }
    }

    // The temperatures in K and the shares are those of the torsions, bends and stretches of a usual organic molecule.
    private static IdealGas OfSize(double size)
    {
        double vibrations = Math.Max(size - Rigid, 0);
        return new IdealGas
        {
            Terms =
            [
                new HeatCapacityTerm(size - vibrations, 0),
                new PlanckEinsteinTerm(0.25 * vibrations, 350),
                new PlanckEinsteinTerm(0.45 * vibrations, 1200),
                new PlanckEinsteinTerm(0.3 * vibrations, 3200),
            ],
        };
    }
}
