using System.Text.Json;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads one viscosity model, all of whose types are known.</summary>
internal static class ViscosityReader
{
    public static Correlation Read(JsonObjectReader model, CriticalConstants reducing)
    {
        bool isWhole = model.Has(ModelTypes.Hardcoded) || ModelTypes.IsWholeViscosity(model.Node?[ModelTypes.Type]?.Text);
        string? nameOfWhole = isWhole ? model.NameOf() : null;
        if (BuiltInRoutines.Viscosities.Named(nameOfWhole) is { } routine)
        {
            return routine is AdditiveViscosity additive
                ? additive with { Code = "VS0", Potential = ReadPotential(model, reducing) }
                : routine with { Code = "VS0" };
        }

        return nameOfWhole switch
        {
            ModelTypes.CorrespondingStates =>
                SharedKeys.ReadCorrespondingStates(model, CorrelatedProperty.Viscosity, ReadPotential(model, reducing)),
            ModelTypes.Chung => ReadChung(model),
            ModelTypes.ResidualEntropy => ReadEntropyScaled(model, ReadPotential(model, reducing)),
            null => ReadAdditive(model, ReadPotential(model, reducing), reducing.MolarMass),
            string type => throw CorrelationFaults.NotReadable(type),
        };
    }

    /// <summary>The σ and ε/k that CoolProp takes from a model. Unless both are there, it estimates both.</summary>
    public static LennardJones PotentialOf(JsonSyntax? model, CriticalConstants reducing) =>
        (model?["sigma_eta"], model?["epsilon_over_k"]) is ({ Kind: JsonValueKind.Number } sigma, { Kind: JsonValueKind.Number } epsilon)
            ? new LennardJones(sigma.Number, epsilon.Number)
            : LennardJones.Estimate(reducing.Temperature, reducing.Density);

    private static LennardJones ReadPotential(JsonObjectReader model, CriticalConstants reducing)
    {
        bool isStated = model.Has("sigma_eta") && model.Has("epsilon_over_k");
        double? sigma = model.Measure("sigma_eta", SharedKeys.Metre, isStated ? "potential.sigma" : null);
        double? epsilon = model.Measure("epsilon_over_k", UnitKeys.Kelvin, isStated ? "potential.epsilonOverK" : null);
        LennardJones potential = PotentialOf(model.Node, reducing);
        if (!isStated && (sigma ?? epsilon) is not null)
        {
            string key = sigma is null ? "epsilon_over_k" : "sigma_eta";
            model.Report(CorrelationFaults.HalfPotential(key), key);
        }

        return potential;
    }

    private static ChungViscosity ReadChung(JsonObjectReader model)
    {
        model.SkipFixed("kappa", 0);
        return new ChungViscosity
        {
            Property = CorrelatedProperty.Viscosity,
            Code = ModelTypes.Chung,
            CriticalTemperature = model.Required("T_critical", UnitKeys.Kelvin, "criticalTemperature"),
            CriticalDensity = model.Required("rhomolar_critical", UnitKeys.Density, "criticalDensity"),
            MolarMass = model.Required("molar_mass", UnitKeys.MolarMass, "molarMass"),
            AcentricFactor = model.Required("acentric", UnitKeys.None, "acentricFactor"),
            DipoleMoment = model.Required("dipole_moment_D", "Debye", "dipoleMoment"),
        };
    }

    private static EntropyScaledViscosity ReadEntropyScaled(JsonObjectReader model, LennardJones potential)
    {
        model.SkipFixed("x_crossover", EntropyScaledViscosity.Crossover);
        return new EntropyScaledViscosity
        {
            Property = CorrelatedProperty.Viscosity,
            Code = ModelTypes.ResidualEntropy,
            Potential = potential,
            Coefficient = model.Number("C", "coefficient"),
            CriticalEntropyDensity = model.Number("rhosr_critical", "criticalEntropyDensity"),
            Liquid = Cubic("c_liq", "liquid"),
            Vapor = Cubic("c_vap", "vapor"),
        };

        ValueList<double> Cubic(string key, string field)
        {
            JsonTable table = JsonTable.Read(model, [key], length: 4);
            return [.. Enumerable.Range(0, table.Count).Select(i => table.Number(key, i, model.Place, $"{field}[{i}]"))];
        }
    }

