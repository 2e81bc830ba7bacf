using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Tables;

/// <summary>How a property is named in tables and on the command line, and what it is measured in.</summary>
/// <param name="Property">The property.</param>
/// <param name="Symbol">The name that is printed, such as <c>rho</c>.</param>
/// <param name="SIUnit">The spelling of its SI molar unit.</param>
/// <param name="Description">Its name in words, which is understood as well.</param>
/// <param name="Aliases">Other names that are understood.</param>
internal sealed record PropertyName(TableProperty Property, string Symbol, string SIUnit, string Description, params string[] Aliases)
{
    /// <summary>Every property, in the order of <see cref="TableProperty"/>.</summary>
    public static IReadOnlyList<PropertyName> All { get; } =
    [
        new(TableProperty.Temperature, "T", "K", "temperature", "temp"),
        new(TableProperty.Pressure, "p", "Pa", "pressure"),
        new(TableProperty.Density, "rho", "mol/m3", "density", "ρ"),
        new(TableProperty.Enthalpy, "h", "J/mol", "enthalpy"),
        new(TableProperty.Entropy, "s", "J/(mol K)", "entropy"),
        new(TableProperty.InternalEnergy, "u", "J/mol", "internal energy"),
        new(TableProperty.GibbsEnergy, "g", "J/mol", "Gibbs energy"),
        new(TableProperty.HelmholtzEnergy, "a", "J/mol", "Helmholtz energy"),
        new(TableProperty.IsochoricHeatCapacity, "cv", "J/(mol K)", "isochoric heat capacity"),
        new(TableProperty.IsobaricHeatCapacity, "cp", "J/(mol K)", "isobaric heat capacity"),
        new(TableProperty.SpeedOfSound, "w", "m/s", "speed of sound", "sound speed"),
        new(TableProperty.CompressibilityFactor, "Z", "1", "compressibility factor"),
        new(TableProperty.Quality, "Q", "1", "vapour fraction", "quality"),
        new(TableProperty.ResidualHelmholtz, "alphar", "1", "reduced residual Helmholtz energy"),
        new(TableProperty.PhaseIdentificationParameter, "pip", "1", "phase identification parameter"),
        new(TableProperty.Gruneisen, "gruneisen", "1", "Grüneisen parameter"),
        new(TableProperty.SecondVirial, "B", "m3/mol", "second virial coefficient"),
        new(TableProperty.ThirdVirial, "C", "m6/mol2", "third virial coefficient"),
        new(TableProperty.FourthVirial, "D", "m9/mol3", "fourth virial coefficient"),
        new(TableProperty.AcousticVirial, "Ba", "m3/mol", "second acoustic virial coefficient"),
        new(TableProperty.FundamentalDerivative, "fundamental_derivative", "1", "fundamental derivative of gas dynamics"),
        new(TableProperty.JouleThomson, "joule_thomson", "K/Pa", "Joule-Thomson coefficient"),
        new(TableProperty.IsothermalCompressibility, "kappa_T", "1/Pa", "isothermal compressibility"),
        new(TableProperty.IsobaricExpansivity, "alpha_p", "1/K", "isobaric expansivity"),
        new(TableProperty.Fugacity, "fugacity", "Pa", "fugacity"),
        new(TableProperty.Viscosity, "viscosity", "Pa s", "dynamic viscosity", "η"),
        new(TableProperty.Conductivity, "conductivity", "W/(m K)", "thermal conductivity", "λ"),
        new(TableProperty.LiquidDensity, "rhoL", "mol/m3", "saturated liquid density", "ρL", "ρ'", "rho'"),
        new(TableProperty.VaporDensity, "rhoV", "mol/m3", "saturated vapour density", "ρV", "ρ''", "rho''"),
        new(TableProperty.LiquidEnthalpy, "hL", "J/mol", "saturated liquid enthalpy", "h'"),
        new(TableProperty.VaporEnthalpy, "hV", "J/mol", "saturated vapour enthalpy", "h''"),
        new(TableProperty.LiquidEntropy, "sL", "J/(mol K)", "saturated liquid entropy", "s'"),
        new(TableProperty.VaporEntropy, "sV", "J/(mol K)", "saturated vapour entropy", "s''"),
        new(TableProperty.SurfaceTension, "surface_tension", "N/m", "surface tension", "σ"),
        new(TableProperty.Volume, "v", "m3/mol", "volume", "molar volume", "specific volume"),
        new(TableProperty.LiquidVolume, "vL", "m3/mol", "saturated liquid volume", "v'"),
        new(TableProperty.VaporVolume, "vV", "m3/mol", "saturated vapour volume", "v''"),
    ];

    /// <summary>The SI molar unit.</summary>
    public Unit MolarUnit => UnitParser.Parse(SIUnit).OrThrow();

