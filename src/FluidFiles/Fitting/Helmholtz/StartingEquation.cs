using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>
/// The equation from which a fit to a new fluid starts. By corresponding states, one fluid's αr is a rough one for any other.
/// </summary>
internal static class StartingEquation
{
    // Gao, Köster, Thol, Wu and Lemmon, Table 10: n-perfluorobutane, whose acentric factor lies in the middle of the usual ones.
    // The terms without a coefficient are added for the dense liquid and for the vapour of polar fluids.
    private static readonly ValueList<ResidualTerm> Terms =
    [
        new PowerTerm(0.025377604, 1, 4),
        new PowerTerm(0.97089776, 0.135, 1),
        new PowerTerm(-0.76128126, 1, 1),
        new PowerTerm(-1.2517125, 1, 2),
        new PowerTerm(0.28005904, 0.42, 3),
        new PowerTerm(0, 0.3, 2),
        new PowerTerm(-1.7144149, 1.62, 1, 2),
        new PowerTerm(-0.64918553, 2.35, 3, 2),
        new PowerTerm(1.1662335, 1.01, 2, 1),
        new PowerTerm(-0.35934725, 2.65, 2, 2),
        new PowerTerm(0, 2, 1, 1),
        new PowerTerm(0, 1, 7, 1),
        new PowerTerm(0, 2, 5, 1),
        new PowerTerm(0, 2, 7, 2),
        new PowerTerm(0, 5, 1, 2),
        new GaussianTerm(1.4986537, 0.75, 1, 1.431, 1.544, 1.265, 0.781),
        new GaussianTerm(-0.60326234, 1.28, 1, 1.803, 1.366, 1.156, 0.723),
        new GaussianTerm(-0.11389713, 1.5, 3, 1.608, 0.876, 0.916, 0.842),
        new GaussianTerm(-0.2553212, 1, 2, 1.837, 1.117, 0.927, 0.652),
        new GaussianTerm(-0.1017598, 1.9, 2, 1.846, 1.29, 0.926, 1.139),
    ];

    /// <summary>The exponents that Gao et al. keep at 1, so that the equation holds at extreme densities and when very cold.</summary>
    public static IReadOnlyList<string> FixedExponents { get; } = ["terms[0].t", "terms[2].t", "terms[3].t"];

    /// <summary>The equation for a fluid's stated constants. It has no ideal gas.</summary>
    /// <exception cref="FluidFileException">A constant is missing.</exception>
    public static MultiparameterEquation For(Fluid start, FitJob job)
    {
        double[] constants = job.Require(start, "stated.molarMass", "stated.critical.T", "stated.critical.rho");
        return For(constants[0], constants[1], constants[2]);
    }

    /// <summary>The equation for constants in SI molar units.</summary>
    public static MultiparameterEquation For(double molarMass, double criticalTemperature, double criticalDensity) => new()
    {
        MolarMass = molarMass,
        GasConstant = PhysicalConstants.GasConstant,
        ReducingTemperature = criticalTemperature,
        ReducingDensity = criticalDensity,
        Terms = Terms,
    };
}
