using FluidFiles.Model;
using static FluidFiles.CorrelatedProperty;

namespace FluidFiles.Tests.Kinds;

/// <summary>One sample of every kind. Most add invented coefficients to the equation of C4F10.</summary>
internal static class KindSamples
{
    /// <summary>C4F10 with a correlation in each of the FLD layouts.</summary>
    public static Fluid WithTransport { get; } = TransportSamples.Load(TransportSamples.Complete).Fluid;

    private static Fluid Butane { get; } = FluidFile.Load("C4F10").Fluid;

    public static IReadOnlyList<KindSample> All { get; } = [.. Terms(), .. Equations(), .. Curves(), .. Viscosities(), .. Conductivities()];

    private static MultiparameterEquation Equation => (MultiparameterEquation)Butane.Equations[0] with { RestatedIdealGas = null };

    private static LennardJones Potential => new(0.6e-9, 250);

    private static KindSample[] Terms() =>
    [
        Residual(new PowerTerm(1e-3, 1.5, 3, 2)),
        Residual(new GaussianTerm(1e-3, 1.5, 3, 1.1, 1.2, 1.3, 0.8)),
        Residual(new DoubleExponentialTerm(1e-3, 1.5, 3, 1, 2, 1, 1.7)),
        Residual(new GaoBTerm(1e-3, 1.5, 3, -1.1, 1.2, 1.3, 0.8, 1.4)),
        Residual(new NonAnalyticTerm(-1e-3, 3.5, 0.85, 0.3, 0.32, 0.2, 28, 700)),
        Residual(new AssociatingTerm(2, 0.5, 3, 1e-4, 0.05)),
        Ideal(new HeatCapacityTerm(1e-3, 1.5)),
        Ideal(new PlanckEinsteinTerm(0.5, 900)),
        Ideal(new GeneralizedPlanckEinsteinTerm(0.5, 900, 1, 1)),
    ];

    // Some equations use the reducing point only to scale their variables.
    private static KindSample[] Equations() =>
    [
        OfEquation("C4F10", "g"),
        OfEquation("R1216-peng-robinson", "reducingDensity", "acentricFactor"),
        OfEquation("C3F8-martin-hou", "reducingDensity"),
        OfEquation("C3F8-bwr", "reducingDensity", "reducingTemperature"),
        OfEquation("F4H5-saft-vr", "reducingDensity", "reducingTemperature"),
    ];

    private static KindSample[] Curves() =>
    [
        OfCorrelation(Butane.Correlations[0]),
        OfCorrelation(Shipped<FrostKalkwarfPressure>("R1216-frost-kalkwarf")),
        OfCorrelation(Shipped<ScalingLawDensity>("R1216-frost-kalkwarf")),
        OfCorrelation(Shipped<DensityPolynomial>("C3F8-polynomial")),
        OfCorrelation(Shipped<TaitDensity>("F4H5-tait")),
        OfCorrelation(Transport<FluidFiles.Model.SurfaceTension>()),
        OfCorrelation(Transport<SolidBoundary>()),
        OfCorrelation(Transport<DielectricPolarization>()),
        OfCorrelation(new WaterPermittivity
        {
            Property = DielectricConstant,
            ReducingTemperature = 400,
            ReducingDensity = 2500,
            Terms = [new(0.9, 0.25, 1)],
            DivergentTerms = [new(0.002, 228, 1) { E = 1.2 }],
        }),
    ];

    private static KindSample[] Viscosities()
    {
        AdditiveViscosity additive = Transport<AdditiveViscosity>();
        FrictionViscosity friction =
            WithTransport.Correlations.OfType<AdditiveViscosity>().Select(each => each.Residual).OfType<FrictionViscosity>().First();
        KindSample Dilute(DiluteViscosity part) => OfPart(part, additive with { Dilute = part }, "dilute");
        KindSample Dense(ResidualViscosity part) => OfPart(part, additive with { Residual = part }, "residual");

        // The formula of hydrogen overflows at the mass densities of C4F10.
        KindSample hydrogen = Dense(new HydrogenResidualViscosity());
        return
        [
            OfCorrelation(additive),
            Dilute(new FittedDiluteViscosity { Series = new() { Scale = 1e-6, ReducingTemperature = 300, Terms = [new(12, 0.9)] } }),
            Dilute(new KineticDiluteViscosity()),
            Dilute(new CrossSectionViscosity { Coefficient = 1e-6, CrossSection = new() { Terms = [new(1, 0), new(100, -1)] } }),
            Dilute(new CarbonDioxideDiluteViscosity()),
            Dense(new RationalViscosity { Scale = 1e-6, ReducingTemperature = 400, ReducingDensity = 2500, Terms = [new(9, -1, 2)] }),
            Dense(friction) with { UnusedKeys = ["c2", "t"] },
            Dense(new CarbonDioxideResidualViscosity()),
            Dense(new YoungloveViscosity
            {
                Initial = [0.2, 0.1, 1.4, 170],
                Dense = [-9, 400, 8, -900, 0.1, 20, 900],
                ReducingDensity = 2600,
            }),
            hydrogen with { Fluid = hydrogen.Fluid.WithValue("equations[0].molarMass", 0.01) },
            OfCorrelation(PublishedTransport.Of(PublishedFormulation.HeavyWaterViscosity1984) with { ReducingDensity = 9000 }),
            OfCorrelation(Transport<ProgramViscosity>()) with { UnusedKeys = ["reducingDensity"] },
            OfCorrelation(Transport<CorrespondingStates>()) with { UnusedKeys = ["reducingTemperature", "reducingDensity"] },
            OfCorrelation(new WaterTransport { Property = Viscosity, Formulation = WaterFormulation.Viscosity1985 }),
            OfCorrelation(new ChungViscosity
            {
                Property = Viscosity,
                CriticalTemperature = 386,
                CriticalDensity = 2600,
                MolarMass = 0.238,
                AcentricFactor = 0.37,
                DipoleMoment = 1.5,
            }),
            OfCorrelation(new EntropyScaledViscosity
            {
                Property = Viscosity,
                Potential = Potential,
                Coefficient = 1.1,
                CriticalEntropyDensity = -25000,
                Liquid = [0.6, 0.4],
                Vapor = [0, 1.2],
            }),
        ];
    }

