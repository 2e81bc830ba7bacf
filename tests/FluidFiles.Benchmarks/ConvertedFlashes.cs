using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace FluidFiles.Benchmarks;

/// <summary>
/// Flashes in CoolProp from every pair of inputs that it has: with its own files, with the same fluids sent through FLD and back, and with
/// NIST's FLD files. The states are those of FluidFiles, and a flash fails if it throws or ends at another state.
/// </summary>
internal static class ConvertedFlashes
{
    private const double TemperatureTolerance = 1e-5;
    private const double DensityTolerance = 1e-3;

    // In K.
    private const double NearestToCritical = 0.01;

    // CoolProp builds tables on a fluid's first flash, which is therefore not timed. The least of the other times counts.
    private const int TimedRuns = 2;

    private static readonly Dictionary<string, Func<State, double>> Inputs = new()
    {
        ["T"] = state => state.Temperature,
        ["P"] = state => state.Pressure,
        ["Dmolar"] = state => state.Density,
        ["Hmolar"] = state => state.Enthalpy,
        ["Smolar"] = state => state.Entropy,
        ["Umolar"] = state => state.InternalEnergy,
        ["Q"] = state => state.Quality,
    };

    private static readonly string[] Pairs =
    [
        "Dmolar T", "P T", "Hmolar T", "Smolar T", "T Umolar", "Dmolar P", "Hmolar P", "P Smolar", "P Umolar",
        "Dmolar Hmolar", "Dmolar Smolar", "Dmolar Umolar", "Hmolar Smolar", "Q T", "P Q", "Dmolar Q", "Hmolar Q", "Q Smolar",
    ];

    public static void Print(TextWriter output)
    {
        Tally own = new();
        Tally converted = new();
        Tally nist = new();
        foreach (FluidDocument document in Corpus.Files("coolprop-8").Select(Load).Where(each => !each.Fluid.Equations[0].IsPseudoPure))
        {
            List<State> states = StatesOf(document.Fluid);
            Flash(document.Text, states, own);
            Flash(AsJson(Files.Convert(document, FluidFormat.Fld)), states, converted);
        }

        // The two placeholder files have no heat capacity.
        foreach (FluidDocument document in Corpus.Files("fld").Select(Load).Where(each => HasHeatCapacity(each.Fluid)))
        {
            Flash(AsJson(document), StatesOf(document.Fluid), nist);
        }

        output.WriteLine($"{own.Fluids} fluids of CoolProp, and {nist.Fluids} FLD files of NIST.\n");
        output.WriteLine("| Pair | Flashes | Failed: own files | Through FLD | Time over own | NIST's FLD: flashes | Failed |");
        output.WriteLine("|---|---|---|---|---|---|---|");
        foreach (string pair in Pairs.Append(Tally.All))
        {
            Count ofOwn = own[pair];
            Count ofConverted = converted[pair];
            string name = pair.Replace("molar", "", StringComparison.Ordinal).Replace(" ", ", ", StringComparison.Ordinal);
            string ratio = (ofConverted.Time / ofOwn.Time).ToString("F2", CultureInfo.InvariantCulture);
            Count ofNist = nist[pair];
            output.WriteLine(
                $"| {name} | {ofOwn.Flashes} | {ofOwn.Failed} | {ofConverted.Failed} | {ratio} | {ofNist.Flashes} | {ofNist.Failed} |");
        }
    }

    private static FluidDocument Load(string file) => FluidFile.Load(Corpus.PathOf(file));

    private static bool HasHeatCapacity(Fluid fluid) => fluid.CreateEvaluator().Homogeneous(300, 0).IsobaricHeatCapacity > 0;

    private static string AsJson(FluidDocument document) =>
        Encoding.UTF8.GetString(Files.Bytes(document, new SaveOptions { Format = FluidFormat.CoolProp }));

