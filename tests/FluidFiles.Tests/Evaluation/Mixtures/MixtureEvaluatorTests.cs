using FluidFiles.Evaluation.Mixtures;

namespace FluidFiles.Tests.Evaluation.Mixtures;

public sealed class MixtureEvaluatorTests
{
    private static readonly MixtureLibrary Library = new();
    private static readonly Mixture R410A = Library.Load("R410A.mix");
    private static readonly MixtureEvaluator R407C = Library.Load("R407C.mix").CreateEvaluator();

    [Fact]
    public void Differentiate_ByAmounts_AgreesWithDifferences()
    {
        const double Step = 1e-5;
        double[] densities = [3000, 2500, 6500];
        MixturePhase phase = PhaseAt(280, densities);
        for (int j = 0; j < densities.Length; j++)
        {
            MixturePhase above = PhaseAt(280, Scaled(j, 1 + Step));
            MixturePhase below = PhaseAt(280, Scaled(j, 1 - Step));
            double width = 2 * Step * densities[j];

            Close.Relative(Slope(each => each.Density * each.Residual.A00), phase.Potential[j], 1e-8);
            Close.Relative(Slope(each => each.Density * each.Residual.A10), phase.PotentialByTau[j], 1e-8);
            Close.Relative(Slope(each => each.Density * each.Compressibility), phase.PressureSlope[j], 1e-7);
            Assert.All(densities, (_, i) => Close.Relative(phase.Density * Slope(each => each.Potential[i]), phase.Hessian(i, j), 1e-7));

            double Slope(Func<MixturePhase, double> value) => (value(above) - value(below)) / width;
        }

        double[] Scaled(int j, double factor) => [.. densities.Select((density, i) => i == j ? factor * density : density)];
    }

    [Fact]
    public void Homogeneous_EntropyAndPressure_ObeyMaxwellsRelation()
    {
        const double Step = 1e-4;
        const double Volume = 1e-2;
        MixtureEvaluator blend = (R410A with { GasConstant = MixtureGasConstant.Codata }).CreateEvaluator();
        MixtureState At(double temperature, double volume) => blend.Homogeneous(temperature, 1 / volume);

        double entropyRise = At(300, Volume * (1 + Step)).Entropy - At(300, Volume * (1 - Step)).Entropy;
        double pressureRise = At(300.01, Volume).Pressure - At(299.99, Volume).Pressure;

        Close.Relative(pressureRise / 0.02, entropyRise / (2 * Step * Volume), 2e-8);
    }

    [Fact]
    public void At_OneComponentAlone_IsThePureFluid()
    {
        Mixture alone = Library.Mix(["R32", "R134a"], [0, 1]) with { GasConstant = MixtureGasConstant.Mean };
        Evaluator pure = alone.Components[1].CreateEvaluator();
        MixtureEvaluator mixture = alone.CreateEvaluator();
        State expected = pure.AtTemperatureAndQuality(280, 0.3);

        MixtureState state = mixture.At(InputPair.PressureEnthalpy, expected.Pressure, expected.Enthalpy);

        Close.Relative(expected.Density, state.Density, 1e-9);
        Close.Relative(expected.Entropy, state.Entropy, 1e-10);
        Assert.Equal([0, 1], state.Vapor.MoleFractions);
        Close.Relative(pure.CriticalPoint.Temperature, mixture.CriticalPoint.Temperature, 1e-6);
        Assert.Equal(EvaluationFailure.Ambiguous, FailureOf(() => mixture.At(InputPair.TemperaturePressure, 280, state.Pressure)));
    }

    [Fact]
    public void At_ComponentsInAnotherOrder_GiveTheSameState()
    {
        MixtureState one = Library.Mix(["R32", "R1234yf"], [0.7, 0.3]).CreateEvaluator().At(InputPair.TemperatureQuality, 280, 0.4);
        MixtureState other = Library.Mix(["R1234yf", "R32"], [0.3, 0.7]).CreateEvaluator().At(InputPair.TemperatureQuality, 280, 0.4);

        Close.Relative(one.Pressure, other.Pressure, 1e-10);
        Close.Relative(one.Vapor.MoleFractions[0], other.Vapor.MoleFractions[1], 1e-10);
    }