    private static AdditiveViscosity ReadAdditive(JsonObjectReader model, LennardJones potential, double molarMass)
    {
        JsonObjectReader? initial = model.OptionalObject("initial_density");
        string? initialType = initial?.NameOf();

        // Files that have no use for σ hold an enormous placeholder in its place.
        if (initialType == ModelTypes.RainwaterFriend && model.Has("sigma_eta") && double.IsInfinity(potential.MolarVolume))
        {
            model.Report(FileFaults.NotFinite("cube of 'sigma_eta'"), "sigma_eta");
        }

        JsonObjectReader higher = model.Part("higher_order", "residual");
        (ResidualViscosity residual, string code) = higher.NameOf() switch
        {
            string name when BuiltInRoutines.ResidualViscosities.Named(name) is { } routine => (routine(molarMass), "VS0"),
            ModelTypes.Friction => (FrictionKeys.Read(higher), "VS4"),
            ModelTypes.FreeVolume => (ReadFreeVolume(higher), "VS1"),
            ModelTypes.Missing => (new RationalViscosity(), "VS1"),
            string type => throw CorrelationFaults.NotReadable(type),
        };
        return new AdditiveViscosity
        {
            Property = CorrelatedProperty.Viscosity,
            Code = code,
            Potential = potential,
            Dilute = ReadDilute(model.Part("dilute", "dilute")),
            SecondVirial = initialType == ModelTypes.RainwaterFriend && initial is not null
                ? ReadSecondVirial(initial.Describing(model.Place.Part("secondVirial")), potential)
                : null,
            InitialDensity = initialType == ModelTypes.Empirical && initial is not null
                ? ReadEmpirical(initial.Describing(model.Place.Part("initialDensity")))
                : null,
            Residual = residual,
        };
    }

    private static DiluteViscosity ReadDilute(JsonObjectReader dilute) => dilute.NameOf() switch
    {
        string name when BuiltInRoutines.DiluteViscosities.Named(name) is { } routine => routine,
        ModelTypes.Powers => new FittedDiluteViscosity { Series = ReadSeries(dilute, "series", isReduced: false) },
        ModelTypes.ReducedPowers => new FittedDiluteViscosity { Series = ReadSeries(dilute, "series", isReduced: true) },
        ModelTypes.CrossSection => new CrossSectionViscosity
        {
            Coefficient = dilute.Number("C", "coefficient"),
            CrossSection = ReadSeries(dilute, "crossSection", isReduced: true),
        },
        ModelTypes.CollisionIntegral =>
            new FittedDiluteViscosity { ChapmanEnskog = ReadChapmanEnskog(dilute.Describing(dilute.Place.Part("chapmanEnskog"))) },
        ModelTypes.KineticTheory or ModelTypes.Missing => new KineticDiluteViscosity(),
        string type => throw CorrelationFaults.NotReadable(type),
    };

    private static ChapmanEnskogTerm ReadChapmanEnskog(JsonObjectReader dilute)
    {
        double coefficient = dilute.Number("C", "n");
        double molarMass = dilute.Required("molar_mass", UnitKeys.MolarMass, "molarMass");
        (Citation citation, ValidityRange range) = dilute.Describing(dilute.Place.Part("collisionIntegral")).ReadSource();
        CollisionIntegral integral =
            new() { Citation = citation, Range = range, Terms = ViscosityColumns.Dilute.ReadMonomials(dilute, dilute.Place, "terms") };
        return new ChapmanEnskogTerm(coefficient, 0.5, integral) { MolarMass = molarMass };
    }

    private static TemperatureSeries ReadSeries(JsonObjectReader dilute, string field, bool isReduced) => new()
    {
        ReducingTemperature = isReduced ? dilute.Required("T_reducing", UnitKeys.Kelvin, $"{field}.reducingTemperature") : 1,
        Terms = ViscosityColumns.Dilute.ReadMonomials(dilute, dilute.Place.Part(field), "terms"),
    };

    private static TemperatureSeries ReadSecondVirial(JsonObjectReader initial, LennardJones potential) => new()
    {
        Scale = potential.MolarVolume,
        ReducingTemperature = potential.EpsilonOverK,
        Terms = ViscosityColumns.SecondVirial.ReadMonomials(initial, initial.Place, "terms"),
    };

    private static DensitySeries ReadEmpirical(JsonObjectReader initial) => new()
    {
        ReducingTemperature = initial.Required("T_reducing", UnitKeys.Kelvin, "reducingTemperature"),
        ReducingDensity = initial.Required("rhomolar_reducing", UnitKeys.Density, "reducingDensity"),
        Terms = ViscosityColumns.Empirical.ReadDensityTerms(initial, initial.Place, "terms"),
    };

    private static RationalViscosity ReadFreeVolume(JsonObjectReader higher)
    {
        RationalViscosity model = new()
        {
            ReducingTemperature = higher.Required("T_reduce", UnitKeys.Kelvin, "reducingTemperature"),
            ReducingDensity = higher.Required("rhomolar_reduce", UnitKeys.Density, "reducingDensity"),
            Terms = ViscosityColumns.Polynomial.ReadDensityTerms(higher, higher.Place, "terms"),
            FreeVolume = ViscosityColumns.FreeVolume.ReadDensityTerms(higher, higher.Place, "freeVolume"),
            ClosePacked = ViscosityColumns.ClosePacked.ReadMonomials(higher, higher.Place, "closePacked"),
            ClosePackedDenominator = ViscosityColumns.ClosePackedDenominator.ReadMonomials(higher, higher.Place, "closePackedDenominator"),
        };

        // CoolProp requires all these keys, so files fill those that they do not need with zeros and ones.
        if (model.FreeVolume.All(term => term.N == 0))
        {
            return model with { FreeVolume = [], ClosePacked = [], ClosePackedDenominator = [] };
        }

        return model.ClosePackedDenominator is [{ N: 1, T: 0 }] ? model with { ClosePackedDenominator = [] } : model;
    }
}
