namespace FluidFiles.Model;

/// <summary>The background conductivity of methane by Friend, Ely and Ingham, J. Phys. Chem. Ref. Data 18 (1989).</summary>
internal static class Methane
{
    /// <summary>In kg/mol.</summary>
    public const double MolarMass = 0.0160428;

    /// <summary>The coefficient of δ² over the reduced density of the saturated vapour, in the unit of <see cref="Residual"/>.</summary>
    public const double VaporTerm = 1.5554612;

    /// <summary>Eucken's form, with the viscosity of the dilute gas.</summary>
    public static DiluteConductivity Dilute { get; } = new()
    {
        Scale = 1e-3,
        ReducingTemperature = 174,
        Terms = [new(ConductivityRole.Power, 1.45885), new(ConductivityRole.Power, -0.4377162, -1), new(ConductivityRole.Eucken, 0)],
    };

    public static DensitySeries Residual { get; } = new()
    {
        Scale = 6.29638e-3,
        ReducingTemperature = 190.55,
        ReducingDensity = 10139,
        Terms =
        [
            new(2.4149207, 0, 1), new(0.55166331, 0, 3), new(-0.52837734, 0, 4), new(0.073809553, -1, 4), new(0.24465507, 0, 5),
            new(-0.047613626, -1, 5),
        ],
    };
}
