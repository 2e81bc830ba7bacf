namespace FluidFiles.Model;

/// <summary>Constants that are exact in the SI of 2019, and conventional values. An equation keeps its own gas constant.</summary>
internal static class PhysicalConstants
{
    /// <summary>In 1/mol.</summary>
    public const double Avogadro = 6.02214076e23;

    /// <summary>In J/K.</summary>
    public const double Boltzmann = 1.380649e-23;

    /// <summary>In J/(mol K).</summary>
    public const double GasConstant = 8.31446261815324;

    /// <summary>In Pa.</summary>
    public const double StandardAtmosphere = 101325;

    /// <summary>25 °C, in K.</summary>
    public const double StandardTemperature = 298.15;

    /// <summary>0 °C, in K.</summary>
    public const double IcePoint = 273.15;
}
