namespace FluidFiles.Evaluation.Properties;

/// <summary>
/// Every property that has a name: its unit, what it needs and how it is computed. A row is all that <c>eval</c>, <c>sat</c>,
/// <c>compare</c> and check values know of a property. The unit per kilogram is the row's with kg in place of mol.
/// </summary>
internal static class PropertyTable
{
    // These rows stand apart because other rows, or other code, refer to them.
    public static readonly FluidProperty Temperature = new("T", "K", "temperature", "temp")
    {
        StateProperty = StateProperty.Temperature,
        Formula = (_, in point) => point.Temperature,
        Slopes = PartialDerivatives.OfTemperature,
    };

    public static readonly FluidProperty Pressure = new("p", "Pa", "pressure")
    {
        StateProperty = StateProperty.Pressure,
        Formula = (_, in point) => point.Pressure,
        Slopes = PartialDerivatives.OfPressure,
        FromSaturationCurve = (curves, temperature, _) => curves.VaporPressure(temperature),
    };

    public static readonly FluidProperty Density = new("rho", "mol/m3", "density", "ρ")
    {
        StateProperty = StateProperty.Density,
        Formula = (_, in point) => point.Density,
        Slopes = PartialDerivatives.OfDensity,
        FromLiquidCurve = (curves, temperature, pressure) => curves.LiquidDensity(temperature, pressure),
        FromSaturationCurve = SaturatedDensity,
    };

    public static readonly FluidProperty Volume = new("v", "m3/mol", "volume", "molar volume", "specific volume")
    {
        Formula = (_, in point) => 1 / point.Density,
        FromLiquidCurve = (curves, temperature, pressure) => Reciprocal(curves.LiquidDensity(temperature, pressure)),
        FromSaturationCurve = (curves, temperature, phase) => Reciprocal(SaturatedDensity(curves, temperature, phase)),
    };

    public static readonly FluidProperty Enthalpy = new("h", "J/mol", "enthalpy")
    {
        StateProperty = StateProperty.Enthalpy,
        Requires = Requires.ReferenceState,
        Formula = (_, in point) => point.Enthalpy,
        Slopes = PartialDerivatives.OfEnthalpy,
    };

    public static readonly FluidProperty Entropy = new("s", "J/(mol K)", "entropy")
    {
        StateProperty = StateProperty.Entropy,
        Requires = Requires.ReferenceState,
        Formula = (_, in point) => point.Entropy,
        Slopes = PartialDerivatives.OfEntropy,
    };

    public static readonly FluidProperty Quality = new("Q", "1", "vapour fraction", "quality")
    {
        StateProperty = StateProperty.Quality,
        Formula = (_, in point) => point.Quality,
    };

    /// <summary>The dew temperature less the bubble temperature, both at the bubble point's pressure.</summary>
    public static readonly FluidProperty Glide = new("glide", "K", "temperature glide")
    {
        Requires = Requires.Saturation,
        OfVaporization = Temperature,
        IsDifference = true,
    };

