using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Tests.Evaluation;

/// <summary>The span forms against single calls. <c>FLUIDFILES_THOROUGH=1</c> takes every file of CoolProp's.</summary>
public sealed class SpanFlashTests(Xunit.Abstractions.ITestOutputHelper output)
{
    // Each result is within this share of its natural size, times the factor by which the state magnifies rounding errors.
    // The equation sets it: the terms of cold liquid R22 cancel so heavily that two ways to add them differ by 2e-11.
    private const double Rounding = 1e-10;

    private static readonly bool IsThorough = Environment.GetEnvironmentVariable("FLUIDFILES_THOROUGH") == "1";

    private static readonly InputPair[] Pairs =
        [InputPair.TemperaturePressure, InputPair.PressureEnthalpy, InputPair.DensityInternalEnergy];

    private static readonly StateProperty[] All = [.. PropertyColumns.Properties];

    private static readonly StateProperty[] FirstOrder =
        [.. All.Except([StateProperty.IsochoricHeatCapacity, StateProperty.IsobaricHeatCapacity, StateProperty.SpeedOfSound])];

    [Fact]
    public void At_SpansOfEveryWidth_AgreeWithSingleCalls() => Assert.All(
        (KernelFactory[])[new KernelFactory<Scalar>(), new KernelFactory<VectorLanes>(), new KernelFactory<Lanes512>()],
        width => Compare("C4F10", FluidEvaluation.Create(Fluids.C4F10, 0, width), 600));

    [OutsideFact(Needs.Corpus)]
    public void At_SpansOfCorpusFluids_AgreeWithSingleCalls()
    {
        string[] some = ["Water.json", "CarbonDioxide.json", "Nitrogen.json", "R134a.json", "Ammonia.json", "Methanol.json", "R407C.json"];
        IEnumerable<string> files = IsThorough ? Corpus.Files("coolprop-8") : some.Select(file => $"coolprop-8/{file}");
        double worst = files.Max(file => Compare(file, Fluids.Load(Corpus.PathOf(file)).CreateEvaluator(), IsThorough ? 1000 : 300));
        output.WriteLine($"The largest difference is {worst:G2}.");
    }

    [Fact]
    public void At_SpansCutAnywhere_GiveTheSameBits()
    {
        Evaluator evaluator = Fluids.C4F10.CreateEvaluator();
        State[] states = [.. new StateSampler(evaluator, seed: 3).Take(300)];
        foreach (InputPair pair in Pairs)
        {
            (double[] first, double[] second) = InputsOf(pair, states);
            Table whole = new(evaluator, pair, first, second, All);
            Table tail = new(evaluator, pair, first[131..], second[131..], All);
            Assert.All(All, property => Assert.Equal(whole[property][131..], tail[property]));
        }
    }

    [Theory]
    [InlineData("C4F10.FLD")]
    [InlineData("C3F8-bwr.fluid.json")]
    public void AtPressureAndEnthalpy_RowsThatFailOrLackAProperty_LeaveOnlyThoseCellsEmpty(string file)
    {
        Evaluator evaluator = Fluids.Shipped(file).CreateEvaluator();
        double gas = evaluator.AtTemperatureAndPressure(400, 1e6).Enthalpy;
        double wet = evaluator.AtPressureAndQuality(1e6, 0.25).Enthalpy;
        double hot = evaluator.AtTemperatureAndPressure(700, 1e6).Enthalpy;
        double[] pressures = [1e6, -1, 1e6, 1e6, 1e6, 1e6];
        StateProperty[] wanted = [StateProperty.Temperature, StateProperty.SpeedOfSound];

        Table table = new(evaluator, InputPair.PressureEnthalpy, pressures, [gas, gas, double.NaN, -1e8, wet, hot], wanted);

        Assert.Equal(4, table.Incomplete);
        Assert.Equal([Phase.Vapor, Phase.Undetermined, Phase.Undetermined, Phase.Undetermined, Phase.TwoPhase, Phase.Vapor], table.Phases);
        Assert.Equal([false, true, true, true, false, false], table[StateProperty.Temperature].Select(double.IsNaN));
        Assert.Equal([false, true, true, true, true, false], table[StateProperty.SpeedOfSound].Select(double.IsNaN));
        Assert.Equal([false, false, false, false, false, true], table.IsExtrapolated);
    }

