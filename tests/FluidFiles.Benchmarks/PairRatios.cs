using System.Globalization;
using FluidFiles.Evaluation;

namespace FluidFiles.Benchmarks;

/// <summary>
/// Times every pair of inputs against CoolProp, and the span forms against single calls, on states of which a fifth have two phases.
/// </summary>
internal static class PairRatios
{
    private const int Rows = 1000;

    // CoolProp takes seconds over some of water's (h, s) states, so that pair has fewer, and no round of so many ns is repeated.
    private const int EnthalpyEntropyRows = 250;
    private const double LongestRepeatedRound = 1e8;
    private const int TwoPhaseEvery = 5;
    private const int Passes = 5;

    // CoolProp is timed on so many rows at a time, which keeps a round short enough to escape interruption.
    private const int RivalRows = 50;

    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(20);

    private static readonly string[] Fluids = ["n-Perfluorobutane", "R134a", "CarbonDioxide", "Water", "Nitrogen", "R11"];

    // CoolProp's name for each pair, and whether it takes the two values in the other order.
    private static readonly (InputPair Pair, string Label, string Name, bool IsSwapped)[] Pairs =
    [
        (InputPair.TemperatureDensity, "T-rho", "DmolarT_INPUTS", true),
        (InputPair.TemperaturePressure, "T-p", "PT_INPUTS", true),
        (InputPair.TemperatureEntropy, "T-s", "SmolarT_INPUTS", true),
        (InputPair.TemperatureQuality, "T-Q", "QT_INPUTS", true),
        (InputPair.PressureDensity, "p-rho", "DmolarP_INPUTS", true),
        (InputPair.PressureEnthalpy, "p-h", "HmolarP_INPUTS", true),
        (InputPair.PressureEntropy, "p-s", "PSmolar_INPUTS", false),
        (InputPair.PressureInternalEnergy, "p-u", "PUmolar_INPUTS", false),
        (InputPair.PressureQuality, "p-Q", "PQ_INPUTS", false),
        (InputPair.EnthalpyEntropy, "h-s", "HmolarSmolar_INPUTS", false),
        (InputPair.DensityEnthalpy, "rho-h", "DmolarHmolar_INPUTS", false),
        (InputPair.DensityEntropy, "rho-s", "DmolarSmolar_INPUTS", false),
        (InputPair.DensityInternalEnergy, "rho-u", "DmolarUmolar_INPUTS", false),
    ];

    public static void Print(TextWriter output)
    {
        List<CoolPropBatch> rivals = [];
        List<Case> cases = [];
        foreach (string fluid in Fluids)
        {
            rivals.Add(new CoolPropBatch(fluid));
            cases.AddRange(CasesOf(fluid, rivals[^1]));
        }

        // Each case comes up several times, so that the compiler has settled and no busy spell spoils all of its rounds.
        for (int pass = 0; pass < Passes; pass++)
        {
            cases.ForEach(each => each.Run());
        }

        output.WriteLine("case,fluidfiles_ns,coolprop_ns,ratio,first_use_ns,span_ns,span_ratio,span_ratio_with_cp_and_w");
        cases.ForEach(each => output.WriteLine(each));
        rivals.ForEach(rival => rival.Dispose());
    }

    private static IEnumerable<Case> CasesOf(string fluid, CoolPropBatch rival)
    {
        Evaluator evaluator = Ratios.Load(CoolPropBatch.JsonOf(fluid));
        using CoolPropFluid judge = CoolPropFluid.BuiltIn(fluid);
        foreach ((InputPair pair, string label, string name, bool isSwapped) in Pairs)
        {
            int rows = pair == InputPair.EnthalpyEntropy ? EnthalpyEntropyRows : Rows;
            State[] states = [.. Draw(evaluator, pair).Where(state => BothFind(state, pair, name, isSwapped)).Take(rows)];
            Func<double>[] rounds =
            [
                .. states.Chunk(RivalRows).Select(chunk => new PairWorkload(evaluator, pair, chunk)).Select(part => rival.Prepare(
                    name, isSwapped ? part.Seconds : part.Firsts, isSwapped ? part.Firsts : part.Seconds,
                    "T", "P", "Dmolar", "Hmolar", "Smolar")),
            ];
            yield return new Case($"{fluid}/{label}", new PairWorkload(evaluator, pair, states), rounds);
        }

        // A state that either refuses would be timed as the cost of an exception.
        bool BothFind(State state, InputPair pair, string name, bool isSwapped)
        {
            (StateProperty firstInput, StateProperty secondInput) = StateInputs.PropertiesOf(pair);
            double first = state.Get(firstInput);
            double second = state.Get(secondInput);
            try
            {
                judge.Update(name, isSwapped ? second : first, isSwapped ? first : second);
                return Ratios.IsNear(judge["T"], state.Temperature) && Ratios.IsNear(judge["Dmolar"], state.Density)
                    && evaluator.TryAt(pair, first, second, out _, out _);
            }
            catch (CoolPropException)
            {
                return false;
            }
        }
    }

    // (T, p) can have no state of two phases, and a pair with the quality no other.
    private static IEnumerable<State> Draw(Evaluator evaluator, InputPair pair)
    {
        Random random = new(1);
        bool hasQuality = StateInputs.PropertiesOf(pair).Second == StateProperty.Quality;
        for (int drawn = 0; drawn < 10 * Rows; drawn++)
        {
            bool isTwoPhase = hasQuality || (pair != InputPair.TemperaturePressure && random.Next(TwoPhaseEvery) == 0);
            State state = isTwoPhase
                ? evaluator.AtTemperatureAndQuality(Workload.DrawBoilingTemperature(evaluator, random), random.NextDouble())
                : Workload.DrawOnePhase(evaluator, random);
            if (!state.IsExtrapolated)
            {
                yield return state;
            }
        }
    }

    private sealed class Case(string name, PairWorkload work, Func<double>[] rivalRounds)
    {
        private readonly Race warmAndFirst = new(name, work.Firsts.Length, work.SingleCalls, work.FirstCalls);
        private readonly Race spans = new(name, work.Firsts.Length, work.SpanForm, work.SingleCalls);
        private readonly Race fullSpans = new(name, work.Firsts.Length, work.SpanFormWithDerivatives, work.SingleCallsWithDerivatives);
        private readonly double?[] rivalTimes = new double?[rivalRounds.Length];

        public void Run()
        {
            warmAndFirst.Run(Slice);
            if (work.HasSpanForm)
            {
                spans.Run(Slice);
                fullSpans.Run(Slice);
            }

            for (int i = 0; i < rivalRounds.Length; i++)
            {
                if (rivalTimes[i] is null or < LongestRepeatedRound)
                {
                    rivalTimes[i] = Math.Min(rivalTimes[i] ?? double.PositiveInfinity, Race.Time(rivalRounds[i]).TotalNanoseconds);
                }
            }
        }

        public override string ToString()
        {
            CultureInfo culture = CultureInfo.InvariantCulture;
            double ours = warmAndFirst.Ours;
            double rival = (rivalTimes.Sum() ?? 0) / work.Firsts.Length;
            string span = work.HasSpanForm
                ? string.Create(culture, $"{spans.Ours:F1},{spans.Theirs / spans.Ours:F2},{fullSpans.Theirs / fullSpans.Ours:F2}")
                : ",,";
            return string.Create(culture, $"{name},{ours:F1},{rival:F1},{rival / ours:F1},{warmAndFirst.Theirs:F0},{span}");
        }
    }
}