    // At each temperature: both saturated phases, a mixture of them, a liquid and a vapour. Then three supercritical states.
    private static List<State> StatesOf(Fluid fluid)
    {
        Evaluator evaluator = fluid.CreateEvaluator();
        State critical = evaluator.CriticalPoint;
        double lowest = evaluator.Equation.Range.MinTemperature ?? throw new InvalidOperationException("The file has no lower limit.");
        double[] temperatures =
        [
            double.Lerp(lowest, critical.Temperature, 0.25),
            double.Lerp(lowest, critical.Temperature, 0.7),
            critical.Temperature * 0.995,
            critical.Temperature - NearestToCritical,
        ];
        List<State> states = [];
        foreach (double temperature in temperatures)
        {
            State mixture = evaluator.AtTemperatureAndQuality(temperature, 0.3);
            states.Add(mixture);
            states.Add(evaluator.AtTemperatureAndQuality(temperature, 0));
            states.Add(evaluator.AtTemperatureAndQuality(temperature, 1));
            states.Add(evaluator.AtTemperatureAndPressure(temperature, mixture.Pressure + (0.2 * critical.Pressure)));
            states.Add(evaluator.AtTemperatureAndPressure(temperature, 0.5 * mixture.Pressure));
        }

        states.Add(evaluator.AtTemperatureAndDensity(critical.Temperature + NearestToCritical, 1.2 * critical.Density));
        states.Add(evaluator.AtTemperatureAndPressure(1.02 * critical.Temperature, 0.5 * critical.Pressure));
        states.Add(evaluator.AtTemperatureAndPressure(1.02 * critical.Temperature, 2 * critical.Pressure));
        return states;
    }

    // Only a saturated state has a quality, and temperature and pressure do not fix one.
    private static bool Fixes(string pair, State state)
    {
        bool isSaturated = state.TryGet(StateProperty.Quality, out _, out _);
        return isSaturated ? pair != "P T" : !pair.Contains('Q', StringComparison.Ordinal);
    }

    private static void Flash(string json, List<State> states, Tally tally)
    {
        using CoolPropFluid fluid = CoolPropFluid.Load(json);
        tally.Fluids++;
        foreach (string pair in Pairs)
        {
            foreach (State state in states.Where(state => Fixes(pair, state)))
            {
                bool succeeds = Succeeds(fluid, pair, state);
                TimeSpan least = TimeSpan.MaxValue;
                for (int run = 0; run < TimedRuns; run++)
                {
                    long start = Stopwatch.GetTimestamp();
                    Succeeds(fluid, pair, state);
                    TimeSpan time = Stopwatch.GetElapsedTime(start);
                    least = time < least ? time : least;
                }

                tally.Add(pair, succeeds, least);
            }
        }
    }

    // CoolProp's names of two pairs do not say that they are molar.
    private static string NameOf(string pair) => pair switch
    {
        "Hmolar Q" => "HQ_INPUTS",
        "Q Smolar" => "QS_INPUTS",
        _ => pair.Replace(" ", "", StringComparison.Ordinal) + "_INPUTS",
    };

    private static bool Succeeds(CoolPropFluid fluid, string pair, State state)
    {
        string[] names = pair.Split(' ');
        try
        {
            fluid.Update(NameOf(pair), Inputs[names[0]](state), Inputs[names[1]](state));
            return Math.Abs((fluid["T"] / state.Temperature) - 1) < TemperatureTolerance
                && Math.Abs((fluid["Dmolar"] / state.Density) - 1) < DensityTolerance;
        }
        catch (CoolPropException)
        {
            return false;
        }
    }

    private readonly record struct Count(int Flashes, int Failed, TimeSpan Time);

    private sealed class Tally
    {
        public const string All = "all";

        private readonly Dictionary<string, Count> counts = [];

        public int Fluids { get; set; }

        public Count this[string pair] => counts.GetValueOrDefault(pair);

        public void Add(string pair, bool succeeded, TimeSpan time)
        {
            foreach (string key in (string[])[pair, All])
            {
                Count before = this[key];
                counts[key] = new Count(before.Flashes + 1, before.Failed + (succeeded ? 0 : 1), before.Time + time);
            }
        }
    }
}