    [Fact]
    public void At_SpansWithoutAnIdealGasPart_GiveWhatNeedsNone()
    {
        Evaluator evaluator = Fluids.Changed(equation => equation with { IdealGas = null }).CreateEvaluator();

        Table thermal = new(evaluator, InputPair.TemperaturePressure, [360], [3.128110e6], [StateProperty.Density, StateProperty.Enthalpy]);
        Table caloric = new(evaluator, InputPair.PressureEnthalpy, [1e5], [0], [StateProperty.Density]);

        // Table 14 of Gao et al.
        Close.ToPrintedDigit("5200.00", thermal[StateProperty.Density][0]);
        Assert.Equal((1, double.NaN), (thermal.Incomplete, thermal[StateProperty.Enthalpy][0]));
        Assert.Equal((1, double.NaN), (caloric.Incomplete, caloric[StateProperty.Density][0]));
    }

    [Fact]
    public void Homogeneous_SpansWithTheColumnsOfFlashes_FillsThemToo()
    {
        Evaluator evaluator = Fluids.C4F10.CreateEvaluator();
        double[] temperatures = new double[2];
        double[] energies = new double[2];
        Phase[] phases = [Phase.Liquid, Phase.Liquid];

        int incomplete = evaluator.Homogeneous(
            [400, 400], [100, -1], new PropertyColumns { Temperature = temperatures, InternalEnergy = energies, Phase = phases });

        Assert.Equal(1, incomplete);
        Assert.Equal([400, double.NaN], temperatures);
        Assert.Equal([Phase.Undetermined, Phase.Undetermined], phases);
        Close.Relative(evaluator.Homogeneous(400, 100).InternalEnergy, energies[0], 1e-13);
    }

    [Fact]
    public void At_SpansThatDoNotFit_AreRefused()
    {
        Evaluator evaluator = Fluids.C4F10.CreateEvaluator();
        double[] pressures = [1e5, 2e5];

        ArgumentException unequal = Assert.Throws<ArgumentException>(() => evaluator.AtPressureAndEnthalpy(pressures, [0], default));
        Assert.StartsWith("There are 2 pressures but 1 enthalpies.", unequal.Message);
        Assert.Throws<ArgumentException>(() => evaluator.AtTemperatureAndPressure([300, 300], pressures, new() { Density = pressures }));
        Assert.Throws<ArgumentException>(() => evaluator.AtTemperatureAndPressure([300, 300], pressures, new() { Phase = new Phase[1] }));
        Assert.Equal(0, evaluator.AtDensityAndInternalEnergy([], [], default));
    }

