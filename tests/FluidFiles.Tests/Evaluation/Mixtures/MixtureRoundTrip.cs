using FluidFiles.Evaluation.Mixtures;

namespace FluidFiles.Tests.Evaluation.Mixtures;

/// <summary>Draws seeded states of a blend, checks each without the envelope, and finds it again from every pair of inputs.</summary>
internal sealed class MixtureRoundTrip(MixtureEvaluator evaluator, int seed)
{
    private const double SameTemperature = 1e-8;
    private const double SameDensity = 1e-6;
    private const double SameFugacity = 1e-8;

    // The relative error of a computed pressure. Near an azeotrope it is a large error in the quality that (T, p) gives.
    private const double PressureError = 1e-11;
    private const double OpenQuality = 0.01;

    private const double LowestPressure = 1e3;
    private const double HighestPressure = 30e6;

    private readonly Random random = new(seed);

    /// <summary>The states that were found and checked.</summary>
    public int States { get; private set; }

    /// <summary>The draws that were refused as two liquids or three phases. Each is drawn again.</summary>
    public int OtherPhases { get; private set; }

    public int Flashes { get; private set; }

    public List<string> Failures { get; } = [];

    public List<string> WrongRoots { get; } = [];

    /// <summary>Of ten draws, five are anywhere in the range, one is near the top of the envelope, and four have a quality.</summary>
    public MixtureRoundTrip Run(int count)
    {
        double coldest = evaluator.Feed.Domain.MinTemperature;
        MixtureState top = evaluator.Envelope.Cricondentherm;
        double highest = evaluator.Envelope.Curves.SelectMany(curve => curve).Max(point => point.Pressure);
        for (int draw = 0; States < count && draw < 10 * count; draw++)
        {
            (InputPair pair, double first, double second) = (draw % 10) switch
            {
                < 5 => (InputPair.TemperaturePressure, Uniform(coldest, 1.4 * top.Temperature), AnyPressure()),
                5 => (InputPair.TemperaturePressure, top.Temperature * Uniform(0.98, 1.005), highest * Uniform(0.85, 1.03)),
                6 => (InputPair.TemperatureQuality, Uniform(coldest, top.Temperature), random.Next(2)),
                7 => (InputPair.PressureQuality, highest * Uniform(0.7, 1), random.NextDouble()),
                _ => (InputPair.TemperatureQuality, Uniform(coldest, top.Temperature), random.NextDouble()),
            };
            if (Draw(pair, first, second) is { } state)
            {
                States++;
                CheckEquilibrium(state);
                ReturnTo(state);
            }
        }

        return this;
    }

    private static bool IsSplit(MixtureState state) => state.Overall.TryGet(StateProperty.Quality, out _, out _);

    private static bool IsSame(MixtureState expected, MixtureState actual, double slack) =>
        Math.Abs(actual.Temperature - expected.Temperature) <= SameTemperature * expected.Temperature
        && Math.Abs(actual.Density - expected.Density) <= (SameDensity + slack) * expected.Density;

    private double Uniform(double low, double high) => double.Lerp(low, high, random.NextDouble());

    private double AnyPressure() => Math.Exp(Uniform(Math.Log(LowestPressure), Math.Log(HighestPressure)));

    private MixtureState? Draw(InputPair pair, double first, double second)
    {
        Flashes++;
        try
        {
            IReadOnlyList<MixtureState> found = Find(pair, first, second);
            return found[random.Next(found.Count)];
        }
        catch (EvaluationException failure) when (IsRightlyRefused(failure, pair))
        {
            OtherPhases++;
        }
        catch (EvaluationException failure) when (failure.Failure == EvaluationFailure.OutOfRange && pair != InputPair.TemperaturePressure)
        {
            // Not every quality exists at every temperature.
        }
        catch (EvaluationException failure)
        {
            Failures.Add($"{evaluator.Mixture.Name}: {failure.Message}");
        }

        return null;
    }

    // By the phase rule, a binary does not have three phases at a random temperature and pressure.
    private bool IsRightlyRefused(EvaluationException failure, InputPair pair)
    {
        bool mustBeTwoLiquids = pair == InputPair.TemperaturePressure && evaluator.Mixture.Components.Count == 2;
        return failure.Failure == EvaluationFailure.NotLiquidAndVapor
            && (!mustBeTwoLiquids || failure.Message.Contains("two liquids", StringComparison.Ordinal));
    }

    private IReadOnlyList<MixtureState> Find(InputPair pair, double first, double second) =>
        pair is InputPair.TemperatureQuality or InputPair.PressureQuality
            ? evaluator.AllAtQuality(pair, first, second)
            : [evaluator.At(pair, first, second)];

