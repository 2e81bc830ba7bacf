namespace FluidFiles;

// Each pair of inputs by name.
public sealed partial class Evaluator
{
    /// <summary>The stable state at a temperature and a density.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="density">In mol/m³.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtTemperatureAndDensity(double temperature, double density) => At(InputPair.TemperatureDensity, temperature, density);

    /// <summary>The stable state at a temperature and a pressure. On the saturation curve of a pure fluid it is ambiguous.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtTemperatureAndPressure(double temperature, double pressure) => At(InputPair.TemperaturePressure, temperature, pressure);

    /// <summary>The stable state at a temperature and an entropy.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="entropy">In J/(mol K).</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtTemperatureAndEntropy(double temperature, double entropy) => At(InputPair.TemperatureEntropy, temperature, entropy);

    /// <summary>The saturated state at a temperature and a quality.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="quality">The molar share of vapour, from 0 to 1.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtTemperatureAndQuality(double temperature, double quality) => At(InputPair.TemperatureQuality, temperature, quality);

    /// <summary>The stable state at a pressure and a density.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="density">In mol/m³.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtPressureAndDensity(double pressure, double density) => At(InputPair.PressureDensity, pressure, density);

    /// <summary>The stable state at a pressure and an enthalpy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="enthalpy">In J/mol.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtPressureAndEnthalpy(double pressure, double enthalpy) => At(InputPair.PressureEnthalpy, pressure, enthalpy);

    /// <summary>The stable state at a pressure and an entropy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="entropy">In J/(mol K).</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtPressureAndEntropy(double pressure, double entropy) => At(InputPair.PressureEntropy, pressure, entropy);

    /// <summary>The stable state at a pressure and an internal energy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="internalEnergy">In J/mol.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtPressureAndInternalEnergy(double pressure, double internalEnergy) =>
        At(InputPair.PressureInternalEnergy, pressure, internalEnergy);

    /// <summary>The saturated state at a pressure and a quality.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="quality">The molar share of vapour, from 0 to 1.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtPressureAndQuality(double pressure, double quality) => At(InputPair.PressureQuality, pressure, quality);

    /// <summary>The stable state at an enthalpy and an entropy.</summary>
    /// <param name="enthalpy">In J/mol.</param>
    /// <param name="entropy">In J/(mol K).</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtEnthalpyAndEntropy(double enthalpy, double entropy) => At(InputPair.EnthalpyEntropy, enthalpy, entropy);

    /// <summary>The stable state at a density and an enthalpy.</summary>
    /// <param name="density">In mol/m³.</param>
    /// <param name="enthalpy">In J/mol.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtDensityAndEnthalpy(double density, double enthalpy) => At(InputPair.DensityEnthalpy, density, enthalpy);

    /// <summary>The stable state at a density and an entropy.</summary>
    /// <param name="density">In mol/m³.</param>
    /// <param name="entropy">In J/(mol K).</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtDensityAndEntropy(double density, double entropy) => At(InputPair.DensityEntropy, density, entropy);

    /// <summary>The stable state at a density and an internal energy.</summary>
    /// <param name="density">In mol/m³.</param>
    /// <param name="internalEnergy">In J/mol.</param>
    /// <inheritdoc cref="At" path="/exception"/>
    public State AtDensityAndInternalEnergy(double density, double internalEnergy) =>
        At(InputPair.DensityInternalEnergy, density, internalEnergy);
}