    [Fact]
    public void At_SpansOnceWarm_AllocateNothing()
    {
        Evaluator evaluator = Fluids.C4F10.CreateEvaluator();
        State[] states = [.. new StateSampler(evaluator, seed: 4).Take(100)];
        (double[] pressures, double[] enthalpies) = InputsOf(InputPair.PressureEnthalpy, states);
        PropertyColumns columns = new() { Temperature = new double[100] };
        evaluator.AtPressureAndEnthalpy(pressures, enthalpies, columns);

        long before = GC.GetAllocatedBytesForCurrentThread();
        evaluator.AtPressureAndEnthalpy(pressures, enthalpies, columns);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static (double[] First, double[] Second) InputsOf(InputPair pair, State[] states)
    {
        (StateProperty first, StateProperty second) = StateInputs.PropertiesOf(pair);
        return ([.. states.Select(state => state.Get(first))], [.. states.Select(state => state.Get(second))]);
    }

    private static double Compare(string name, Evaluator evaluator, int count)
    {
        State[] states = evaluator.Equation.IsPseudoPure
            ? [.. new BlendSampler(evaluator, seed: 5).Take(count)]
            : [.. new StateSampler(evaluator, seed: 5).Take(count)];
        double worst = 0;
        foreach (InputPair pair in Pairs)
        {
            (double[] first, double[] second) = InputsOf(pair, states);
            foreach (StateProperty[] wanted in (StateProperty[][])[All, FirstOrder])
            {
                Table table = new(evaluator, pair, first, second, wanted);
                for (int row = 0; row < count; row++)
                {
                    bool exists = evaluator.TryAt(pair, first[row], second[row], out State single, out _);
                    Assert.Equal(exists ? single.Phase : Phase.Undetermined, table.Phases[row]);
                    foreach (StateProperty property in wanted)
                    {
                        double difference = Difference(exists ? single : null, property, table[property][row]);
                        if (!(difference <= Rounding))
                        {
                            Assert.Fail($"{name}, {pair}, {property} of {single}: {difference:G2}");
                        }

                        worst = Math.Max(worst, difference);
                    }
                }
            }
        }

        return worst;
    }

    private static double Difference(State? single, StateProperty property, double cell)
    {
        if (single is not { } state || !state.TryGet(property, out double value, out _))
        {
            return double.IsNaN(cell) ? 0 : double.PositiveInfinity;
        }

        double rt = state.Equation.GasConstant * state.Temperature;
        double size = Math.Abs(value) + property switch
        {
            StateProperty.Pressure => state.Phase == Phase.TwoPhase ? 0 : state.Density * rt,
            StateProperty.Enthalpy or StateProperty.InternalEnergy => rt,
            StateProperty.Entropy => state.Equation.GasConstant,
            StateProperty.Quality => 1,
            _ => 0,
        };
        return cell == value ? 0 : Math.Abs(cell - value) / size / Magnification(state, rt);
    }

    // Towards the critical point the stiffness vanishes. In two phases, a trace of thin vapour makes up much of the volume.
    private static double Magnification(State state, double rt)
    {
        if (state.Phase != Phase.TwoPhase)
        {
            return state.TryGet(StateProperty.IsothermalCompressibility, out double kappa, out _) ? 1 + (kappa * state.Density * rt) : 1;
        }

        return (1 / state.Quality) + (1 / Math.Abs(1 - (state.Temperature / state.Equation.ReducingTemperature)));
    }

    /// <summary>The results of one span call.</summary>
    private sealed class Table
    {
        private readonly Dictionary<StateProperty, double[]> columns;

        public Table(Evaluator evaluator, InputPair pair, double[] first, double[] second, StateProperty[] wanted)
        {
            columns = All.ToDictionary(property => property, property => new double[wanted.Contains(property) ? first.Length : 0]);
            Phases = new Phase[first.Length];
            IsExtrapolated = new bool[first.Length];
            PropertyColumns results = new()
            {
                Temperature = this[StateProperty.Temperature],
                Density = this[StateProperty.Density],
                Pressure = this[StateProperty.Pressure],
                Enthalpy = this[StateProperty.Enthalpy],
                Entropy = this[StateProperty.Entropy],
                InternalEnergy = this[StateProperty.InternalEnergy],
                Quality = this[StateProperty.Quality],
                IsochoricHeatCapacity = this[StateProperty.IsochoricHeatCapacity],
                IsobaricHeatCapacity = this[StateProperty.IsobaricHeatCapacity],
                SpeedOfSound = this[StateProperty.SpeedOfSound],
                Phase = Phases,
                IsExtrapolated = IsExtrapolated,
            };
            Incomplete = pair switch
            {
                InputPair.TemperaturePressure => evaluator.AtTemperatureAndPressure(first, second, results),
                InputPair.PressureEnthalpy => evaluator.AtPressureAndEnthalpy(first, second, results),
                InputPair.DensityInternalEnergy => evaluator.AtDensityAndInternalEnergy(first, second, results),
                _ => throw new ArgumentOutOfRangeException(nameof(pair)),
            };
        }

        public int Incomplete { get; }

        public Phase[] Phases { get; }

        public bool[] IsExtrapolated { get; }

        public double[] this[StateProperty property] => columns[property];
    }
}
