namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// A saturated liquid and its vapour. For a pseudo-pure fluid <paramref name="Temperature"/> and <paramref name="Pressure"/> are the
/// bubble point's, and one of the two differs at the dew point.
/// </summary>
internal readonly record struct Coexistence(
    double Temperature, double Pressure, double LiquidDensity, double VaporDensity, double DewTemperature, double DewPressure)
{
    /// <summary>The two phases of a pure fluid.</summary>
    public Coexistence(double temperature, double pressure, double liquidDensity, double vaporDensity)
        : this(temperature, pressure, liquidDensity, vaporDensity, temperature, pressure)
    {
    }
}