    [Fact]
    public void WithMoleFractions_IsTheEvaluatorOfThoseFractions()
    {
        MixtureEvaluator expected = Library.Mix(R407C.Mixture.Components, [0.2, 0.3, 0.5]).CreateEvaluator();

        Assert.Equal(expected.GlideAtPressure(1e6), R407C.WithMoleFractions(0.2, 0.3, 0.5).GlideAtPressure(1e6));
        Assert.Throws<ArgumentException>(() => R407C.WithMoleFractions(0.3, 0.3, 0.3));
        Assert.Throws<ArgumentException>(() => R407C.WithMoleFractions(0.5, 0.5));
        Assert.Throws<ArgumentException>(() => R407C.WithMoleFractions(-0.1, 0.6, 0.5));
    }

    /// <summary>The isotherm has a root at 6963 mol/m³ with a lower Gibbs energy, which CoolProp 8.0.0 returns.</summary>
    [Fact]
    public void At_LiquidWhoseIsothermHasAFalseRoot_IsTheLiquid()
    {
        MixtureState state = R410A.CreateEvaluator().At(InputPair.TemperaturePressure, 280, 3e6);

        Assert.Equal(Phase.Liquid, state.Phase);
        Assert.Equal(15895, state.Density, 1.0);
    }

    [Fact]
    public void At_TwoPhases_AddUpToTheWhole()
    {
        MixtureState state = R407C.At(InputPair.PressureQuality, 1e6, 0.25);
        MixtureState liquid = state.Liquid;
        MixtureState vapor = state.Vapor;

        Close.Relative(double.Lerp(liquid.Enthalpy, vapor.Enthalpy, 0.25), state.Enthalpy, 1e-11);
        Close.Relative(double.Lerp(liquid.Entropy, vapor.Entropy, 0.25), state.Entropy, 1e-11);
        Close.Relative(double.Lerp(1 / liquid.Density, 1 / vapor.Density, 0.25), 1 / state.Density, 1e-11);
        Assert.Equal(EvaluationFailure.Undefined, FailureOf(() => state.FugacityCoefficients));
        Assert.Equal(EvaluationFailure.Undefined, FailureOf(() => state.Overall.IsobaricHeatCapacity));
        Assert.Equal(
            EvaluationFailure.Undefined,
            FailureOf(() => state.Overall.Derivative(StateProperty.Density, StateProperty.Pressure, StateProperty.Enthalpy)));
    }

    /// <summary>The values are those of the pseudo-pure fluids of these names in CoolProp 8.0.0, which were fitted to this model.</summary>
    [Theory]
    [InlineData("R410A.mix", 344.494, 4.9012e6)]
    [InlineData("R407C.mix", 359.345, 4.6317e6)]
    public void CriticalPoint_IsThatOfThePseudoPureFluid(string name, double temperature, double pressure)
    {
        MixtureEvaluator blend = Library.Load(name).CreateEvaluator();

        Close.Relative(temperature, blend.CriticalPoint.Temperature, 2e-4);
        Close.Relative(pressure, blend.CriticalPoint.Pressure, 2e-3);
    }

    [Fact]
    public void CriticalPoint_IsOnTheLimitOfStability()
    {
        MixtureEvaluator blend = Library.Mix(["R32", "R134a"], [0.5, 0.5]).CreateEvaluator();
        MixturePhase phase = new(blend.Feed.Model);
        phase.SetComposition([0.5, 0.5]);
        phase.Evaluate(blend.CriticalPoint.Temperature, blend.CriticalPoint.Density);
        phase.Differentiate();

        double determinant = ((2 + phase.Hessian(0, 0)) * (2 + phase.Hessian(1, 1))) - (phase.Hessian(0, 1) * phase.Hessian(0, 1));

        Assert.Equal(0, determinant, 1e-5);
    }

    [Fact]
    public void Envelope_RunsFromTheDewPointsToTheBubblePoints()
    {
        IReadOnlyList<MixtureState> curve = Assert.Single(R407C.Envelope.Curves);

        Assert.Equal([Phase.Vapor, Phase.Supercritical, Phase.Liquid], curve.Select(point => point.Phase).Distinct());
        Assert.Equal(curve.Max(point => point.Temperature), R407C.Envelope.Cricondentherm.Temperature);
        Assert.Equal(curve.Max(point => point.Pressure), R407C.Envelope.Cricondenbar.Pressure);
        Assert.All(curve.Where(point => point.Temperature < 350), point =>
            Close.Relative(point.Pressure, R407C.At(InputPair.TemperatureQuality, point.Temperature, point.Quality).Pressure, 1e-9));
    }

