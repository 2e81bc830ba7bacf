using System.Diagnostics;
using System.Globalization;

namespace FluidFiles.Benchmarks;

/// <summary>
/// Times mixtures in FluidFiles and in CoolProp, in one run on one thread and with the same files. CoolProp takes up to seconds for a
/// state, so it is given only the first few of the states, and those that it refuses are left out.
/// </summary>
internal static class MixtureRatios
{
    private const int States = 200;
    private const int Seed = 15;

    // FluidFiles runs this long before it is timed, so that the compiler has settled, and the best of the rounds counts.
    private const int Rounds = 5;
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(2);

    // CoolProp is given states until this time is spent, but at least so many.
    private const int FewestRivalStates = 3;
    private static readonly TimeSpan RivalTime = TimeSpan.FromSeconds(0.2);

    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(1);

    private static readonly Case[] Blends =
    [
        new("R410A", (220, 420), 10e6, (220, 340), (220, 340)),
        new("R407C", (220, 420), 10e6, (220, 355), (220, 355)),
        new("Amarillo", (150, 400), 20e6, (130, 195), (170, 200)),
    ];

    // The components of GERG-2008 that the mixtures of growing size take in turn. Methane has the fraction 0.9.
    private static readonly string[] Gases =
    [
        "Methane", "Ethane", "Nitrogen", "n-Propane", "n-Butane", "IsoButane", "n-Pentane", "Isopentane", "Argon", "Oxygen",
        "CarbonMonoxide", "n-Hexane", "n-Heptane", "n-Octane", "n-Nonane", "n-Decane", "HydrogenSulfide", "CarbonDioxide",
    ];

    public static void Print(TextWriter output)
    {
        output.WriteLine("case,fluidfiles_us,coolprop_us,coolprop_states,ratio");
        foreach (Case blend in Blends)
        {
            PrintRatios(output, blend);
        }

        output.WriteLine();
        output.WriteLine("components,pairs,T-rho_us,T-p_two_phases_us");
        foreach (int count in (int[])[2, 5, 10, Gases.Length])
        {
            PrintGrowth(output, count);
        }
    }

    private static void PrintRatios(TextWriter output, Case blend)
    {
        MixtureEvaluator ours = CorpusMixtures.Blend(blend.Name).CreateEvaluator();
        Random random = new(Seed);
        MixtureState[] single = Draw(() => ours.At(InputPair.TemperaturePressure, Uniform(random, blend.Temperatures), Pressure()));
        MixtureState[] bubble = Draw(() => ours.At(InputPair.TemperatureQuality, Uniform(random, blend.Bubble), 0));
        MixtureState[] dew = Draw(() => ours.At(InputPair.TemperatureQuality, Uniform(random, blend.Dew), 1));
        MixtureState[] saturated = [.. bubble.Zip(dew).SelectMany(both => new[] { both.First, both.Second }).Take(States)];
        MixtureState[] split = Draw(() => Between(ours, Uniform(random, blend.Bubble), Uniform(random, (0.05, 0.95))), isSplit: true);
        Row[] rows =
        [
            new("T-rho imposed", single, state => ours.Homogeneous(state.Temperature, state.Density), "DmolarT_INPUTS", "phase_gas"),
            new("T-Q bubble and dew", saturated, AtQuality, "QT_INPUTS"),
            new("p-Q bubble and dew", saturated, state => ours.At(InputPair.PressureQuality, state.Pressure, state.Quality), "PQ_INPUTS"),
            new("T-p one phase", single, AtPressure, "PT_INPUTS"),
            new("T-p two phases", split, AtPressure, "PT_INPUTS"),
            new("p-h one phase", single, AtEnthalpy, "HmolarP_INPUTS"),
            new("p-h two phases", split, AtEnthalpy, "HmolarP_INPUTS"),
        ];
        Repeat(() => Array.ForEach(rows, row => Run(row.States[..(States / 10)], row.Solve)));
        foreach (Row row in rows)
        {
            double mine = Microseconds(row.States, row.Solve);
            (double theirs, int count) = TimeRival(blend.Name + ".mix", row);
            output.WriteLine(string.Create(
                CultureInfo.InvariantCulture, $"{blend.Name}/{row.Name},{mine:F2},{theirs:F1},{count},{theirs / mine:F1}"));
        }

        double Pressure() => Math.Exp(Uniform(random, (Math.Log(1e5), Math.Log(blend.HighestPressure))));

        MixtureState AtQuality(MixtureState state) => ours.At(InputPair.TemperatureQuality, state.Temperature, state.Quality);

        MixtureState AtPressure(MixtureState state) => ours.At(InputPair.TemperaturePressure, state.Temperature, state.Pressure);

        MixtureState AtEnthalpy(MixtureState state) => ours.At(InputPair.PressureEnthalpy, state.Pressure, state.Enthalpy);
    }

