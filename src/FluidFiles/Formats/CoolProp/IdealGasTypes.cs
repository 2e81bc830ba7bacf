namespace FluidFiles.Formats.CoolProp;

/// <summary>The values of <c>type</c> in <c>alpha0</c>.</summary>
internal static class IdealGasTypes
{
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

    // These two are Clapeyron.jl's own.
    public const string Gerg = "IdealGasClapeyronJLGerg2008";
    public const string OwnGasConstant = "IdealGasClapeyronJLR0";

    public static IReadOnlyList<string> All { get; } =
    [
        Lead, Offset, LogTau, IdealPower, PlanckEinstein, PlanckEinsteinInKelvin, GeneralizedPlanckEinstein,
        ConstantHeatCapacity, PolynomialHeatCapacity, AlyLee, Cosh, Sinh, Gerg, OwnGasConstant,
    ];

    public static SecondBlock SecondBlockOf(string type) =>
        type is Lead or LogTau or IdealPower or ConstantHeatCapacity or PolynomialHeatCapacity ? SecondBlock.Refused : SecondBlock.Added;
}