    // In the order of the tool's help. The two members of each InputPair stand in the pair's order.
    private static readonly FluidProperty[] Rows =
    [
        Temperature,
        Pressure,
        Density,
        Enthalpy,
        Entropy,
        new("u", "J/mol", "internal energy")
        {
            StateProperty = StateProperty.InternalEnergy,
            Requires = Requires.ReferenceState,
            Formula = StateFormulas.InternalEnergy,
            Slopes = PartialDerivatives.OfInternalEnergy,
        },
        new("g", "J/mol", "Gibbs energy")
        {
            StateProperty = StateProperty.GibbsEnergy,
            Requires = Requires.ReferenceState,
            Formula = StateFormulas.GibbsEnergy,
            Slopes = PartialDerivatives.OfGibbsEnergy,
        },
        new("a", "J/mol", "Helmholtz energy")
        {
            StateProperty = StateProperty.HelmholtzEnergy,
            Requires = Requires.ReferenceState,
            Formula = StateFormulas.HelmholtzEnergy,
            Slopes = PartialDerivatives.OfHelmholtzEnergy,
        },
        new("cv", "J/(mol K)", "isochoric heat capacity")
        {
            StateProperty = StateProperty.IsochoricHeatCapacity,
            Requires = Requires.IdealGas | Requires.OnePhase,
            Formula = StateFormulas.IsochoricHeatCapacity,
            Slopes = PartialDerivatives.OfIsochoricHeatCapacity,
        },
        new("cp", "J/(mol K)", "isobaric heat capacity")
        {
            StateProperty = StateProperty.IsobaricHeatCapacity,
            Requires = Requires.IdealGas | Requires.OnePhase,
            Formula = StateFormulas.IsobaricHeatCapacity,
            Slopes = PartialDerivatives.OfIsobaricHeatCapacity,
        },
        new("w", "m/s", "speed of sound", "sound speed")
        {
            StateProperty = StateProperty.SpeedOfSound,
            Requires = Requires.IdealGas | Requires.OnePhase,
            Formula = StateFormulas.SpeedOfSound,
            Slopes = PartialDerivatives.OfSpeedOfSound,
        },
        new("Z", "1", "compressibility factor")
        {
            StateProperty = StateProperty.CompressibilityFactor,
            Formula = StateFormulas.CompressibilityFactor,
            Slopes = PartialDerivatives.OfCompressibilityFactor,
        },
        Quality,
        new("alphar", "1", "reduced residual Helmholtz energy")
        {
            StateProperty = StateProperty.ResidualHelmholtzEnergy,
            Requires = Requires.OnePhase,
            Formula = (_, in point) => point.A00,
        },
        new("pip", "1", "phase identification parameter")
        {
            StateProperty = StateProperty.PhaseIdentificationParameter,
            Requires = Requires.OnePhase | Requires.ThirdDerivatives,
            Formula = StateFormulas.PhaseIdentificationParameter,
        },
        new("gruneisen", "1", "Grüneisen parameter")
        {
            StateProperty = StateProperty.GruneisenParameter,
            Requires = Requires.IdealGas | Requires.OnePhase,
            Formula = (_, in point) => point.ThermalPressure / point.ReducedCv,
        },
        new("B", "m3/mol", "second virial coefficient")
        {
            StateProperty = StateProperty.SecondVirialCoefficient,
            DependsOnTemperatureAlone = true,
            Formula = StateFormulas.SecondVirial,
        },
        new("C", "m6/mol2", "third virial coefficient")
        {
            StateProperty = StateProperty.ThirdVirialCoefficient,
            DependsOnTemperatureAlone = true,
            Formula = StateFormulas.ThirdVirial,
        },
        new("D", "m9/mol3", "fourth virial coefficient")
        {
            StateProperty = StateProperty.FourthVirialCoefficient,
            DependsOnTemperatureAlone = true,
            Formula = StateFormulas.FourthVirial,
        },
        new("Ba", "m3/mol", "second acoustic virial coefficient")
        {
            StateProperty = StateProperty.AcousticVirialCoefficient,
            Requires = Requires.IdealGas,
            DependsOnTemperatureAlone = true,
            Formula = StateFormulas.AcousticVirial,
        },
        new("fundamental_derivative", "1", "fundamental derivative of gas dynamics")
        {
            StateProperty = StateProperty.FundamentalDerivative,
            Requires = Requires.IdealGas | Requires.OnePhase | Requires.ThirdDerivatives,
            Formula = StateFormulas.FundamentalDerivative,
        },
        new("joule_thomson", "K/Pa", "Joule-Thomson coefficient")
        {
            StateProperty = StateProperty.JouleThomsonCoefficient,
            Requires = Requires.IdealGas | Requires.OnePhase,
            Formula = StateFormulas.JouleThomsonCoefficient,
        },
        new("kappa_T", "1/Pa", "isothermal compressibility")
        {
            StateProperty = StateProperty.IsothermalCompressibility,
            Requires = Requires.OnePhase,
            Formula = StateFormulas.IsothermalCompressibility,
            FromLiquidCurve = (curves, temperature, pressure) => curves.IsothermalCompressibility(temperature, pressure),
        },
        new("alpha_p", "1/K", "isobaric expansivity")
        {
            StateProperty = StateProperty.IsobaricExpansivity,
            Requires = Requires.OnePhase,
            Formula = StateFormulas.IsobaricExpansivity,
            FromLiquidCurve = (curves, temperature, pressure) => curves.IsobaricExpansivity(temperature, pressure),
        },
        new("fugacity", "Pa", "fugacity")
        {
            StateProperty = StateProperty.Fugacity,
            Formula = StateFormulas.Fugacity,
        },
        new("viscosity", "Pa s", "dynamic viscosity", "η") { Correlation = CorrelatedProperty.Viscosity },
        new("conductivity", "W/(m K)", "thermal conductivity", "λ") { Correlation = CorrelatedProperty.ThermalConductivity },
        Volume,
        new("alpha0", "1", "reduced ideal-gas Helmholtz energy")
        {
            StateProperty = StateProperty.IdealGasHelmholtzEnergy,
            Requires = Requires.ReferenceState | Requires.OnePhase,
            Formula = StateFormulas.IdealGasHelmholtzEnergy,
        },
        new("cp0", "J/(mol K)", "ideal-gas heat capacity")
        {
            StateProperty = StateProperty.IdealGasHeatCapacity,
            Requires = Requires.IdealGas,
            DependsOnTemperatureAlone = true,
            Formula = StateFormulas.IdealGasHeatCapacity,
        },
        Saturated(Phase.Liquid, Density, "ρL", "ρ'", "rho'"),
        Saturated(Phase.Vapor, Density, "ρV", "ρ''", "rho''"),
        Saturated(Phase.Liquid, Enthalpy, "h'"),
        Saturated(Phase.Vapor, Enthalpy, "h''"),
        Saturated(Phase.Liquid, Entropy, "s'"),
        Saturated(Phase.Vapor, Entropy, "s''"),
        new("surface_tension", "N/m", "surface tension", "σ")
        {
            Requires = Requires.Saturation,
            DependsOnTemperatureAlone = true,
            Correlation = CorrelatedProperty.SurfaceTension,
        },
        Saturated(Phase.Liquid, Volume, "v'"),
        Saturated(Phase.Vapor, Volume, "v''"),
        new("hfg", "J/mol", "enthalpy of vaporization", "latent heat") { Requires = Requires.Saturation, OfVaporization = Enthalpy },
        new("dielectric_constant", "1", "dielectric constant", "dielectric", "permittivity")
        {
            Correlation = CorrelatedProperty.DielectricConstant,
        },
        new("melting_pressure", "Pa", "melting pressure")
        {
            DependsOnTemperatureAlone = true,
            Correlation = CorrelatedProperty.MeltingPressure,
        },
        new("sublimation_pressure", "Pa", "sublimation pressure")
        {
            DependsOnTemperatureAlone = true,
            Correlation = CorrelatedProperty.SublimationPressure,
        },
        Glide,
    ];