    [Fact]
    public void At_BetweenTheCriticalAndTheHighestTemperature_NamesBothDewPoints()
    {
        double temperature = (R407C.CriticalPoint.Temperature + R407C.Envelope.Cricondentherm.Temperature) / 2;

        IReadOnlyList<MixtureState> both = R407C.AllAtQuality(InputPair.TemperatureQuality, temperature, 1);
        EvaluationException failure = Assert.Throws<EvaluationException>(() => R407C.At(InputPair.TemperatureQuality, temperature, 1));

        Assert.Equal(2, both.Count);
        Assert.Equal(EvaluationFailure.Ambiguous, failure.Failure);
        Assert.Contains("2 dew points", failure.Message, StringComparison.Ordinal);
        Assert.Equal(EvaluationFailure.OutOfRange, FailureOf(() => R407C.At(InputPair.TemperatureQuality, temperature, 0)));
    }

    /// <summary>CoolProp 8.0.0 ends on two equal phases here.</summary>
    [OutsideFact(Needs.Corpus)]
    public void At_BubblePointNearTheCriticalPoint_HasTwoDifferentPhases()
    {
        MixtureState bubble = CorpusMixtures.Of("Methane&Ethane", "0.65&0.35").CreateEvaluator().At(InputPair.TemperatureQuality, 235, 0);

        Assert.True(bubble.Density > 1.5 * bubble.Vapor.Density);
    }

    [OutsideFact(Needs.Corpus)]
    public void At_WhereTwoLiquidsForm_FailsByName()
    {
        MixtureEvaluator sour = CorpusMixtures.Of("Methane&HydrogenSulfide", "0.5&0.5").CreateEvaluator();
        MixtureState metastable = sour.Homogeneous(170, 27000);

        Assert.Equal(EvaluationFailure.NotLiquidAndVapor, FailureOf(() => sour.At(InputPair.TemperaturePressure, 170, 10e6)));
        Assert.Equal(EvaluationFailure.NotLiquidAndVapor, FailureOf(() => sour.At(InputPair.TemperatureQuality, 150, 0)));
        Assert.Equal(EvaluationFailure.NotLiquidAndVapor, FailureOf(() => sour.At(InputPair.TemperatureDensity, 170, 27000)));
        Assert.Equal(EvaluationFailure.NotLiquidAndVapor, FailureOf(() => sour.At(InputPair.PressureEnthalpy, 10e6, metastable.Enthalpy)));
    }

    [Theory]
    [InlineData(InputPair.TemperaturePressure, -1, 1e5, EvaluationFailure.InvalidInput)]
    [InlineData(InputPair.TemperatureDensity, 300, double.NaN, EvaluationFailure.InvalidInput)]
    [InlineData(InputPair.PressureQuality, 1e5, 1.5, EvaluationFailure.InvalidInput)]
    [InlineData(InputPair.PressureQuality, 0, 0.5, EvaluationFailure.OutOfRange)]
    [InlineData(InputPair.TemperatureQuality, 400, 0.5, EvaluationFailure.OutOfRange)]
    [InlineData(InputPair.PressureEnthalpy, 1e5, 1e9, EvaluationFailure.NoSolution)]
    [InlineData(InputPair.PressureEntropy, 0, 100, EvaluationFailure.NoSolution)]
    [InlineData(InputPair.EnthalpyEntropy, 2e4, 100, EvaluationFailure.Unavailable)]
    public void At_ImpossibleInputs_FailByName(InputPair pair, double first, double second, EvaluationFailure expected) =>
        Assert.Equal(expected, FailureOf(() => R407C.At(pair, first, second)));

    [Fact]
    public void TryAt_AbsurdInputs_NeverThrowOrGiveAnotherState()
    {
        double[] values = [0, 1e-300, 1e-30, 1e-3, 0.5, 30, 300, 1e5, 1e12, 1e300, -1e5];
        foreach ((InputPair pair, double first, double second) in
            from pair in Enum.GetValues<InputPair>() from first in values from second in values select (pair, first, second))
        {
            bool found = R407C.TryAt(pair, first, second, out MixtureState state, out Diagnostic? reason);

            Assert.True(found ? double.IsFinite(state.Temperature + state.Pressure + state.Density) : reason?.GetFailure() is not null);
        }
    }

