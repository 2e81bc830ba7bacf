namespace FluidFiles.Model;

/// <summary>The cp0/R that a molecule can have, with room for the error of a fit.</summary>
internal readonly record struct HeatCapacityBounds(double Lowest, double Highest)
{
    // cp0/R of translation alone, with two rotations, and with three.
    private const double Monatomic = 2.5;
    private const double Linear = 3.5;
    private const double Nonlinear = 4;

    // Factors that leave room for a fit's error and, except in noble gases, for excited electrons, anharmonic vibrations and
    // hindered rotations.
    private const double Allowance = 1.25;
    private const double AllowanceForNobleGases = 1.005;

    // In kg/mol. Apart from hydrogen, no molecule has more atoms for its mass than methane, with five in 16 g/mol.
    private const double LeastMassPerAtom = 3.2e-3;
    private const double AtomsOfHydrogen = 2;

    /// <summary>The bounds for a fluid's formula or, if it has none, for any molecule of its molar mass.</summary>
    public static HeatCapacityBounds Of(FluidIdentity identity, double molarMass)
    {
        if (ChemicalFormula.Of(identity) is not { AtomCount: double atoms } formula)
        {
            double mostAtoms = Math.Max(AtomsOfHydrogen, molarMass / LeastMassPerAtom);
            return new HeatCapacityBounds(Monatomic / Allowance, Allowance * FullyExcited(mostAtoms));
        }

        double allowance = formula.IsNobleGas ? AllowanceForNobleGases : Allowance;
        return new HeatCapacityBounds(WithoutVibrations(atoms) / allowance, allowance * FullyExcited(atoms));
    }

    public bool Contains(double heatCapacity) => heatCapacity >= Lowest && heatCapacity <= Highest;

    // Cold hydrogen does not rotate, so two atoms count as one. Acetylene is linear, so four may be.
    private static double WithoutVibrations(double atoms) => atoms switch
    {
        > 4 => Nonlinear,
        > 2 => Linear,
        <= 2 or double.NaN => Monatomic,
    };

    // By equipartition, N atoms with every vibration excited have cp0/R = 3N − 3/2 at most.
    private static double FullyExcited(double atoms) => Math.Max(Monatomic, (3 * atoms) - 1.5);
}