    /// <summary>The rows, and each property of a state once more for the saturated liquid and vapour: <c>cpL</c>, <c>cpV</c>.</summary>
    public static readonly IReadOnlyList<FluidProperty> All = [.. Rows, .. OtherSaturatedRows()];

    private static readonly Dictionary<string, FluidProperty> BySymbol = All.ToDictionary(row => row.Symbol, StringComparer.Ordinal);

    private static readonly FluidProperty?[] ByStateProperty = IndexByStateProperty();

    /// <summary>The row that a member of the public enumeration stands for.</summary>
    public static FluidProperty Of(StateProperty property)
    {
        FluidProperty? row = (uint)property < (uint)ByStateProperty.Length ? ByStateProperty[(int)property] : null;
        return row ?? throw new ArgumentOutOfRangeException(nameof(property), property, "There is no such property.");
    }

    public static FluidProperty? WithSymbol(string symbol) => BySymbol.GetValueOrDefault(symbol);

    private static FluidProperty?[] IndexByStateProperty()
    {
        FluidProperty?[] rows = new FluidProperty?[All.Count];
        foreach (FluidProperty row in All)
        {
            if (row.StateProperty is { } property)
            {
                rows[(int)property] = row;
            }
        }

        return rows;
    }

    private static List<FluidProperty> OtherSaturatedRows()
    {
        List<FluidProperty> saturated = [];
        foreach (FluidProperty row in Rows)
        {
            bool isListed = Array.Exists(Rows, other => other.OfSaturatedPhase?.Property == row);
            bool isOfSolid = row.Correlation is CorrelatedProperty.MeltingPressure or CorrelatedProperty.SublimationPressure;
            if (!isListed && !row.Needs(Requires.Saturation) && row != Quality && !isOfSolid)
            {
                saturated.Add(Saturated(Phase.Liquid, row));
                saturated.Add(Saturated(Phase.Vapor, row));
            }
        }

        // CV has always meant cv. The vapour's C is the liquid's, since it depends on the temperature alone.
        saturated.RemoveAll(each => Array.Exists(Rows, row => row.Symbol.Equals(each.Symbol, StringComparison.OrdinalIgnoreCase)));
        return saturated;
    }

    private static FluidProperty Saturated(Phase phase, FluidProperty property, params string[] aliases)
    {
        string symbol = property.Symbol + (phase == Phase.Liquid ? "L" : "V");
        string description = $"saturated {(phase == Phase.Liquid ? "liquid" : "vapour")} {property.Description}";
        return new FluidProperty(symbol, property.SIUnit, description, aliases)
        {
            Requires = Requires.Saturation,
            OfSaturatedPhase = (phase, property),
        };
    }

    private static CurveValue SaturatedDensity(CurveEvaluator curves, double temperature, Phase phase) =>
        phase == Phase.Liquid ? curves.SaturatedLiquidDensity(temperature) : curves.SaturatedVaporDensity(temperature);

    private static CurveValue Reciprocal(CurveValue density) => density with { Value = 1 / density.Value };
}