    private static KindSample[] Conductivities()
    {
        AdditiveConductivity additive = Transport<AdditiveConductivity>();
        CrossoverEnhancement crossover = Assert.IsType<CrossoverEnhancement>(additive.Enhancement);
        ShiftedSeries variables = new() { ReducingTemperature = 386, ReducingDensity = 2600 };
        EmpiricalEnhancement empirical = new()
        {
            Factor = variables with { Terms = [new(0.005, 0.1, 1, 0.1, 1)] },
            Exponent = variables with { Terms = [new(-0.7, -0.5, 2, 0.1, 2)] },
        };
        return
        [
            OfCorrelation(additive with { Enhancement = null }),
            OfCorrelation(new ChungConductivity { Property = ThermalConductivity, Constants = new(386, 2600, 0.238027, 0.37, 1.5) }),
            OfCorrelation(new YoungloveConductivity
            {
                Property = ThermalConductivity,
                Potential = Potential,
                Coefficient = 0.4,
                CollisionIntegral = CollisionIntegral.LennardJones,
                Internal = [1.5, -0.2],
                Dense = [0.004, 1, -60, 1e-4, 0.02, 9, -0.1, 30],
                Critical = [30, 3, 0.7, 0.6, 7e-10, 1.38e-23],
                Viscosity = [0.2, 0.1, 1.4, 170, -9, 400, 8, -900, 0.1, 20, 900],
            }),
            OfPart(crossover, additive, "enhancement") with { UnusedKeys = ["z", "c"] },
            OfPart(empirical, additive with { Enhancement = empirical }, "enhancement"),
            OfPart(new AmmoniaEnhancement(), additive with { Enhancement = new AmmoniaEnhancement() }, "enhancement"),
        ];
    }

    private static T Shipped<T>(string name) => FluidFile.Load(name).Fluid.Correlations.OfType<T>().First();

    private static T Transport<T>() => WithTransport.Correlations.OfType<T>().First();

    private static KindSample Residual(ResidualTerm term)
    {
        EquationOfState equation = Equation with { Terms = [.. Equation.Terms, term] };
        return new(term, Butane with { Equations = [equation] }, $"equations[0].terms[{Equation.Terms.Count}]");
    }

    private static KindSample Ideal(IdealGasTerm term)
    {
        IdealGas gas = Assert.IsType<IdealGas>(Equation.IdealGas);
        EquationOfState equation = Equation with { IdealGas = gas with { Terms = [.. gas.Terms, term] } };
        return new(term, Butane with { Equations = [equation] }, $"equations[0].idealGas.terms[{gas.Terms.Count}]");
    }

    // Both outside formats refuse an equation without an ideal gas, which would hide what they make of its kind.
    private static KindSample OfEquation(string name, params string[] unusedKeys)
    {
        Fluid fluid = FluidFile.Load(name).Fluid;
        EquationOfState equation = fluid.Equations[0] with { IdealGas = new() { Terms = [new HeatCapacityTerm(12, 0)] } };
        fluid = fluid with { Equations = [equation with { RestatedIdealGas = null }], ReferenceState = ReferenceState.NormalBoilingPoint };
        return new(equation, fluid, "equations[0]") { UnusedKeys = [.. unusedKeys, "molarMass"] };
    }

    // A conductivity's critical enhancement needs a viscosity beside it.
    private static KindSample OfCorrelation(Correlation correlation)
    {
        IEnumerable<Correlation> others = Butane.Correlations.Append(Transport<AdditiveViscosity>());
        ValueList<Correlation> all =
            [.. others.Where(each => each.Property != correlation.Property).Append(correlation).OrderBy(each => each.Property)];
        int index = all.Index().Single(each => each.Item.Property == correlation.Property).Index;
        return new(correlation, Butane with { Correlations = all }, $"correlations[{index}]", correlation.Property);
    }

    private static KindSample OfPart(object part, Correlation whole, string key)
    {
        KindSample sample = OfCorrelation(whole);
        return sample with { Part = part, Path = $"{sample.Path}.{key}" };
    }
}
