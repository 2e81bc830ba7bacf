namespace FluidFiles;

/// <summary>The formats of fluid files.</summary>
public enum FluidFormat
{
    /// <summary>REFPROP's <c>.FLD</c>, laid out as in version 10.</summary>
    Fld,

    /// <summary>REFPROP's <c>.FLD</c>, laid out as in version 9.1 or earlier.</summary>
    Fld9,

    /// <summary>CoolProp's <c>.json</c>.</summary>
    CoolProp,

    /// <summary>FluidFiles' own <c>.fluid.json</c>, which holds the whole model.</summary>
    Native,
}
