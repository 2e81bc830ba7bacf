namespace FluidFiles.Validation.Physics;

/// <summary>
/// The deviations that are accepted however many digits a value has. Files store 16 digits of what a solver found to far fewer.
/// Each is relative; an enthalpy is measured against RT and an entropy against R. They are empirical, from the public files that
/// docs/validation.md describes.
/// </summary>
internal static class Tolerances
{
    /// <summary>Nothing is resolved more finely than this: solvers and sums of terms have lost the digits beyond.</summary>
    public const double FinestResolution = 1e-11;

    /// <summary>CoolProp's <c>hs_anchor</c> is met to 3.4e-7 in its 136 files.</summary>
    public const double Anchor = 1e-6;

    public const double Superancillary = 1e-6;
    public const double TrueCriticalTemperature = 2e-6;
    public const double TrueCriticalDensity = 1e-3;
    public const double CriticalTemperature = 1e-4;
    public const double CriticalPressure = 2e-4;

    /// <summary>The critical isotherm is flat, so rounding the coefficients moves this density far more than anything else.</summary>
    public const double CriticalDensity = 2e-3;

    public const double BoilingTemperature = 5e-5;
    public const double AcentricFactor = 1e-3;
    public const double LiquidDensity = 2e-4;

    /// <summary>Also that of the vapour's density.</summary>
    public const double VaporPressure = 2e-3;

    public const double Caloric = 1e-3;

    /// <summary>Most of CoolProp's files store these for a state just beside the reducing point, up to 0.011 away.</summary>
    public const double CaloricAtReducingPoint = 0.015;

    /// <summary>REFPROP computes its integration constants with its own gas constant, which moves h/RT by up to 2e-5.</summary>
    public const double IntegrationConstant = 5e-5;

    /// <summary>Two forms of one ideal gas may have been scaled with different gas constants.</summary>
    public const double IdealHeatCapacity = 5e-5;

    /// <summary>What the rounding of coefficients may leave of αr at zero density.</summary>
    public const double IdealLimit = 1e-3;

    public const double AncillaryPressure = 0.01;
    public const double AncillaryLiquidDensity = 0.01;
    public const double AncillaryVaporDensity = 0.02;

    /// <summary>Up to here an ancillary may be a poor fit, and beyond it is wrong. Published ones are up to 7 % off.</summary>
    public const double PoorestAncillary = 0.1;
}