    private void ReturnTo(MixtureState state)
    {
        Return(state, InputPair.TemperatureDensity, state.Temperature, state.Density);
        Return(state, InputPair.PressureEnthalpy, state.Pressure, state.Enthalpy);
        Return(state, InputPair.PressureEntropy, state.Pressure, state.Entropy);
        double slack = IsSplit(state) ? DensityErrorFromPressure(state) : 0;
        if (slack < OpenQuality)
        {
            Return(state, InputPair.TemperaturePressure, state.Temperature, state.Pressure, slack);
        }

        if (IsSplit(state))
        {
            Return(state, InputPair.TemperatureQuality, state.Temperature, state.Quality);
            Return(state, InputPair.PressureQuality, state.Pressure, state.Quality);
        }
    }

    // The bubble and dew pressures differ by a share of about Σ (y − x)²/x, and the quality weighs the two volumes.
    private static double DensityErrorFromPressure(MixtureState state)
    {
        double spread = state.Liquid.MoleFractions.Zip(state.Vapor.MoleFractions, (x, y) => (y - x) * (y - x) / x).Sum();
        return PressureError / spread * state.Density / state.Vapor.Density;
    }

    private void Return(MixtureState state, InputPair pair, double first, double second, double slack = 0)
    {
        Flashes++;
        try
        {
            IReadOnlyList<MixtureState> found = Find(pair, first, second);
            if (!found.Any(each => IsSame(state, each, slack)))
            {
                WrongRoots.Add($"{evaluator.Mixture.Name}: {pair} {first:R} {second:R} gives {found[0]} for {state}");
            }
        }
        catch (EvaluationException failure)
        {
            Failures.Add($"{evaluator.Mixture.Name}: {failure.Message} ({state})");
        }
    }

    private void CheckEquilibrium(MixtureState state)
    {
        MixtureState[] phases = IsSplit(state) ? [state.Liquid, state.Vapor] : [state];
        if (phases is [var liquid, var vapor] && !AreInEquilibrium(state, liquid, vapor))
        {
            WrongRoots.Add($"{evaluator.Mixture.Name}: the phases are not in equilibrium at {state}");
        }

        // A false root, or a metastable phase, lies above the tangent plane of another.
        MixturePhase phase = new(evaluator.Feed.Model);
        phase.SetComposition([.. phases[^1].MoleFractions]);
        phase.Evaluate(state.Temperature, phases[^1].Density);
        phase.Differentiate();
        StabilityTest test = new(evaluator.Feed.Model);
        bool isStable = test.IsStable(phase, other: null, state.Pressure) || test.Distance > -SameFugacity;
        if (!isStable || !phases.All(IsOnOuterBranch) || HasLowerPhaseOnGrid(phase, state.Pressure))
        {
            WrongRoots.Add($"{evaluator.Mixture.Name}: {state} is not stable");
        }
    }

    private static bool AreInEquilibrium(MixtureState state, MixtureState liquid, MixtureState vapor)
    {
        double[] inLiquid = [.. liquid.MoleFractions.Zip(liquid.FugacityCoefficients, (x, phi) => x * phi)];
        double[] inVapor = [.. vapor.MoleFractions.Zip(vapor.FugacityCoefficients, (y, phi) => y * phi)];
        double[] total = [.. liquid.MoleFractions.Zip(vapor.MoleFractions, (x, y) => double.Lerp(x, y, state.Quality))];
        IEnumerable<(double First, double Second)> equal = inLiquid.Zip(inVapor).Concat(total.Zip(state.MoleFractions));
        return equal.All(two => Math.Abs((two.First / two.Second) - 1) < SameFugacity)
            && Math.Abs(liquid.Density - vapor.Density) > SameDensity * liquid.Density;
    }

    // A binary can be searched whole, which makes this independent of the minimizer in the test of stability.
    private static bool HasLowerPhaseOnGrid(MixturePhase phase, double pressure)
    {
        const int Compositions = 60;
        MixturePhase trial = new(phase.Model);
        for (int i = 1; i < Compositions && phase.X.Length == 2; i++)
        {
            double w = (1 - double.CosPi((double)i / Compositions)) / 2;
            trial.SetComposition([w, 1 - w]);
            if (!DensitySolver.TryLowestGibbs(trial, phase.Temperature, pressure))
            {
                continue;
            }

            trial.Differentiate();
            double distance = double.Lerp(trial.LogFugacity(1) - phase.LogFugacity(1), trial.LogFugacity(0) - phase.LogFugacity(0), w);
            if (distance < -SameFugacity)
            {
                return true;
            }
        }

        return false;
    }

    // The pressure must rise all the way from zero density, or all the way to a compressed liquid.
    private bool IsOnOuterBranch(MixtureState state)
    {
        const int Samples = 25;
        const double CompressedDelta = 2.8;
        MixturePhase phase = new(evaluator.Feed.Model);
        phase.SetComposition([.. state.MoleFractions]);
        return RisesTo(0) || RisesTo(Math.Max(state.Density, CompressedDelta * phase.ReducingDensity));

        bool RisesTo(double end)
        {
            for (int i = 0; i < Samples; i++)
            {
                phase.Evaluate(state.Temperature, double.Lerp(state.Density, end, (double)i / Samples));
                if (phase.Stiffness <= 0)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
