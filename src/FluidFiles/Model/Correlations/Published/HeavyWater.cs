namespace FluidFiles.Model;

/// <summary>The constants of the international formulations for heavy water of 1984, as revised by IAPWS in 2007.</summary>
internal static class HeavyWater
{
    /// <summary>In kg/mol.</summary>
    public const double MolarMass = 0.020027508;

    /// <summary>The unit of the conductivity's terms, in W/(m K).</summary>
    public const double ConductivityScale = 0.742128e-3;

    public static WaterSeries Viscosity { get; } = new(55.2651e-6, 643.847, 358,
        Water.Polynomial(1, 0.940695, 0.578377, -0.202044),
        Water.Table(
            [0.4864192, -0.2448372, -0.8702035, 0.8716056, -1.051126, 0.3458395],
            [0.3509007, 1.315436, 1.297752, 1.353448],
            [-0.2847572, -1.037026, -1.287846, 0, 0, -0.02148229],
            [0.07013759, 0.4660127, 0.2292075, -0.4857462],
            [0.0164122, -0.02884911, 0, 0.1607171, 0, -0.009603846],
            [-0.01163815, -0.008239587, 0, 0, 0, 0.004559914],
            [0, 0, 0, -0.003886659]));

    /// <summary>The conductivity of the dilute gas, in T/Tr.</summary>
    public static ValueList<Monomial> DiluteConductivity { get; } =
        [new(1, 0), new(37.3223, 1), new(22.5485, 2), new(13.0465, 3), new(-2.60735, 5)];

    /// <summary>The polynomial in δ of the residual conductivity.</summary>
    public static ValueList<Monomial> ResidualConductivity { get; } =
        [new(483.656, 1), new(-191.039, 2), new(73.0358, 3), new(-7.57467, 4)];

    /// <summary>The other constants of the conductivity under the release's names, in the order of an FLD block.</summary>
    public static class Constants
    {
        public const double Be = -2.506;
        public const double B0 = -167.31;
        public const double C1 = 35429.6;
        public const double C2 = 5e9;
        public const double CT1 = 0.144847;
        public const double CT2 = -5.64493;
        public const double CR1 = -2.8;
        public const double CR2 = -0.080738543;
        public const double CR3 = -17.943;
        public const double Rho1 = 0.125698;
        public const double D1 = -741.112;
    }
}