    private static void PrintGrowth(TextWriter output, int count)
    {
        const double Methane = 0.9;
        double[] fractions = [Methane, .. Enumerable.Repeat((1 - Methane) / (count - 1), count - 1)];
        Mixture gas = new MixtureLibrary(pairs: CorpusMixtures.CoolProp).Mix(Gases[..count].Select(CorpusMixtures.Fluid), fractions);
        MixtureEvaluator ours = gas.CreateEvaluator();
        Random random = new(Seed);
        MixtureState top = ours.Envelope.Cricondentherm;
        IEnumerable<double> temperatures = Enumerable.Range(0, States / 10).Select(_ => top.Temperature * Uniform(random, (0.95, 0.99)));
        MixtureState[] split = [.. temperatures.Select(temperature => ours.At(InputPair.TemperaturePressure, temperature, top.Pressure))];
        double homogeneous = Microseconds(split, state => ours.Homogeneous(2 * state.Temperature, state.Density));
        double flash = Microseconds(split, state => ours.At(InputPair.TemperaturePressure, state.Temperature, state.Pressure));
        output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{count},{count * (count - 1) / 2},{homogeneous:F2},{flash:F1}"));
    }

    private static double Uniform(Random random, (double Low, double High) range) =>
        double.Lerp(range.Low, range.High, random.NextDouble());

    // The pressure is a share of the way from zero, or from the dew point if that is not far lower, to the bubble point.
    private static MixtureState Between(MixtureEvaluator ours, double temperature, double share)
    {
        double bubble = ours.At(InputPair.TemperatureQuality, temperature, 0).Pressure;
        double dew = ours.TryAt(InputPair.TemperatureQuality, temperature, 1, out MixtureState found, out _) ? found.Pressure : 0;
        return ours.At(InputPair.TemperaturePressure, temperature, double.Lerp(dew, bubble, share));
    }

    private static MixtureState[] Draw(Func<MixtureState> next, bool isSplit = false)
    {
        List<MixtureState> states = [];
        while (states.Count < States)
        {
            try
            {
                MixtureState state = next();
                if ((state.Phase == Phase.TwoPhase) == isSplit)
                {
                    states.Add(state);
                }
            }
            catch (EvaluationException failure) when (failure.Failure == EvaluationFailure.NotLiquidAndVapor)
            {
                // Such a state has no solution to time.
            }
        }

        return [.. states];
    }

    private static void Repeat(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(start) < WarmUp)
        {
            action();
        }
    }

    private static double Run(MixtureState[] states, Func<MixtureState, MixtureState> solve)
    {
        double sum = 0;
        foreach (MixtureState state in states)
        {
            MixtureState found = solve(state);
            sum += found.Pressure + found.Enthalpy;
        }

        return sum;
    }

    private static double Microseconds(MixtureState[] states, Func<MixtureState, MixtureState> solve) =>
        BestOf(Rounds, () => Run(states, solve)).TotalMicroseconds / states.Length;

    // On a busy machine a long call is interrupted, so it counts with its processor time.
    private static TimeSpan BestOf(int rounds, Func<double> work) => Enumerable.Range(0, rounds).Min(round =>
    {
        TimeSpan usedBefore = Environment.CpuUsage.TotalTime;
        long start = Stopwatch.GetTimestamp();
        _ = work();
        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
        TimeSpan used = Environment.CpuUsage.TotalTime - usedBefore;
        return elapsed > Quick && used > TimeSpan.Zero && used < elapsed ? used : elapsed;
    });

    // A call that is quick enough is repeated, so that CoolProp too has its best round.
    private static (double Microseconds, int States) TimeRival(string name, Row row)
    {
        using CoolPropBatch rival = new(name, row.Phase);
        List<double> times = [];
        foreach (MixtureState state in row.States)
        {
            if (times.Count >= FewestRivalStates && times.Sum() > RivalTime.TotalMicroseconds)
            {
                break;
            }

            (double first, double second) = InputsOf(row.Pair, state);
            Func<double> call = rival.Prepare(row.Pair, [first], [second], "P", "Hmolar", "T", "T", "T");
            try
            {
                TimeSpan once = BestOf(1, call);
                times.Add((once < Quick ? BestOf(Rounds, call) : once).TotalMicroseconds);
            }
            catch (CoolPropException)
            {
                // A refused state would be timed as the cost of an exception.
            }
        }

        return (times.Average(), times.Count);
    }

    private static (double, double) InputsOf(string pair, MixtureState state) => pair switch
    {
        "DmolarT_INPUTS" => (state.Density, state.Temperature),
        "QT_INPUTS" => (state.Quality, state.Temperature),
        "PQ_INPUTS" => (state.Pressure, state.Quality),
        "PT_INPUTS" => (state.Pressure, state.Temperature),
        "HmolarP_INPUTS" => (state.Enthalpy, state.Pressure),
        _ => throw new ArgumentException($"No inputs are known for {pair}.", nameof(pair)),
    };

    private sealed record Case(
        string Name, (double, double) Temperatures, double HighestPressure, (double, double) Bubble, (double, double) Dew);

    private sealed record Row(
        string Name, MixtureState[] States, Func<MixtureState, MixtureState> Solve, string Pair, string? Phase = null);
}