    /// <summary>The SI unit with kg in place of mol.</summary>
    public Unit MassUnit => ParseUnit(SIUnit.Replace("mol", "kg", StringComparison.Ordinal)).OrThrow();

    /// <summary>The same property of a single <see cref="State"/>, if a state has it.</summary>
    public StateProperty? OfState => Property switch
    {
        TableProperty.Temperature => StateProperty.Temperature,
        TableProperty.Pressure => StateProperty.Pressure,
        TableProperty.Density => StateProperty.Density,
        TableProperty.Enthalpy => StateProperty.Enthalpy,
        TableProperty.Entropy => StateProperty.Entropy,
        TableProperty.InternalEnergy => StateProperty.InternalEnergy,
        TableProperty.GibbsEnergy => StateProperty.GibbsEnergy,
        TableProperty.HelmholtzEnergy => StateProperty.HelmholtzEnergy,
        TableProperty.IsochoricHeatCapacity => StateProperty.IsochoricHeatCapacity,
        TableProperty.IsobaricHeatCapacity => StateProperty.IsobaricHeatCapacity,
        TableProperty.SpeedOfSound => StateProperty.SpeedOfSound,
        TableProperty.CompressibilityFactor => StateProperty.CompressibilityFactor,
        TableProperty.Quality => StateProperty.Quality,
        TableProperty.ResidualHelmholtz => StateProperty.ResidualHelmholtzEnergy,
        TableProperty.PhaseIdentificationParameter => StateProperty.PhaseIdentificationParameter,
        TableProperty.Gruneisen => StateProperty.GruneisenParameter,
        TableProperty.SecondVirial => StateProperty.SecondVirialCoefficient,
        TableProperty.ThirdVirial => StateProperty.ThirdVirialCoefficient,
        TableProperty.FourthVirial => StateProperty.FourthVirialCoefficient,
        TableProperty.AcousticVirial => StateProperty.AcousticVirialCoefficient,
        TableProperty.FundamentalDerivative => StateProperty.FundamentalDerivative,
        TableProperty.JouleThomson => StateProperty.JouleThomsonCoefficient,
        TableProperty.IsothermalCompressibility => StateProperty.IsothermalCompressibility,
        TableProperty.IsobaricExpansivity => StateProperty.IsobaricExpansivity,
        TableProperty.Fugacity => StateProperty.Fugacity,
        _ => null,
    };

    /// <summary>For a property of the saturated liquid or vapour, such as <c>hL</c>: that phase, and the property of its state.</summary>
    public (Phase Phase, StateProperty Property)? OfSaturation => Property switch
    {
        TableProperty.LiquidDensity => (Phase.Liquid, StateProperty.Density),
        TableProperty.VaporDensity => (Phase.Vapor, StateProperty.Density),
        TableProperty.LiquidEnthalpy => (Phase.Liquid, StateProperty.Enthalpy),
        TableProperty.VaporEnthalpy => (Phase.Vapor, StateProperty.Enthalpy),
        TableProperty.LiquidEntropy => (Phase.Liquid, StateProperty.Entropy),
        TableProperty.VaporEntropy => (Phase.Vapor, StateProperty.Entropy),
        _ => null,
    };

    public static PropertyName Of(TableProperty property) => All[(int)property];

    /// <summary>
    /// Finds a property by any of its names. Letter case, spaces and underscores do not matter: no two names differ only so.
    /// </summary>
    public static PropertyName? Find(string name)
    {
        string key = Key(name);
        return All.FirstOrDefault(each => each.Symbol == name) ?? All.FirstOrDefault(each => each.Names().Any(known => Key(known) == key));
    }

    /// <summary>A question that names the nearest property, led by a space; empty if none is near.</summary>
    public static string Suggest(string name) =>
        Wording.Nearest(name, All.SelectMany(each => each.Names())) is { } nearest ? $" Did you mean '{Find(nearest)?.Symbol}'?" : "";

    /// <summary>Reads a unit, by amount or by mass, that this property can have.</summary>
    public Outcome<Unit> ParseUnit(string spelling)
    {
        if (!UnitParser.Parse(spelling).TryGet(out Unit? unit, out Diagnostic? fault))
        {
            return fault;
        }

        Dimension molar = MolarUnit.Dimension;
        return unit.Dimension == molar ? unit
            : unit.Dimension == molar.ByMass ? unit with { MolarMassPower = -molar.Amount }
            : TableFaults.WrongUnit(spelling, this);
    }

    private static string Key(string name) =>
        string.Concat(name.Where(each => !char.IsWhiteSpace(each) && each is not ('_' or '-'))).ToUpperInvariant();

    private string[] Names() => [Symbol, Description, .. Aliases];
}