    [Fact]
    public void CreateEvaluator_MissingPair_IsNamedOrElseEstimatedAndFlagged()
    {
        Mixture mixture = Library.Mix(["R32", "C4F10"], [0.5, 0.5]);

        EvaluationException failure = Assert.Throws<EvaluationException>(() => mixture.CreateEvaluator());
        MixtureEvaluator estimated = mixture.CreateEvaluator(new MixtureOptions { EstimateMissingPairs = true });

        Assert.Contains($"R32/{mixture.Components[1].Identity.Name}", failure.Message, StringComparison.Ordinal);
        Assert.Equal("FF7520", Assert.Single(estimated.Warnings).Code);
        Assert.Equal("FF7520", estimated.At(InputPair.TemperaturePressure, 350, 1e5).Warning?.Code);
    }

    [Fact]
    public void CreateEvaluator_ComponentWithoutIdealGas_HasEquilibriumButNoEnthalpy()
    {
        Fluid r32 = R410A.Components[0];
        Fluid bare = r32 with { Equations = [r32.Equations[0] with { IdealGas = null }] };
        MixtureEvaluator blend = Library.Mix([bare, R410A.Components[1]], R410A.MoleFractions).CreateEvaluator();

        MixtureState state = blend.At(InputPair.TemperatureQuality, 280, 0.5);

        Close.Relative(R410A.CreateEvaluator().At(InputPair.TemperatureQuality, 280, 0.5).Pressure, state.Pressure, 1e-10);
        Assert.Equal(EvaluationFailure.Unavailable, FailureOf(() => state.Enthalpy));
        Assert.Equal(EvaluationFailure.Unavailable, FailureOf(() => blend.At(InputPair.PressureEnthalpy, 1e5, 2e4)));
    }

    /// <summary>With each component at its own reference state, CoolProp 8.0.0 gives 201.21 kJ/kg and 1.0707 kJ/(kg K).</summary>
    [Fact]
    public void CreateEvaluator_ReferenceState_PinsTheBlendItself()
    {
        MixtureState free = R410A.CreateEvaluator().At(InputPair.TemperatureQuality, 273.15, 0);
        MixtureEvaluator pinned = R410A.CreateEvaluator(new MixtureOptions { ReferenceState = ReferenceState.Iir });
        MixtureState bubble = pinned.At(InputPair.TemperatureQuality, 273.15, 0);

        Close.ToPrintedDigit("201.21", free.Enthalpy / free.MolarMass / 1000);
        Close.ToPrintedDigit("1.0707", free.Entropy / free.MolarMass / 1000);
        Close.Relative(200e3, bubble.Enthalpy / bubble.MolarMass, 1e-12);
        Close.Relative(1e3, bubble.Entropy / bubble.MolarMass, 1e-12);
        Close.Relative(273.15, pinned.At(InputPair.PressureEntropy, bubble.Pressure, bubble.Entropy).Temperature, 1e-10);
    }

    [Fact]
    public void CreatePropertyEvaluator_GivesTheGlideAndRefusesTransport()
    {
        PropertyEvaluator properties = R407C.CreatePropertyEvaluator();
        PropertySet atPressure = properties.SaturationAtPressure(101325);
        PropertySet atTemperature = properties.SaturationAtTemperature(atPressure.Get("TL").Value);

        // The glide is CoolProp 8.0.0's.
        Assert.Equal(6.998, atPressure.Get("glide").In("C"), 1e-3);
        Close.Relative(R407C.GlideAtPressure(101325), atTemperature.Get("glide").Value, 1e-8);
        Assert.Equal(
            EvaluationFailure.Unavailable, FailureOf(() => properties.At(InputPair.TemperaturePressure, 300, 1e5).Get("viscosity")));
    }

    [Fact]
    public void At_FromManyThreads_GivesTheSameDigitsAsFromOne()
    {
        double[] enthalpies = [.. Enumerable.Range(0, 200).Select(i => 10e3 + (150.0 * i))];
        MixtureEvaluator shared = R407C.Mixture.CreateEvaluator();

        double[] together = [.. enthalpies.AsParallel().AsOrdered().Select(h => shared.At(InputPair.PressureEnthalpy, 1e6, h).Density)];

        Assert.Equal(enthalpies.Select(h => R407C.At(InputPair.PressureEnthalpy, 1e6, h).Density), together);
    }

    private static EvaluationFailure FailureOf(Func<object> action) => Assert.Throws<EvaluationException>(action).Failure;

    private static MixturePhase PhaseAt(double temperature, double[] densities)
    {
        MixturePhase phase = new(R407C.Feed.Model);
        phase.Evaluate(temperature, phase.SetComposition(densities));
        phase.Differentiate();
        return phase;
    }
}
