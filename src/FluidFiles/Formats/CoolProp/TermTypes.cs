namespace FluidFiles.Formats.CoolProp;

/// <summary>The values of <c>type</c> in <c>alphar</c> and <c>alpha0</c>.</summary>
internal static class TermTypes
{
    public const string Power = "ResidualHelmholtzPower";
    public const string Exponential = "ResidualHelmholtzExponential";
    public const string Lemmon2005 = "ResidualHelmholtzLemmon2005";
    public const string DoubleExponential = "ResidualHelmholtzDoubleExponential";
    public const string Gaussian = "ResidualHelmholtzGaussian";
    public const string GaoB = "ResidualHelmholtzGaoB";
    public const string NonAnalytic = "ResidualHelmholtzNonAnalytic";
    public const string Associating = "ResidualHelmholtzAssociating";

    public const string Lead = "IdealGasHelmholtzLead";
    public const string Offset = "IdealGasHelmholtzEnthalpyEntropyOffset";
    public const string LogTau = "IdealGasHelmholtzLogTau";
    public const string IdealPower = "IdealGasHelmholtzPower";
    public const string PlanckEinstein = "IdealGasHelmholtzPlanckEinstein";
    public const string PlanckEinsteinInKelvin = "IdealGasHelmholtzPlanckEinsteinFunctionT";
    public const string GeneralizedPlanckEinstein = "IdealGasHelmholtzPlanckEinsteinGeneralized";
    public const string ConstantHeatCapacity = "IdealGasHelmholtzCP0Constant";
    public const string PolynomialHeatCapacity = "IdealGasHelmholtzCP0PolyT";
    public const string AlyLee = "IdealGasHelmholtzCP0AlyLee";
    public const string Cosh = "IdealGasHelmholtzGERG2004Cosh";
    public const string Sinh = "IdealGasHelmholtzGERG2004Sinh";

    public static IReadOnlyList<string> Residual { get; } =
        [Power, Exponential, Lemmon2005, DoubleExponential, Gaussian, GaoB, NonAnalytic, Associating];

    public static IReadOnlyList<string> Ideal { get; } =
    [
        Lead, Offset, LogTau, IdealPower, PlanckEinstein, PlanckEinsteinInKelvin, GeneralizedPlanckEinstein,
        ConstantHeatCapacity, PolynomialHeatCapacity, AlyLee, Cosh, Sinh,
    ];

    /// <summary>Whether CoolProp accepts only one block of a type in an equation.</summary>
    public static bool IsOnceOnly(string type) =>
        type is GaoB or NonAnalytic or Associating or Lead or LogTau or IdealPower or ConstantHeatCapacity or PolynomialHeatCapacity;
}
