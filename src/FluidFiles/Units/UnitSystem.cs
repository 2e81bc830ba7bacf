namespace FluidFiles;

/// <summary>A customary unit for every property. <see cref="FluidProperty.UnitIn"/> names each.</summary>
public enum UnitSystem
{
    /// <summary>SI molar units: K, Pa, mol/m3, J/mol.</summary>
    SI,

    /// <summary>Metric units by mass, as in steam tables: C, bar, kg/m3, kJ/kg.</summary>
    Engineering,

    /// <summary>Inch-pound units by mass: F, psia, lb/ft3, Btu/lb.</summary>
    English,
}
