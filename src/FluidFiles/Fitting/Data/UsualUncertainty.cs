namespace FluidFiles.Fitting;

/// <summary>The standard uncertainties that stand in where data give none: those of good routine measurements.</summary>
/// <remarks>
/// They only set the proportions from which a fit starts. <see cref="Weighting"/> scales them by the scatter that it finds.
/// </remarks>
internal static class UsualUncertainty
{
    // A density in mol/m³ and a pressure in Pa below which instruments resolve nothing, however thin the gas.
    private const double DensityResolution = 1;
    private const double PressureResolution = 300;

    // The second virial coefficients of most fluids are known to this, in m³/mol. It keeps a weight finite where B changes sign.
    private const double VirialResolution = 1e-6;

    /// <summary>In the unit of the value.</summary>
    public static double Of(Measurement measurement)
    {
        double size = Math.Abs(measurement.Value);
        bool isSaturated = measurement.Conditions.FixedBy == FixedBy.Saturation;
        bool isVapor = measurement.Conditions.Phase == Phase.Vapor;
        return measurement.Property.Symbol switch
        {
            "p" when isSaturated => 0.001 * size,
            "p" => OfPressure(size),
            "rho" or "v" when isSaturated => (isVapor ? 0.01 : 0.002) * size,
            "rho" => OfDensity(size),
            "v" => OfDensity(1 / size) * size * size,
            "Z" or "w" => 0.001 * size,
            "cp0" => 0.005 * size,
            "cp" or "viscosity" or "surface_tension" => 0.01 * size,
            "B" or "Ba" => double.Hypot(0.02 * size, VirialResolution),
            "C" or "D" => double.Hypot(0.1 * size, Math.Pow(100 * VirialResolution, measurement.Property.Symbol == "C" ? 2 : 3) / 100),
            "alphar" or "A00" or "A10" or "A01" => double.Hypot(0.002 * size, 0.002),
            "A20" or "A11" or "A02" => double.Hypot(0.02 * size, 0.02),
            "h" or "u" or "g" or "a" => double.Hypot(0.001 * size, 10),
            "s" => double.Hypot(0.001 * size, 0.05),

            // The other properties are derived ones, which are seldom known better than this.
            string => 0.02 * size,
        };
    }

    /// <summary>Of a density in one phase, in mol/m³.</summary>
    public static double OfDensity(double density) => double.Hypot(0.0005 * density, DensityResolution);

    /// <summary>Of a pressure in one phase, in Pa.</summary>
    public static double OfPressure(double pressure) => double.Hypot(0.001 * pressure, PressureResolution);
}
