using System.Diagnostics;
using FluidFiles.Evaluation.Kernels;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// Newton's method on all the equations of two phases in equilibrium: equal fugacities, the pressure of each, the sum of the mole
/// fractions, and two <see cref="Condition"/>s. The densities are unknowns too, so a step evaluates each phase once. It needs a good start.
/// </summary>
internal sealed class TwoPhaseSystem
{
    private const int MaxSteps = 16;
    private const double Tolerance = 1e-12;

    // Near a critical point or an azeotrope the steps stall on the rounding error of the equations, which is below the first of these.
    // The unknowns are then as uncertain as the steps are long.
    private const double ResidualNoise = 1e-11;
    private const double LargestUncertainty = 1e-6;
    private const double StalledRatio = 0.3;

    // Two equal phases solve the equations too. A solution must be separated from those by this much, and by many times its last step.
    private const double LeastSeparation = 1e-4;
    private const double StepsOfSeparation = 100;

    // The longest steps, which are empirical: in ln T, in ln ρ of a dense phase, in the share, and in the other logarithms.
    private const double LongestTemperatureStep = 0.05;
    private const double LongestDenseStep = 0.15;
    private const double LongestShareStep = 0.5;
    private const double LongestStep = 2;

    // A phase that is colder than its reducing temperature, and this many times as dense as its reducing density, is a liquid.
    private const double LiquidDelta = 1.4;

    private readonly Feed feed;
    private readonly int size;
    private readonly double[] jacobian;
    private readonly double[] step;
    private readonly int[] pivots;

    // The mole fractions before they are normalized.
    private readonly double[] x;
    private readonly double[] y;

    // The gradient of one equation by ln ρ_i of the first and of the second phase, where ρ_i is a component's own density.
    private readonly double[] byFirst;
    private readonly double[] bySecond;

    public TwoPhaseSystem(Feed feed)
    {
        this.feed = feed;
        int n = feed.Model.Count;
        size = Split.FirstLogK + n;
        jacobian = new double[size * size];
        step = new double[size];
        pivots = new int[size];
        x = new double[n];
        y = new double[n];
        byFirst = new double[n];
        bySecond = new double[n];
        First = new MixturePhase(feed.Model);
        Second = new MixturePhase(feed.Model);
    }

    /// <summary>The first phase of the split that was last evaluated or solved.</summary>
    public MixturePhase First { get; }

    /// <summary>Its second phase.</summary>
    public MixturePhase Second { get; }

    /// <summary>
    /// ln(δ₁/δ₂), which is positive if the first phase is the liquid. The molar density cannot tell: at a high pressure, a gas of small
    /// molecules has more moles in a volume than a liquid of large ones.
    /// </summary>
    public double Contrast => Math.Log(First.Delta / Second.Delta);

    public bool HasTwoLiquids => First is { Tau: > 1, Delta: > LiquidDelta } && Second is { Tau: > 1, Delta: > LiquidDelta };

    /// <summary>Improves a split until it solves the equations. The share may end outside the range from 0 to 1.</summary>
    public bool TrySolve(Split split, in Condition one, in Condition other)
    {
        double lastLength = double.PositiveInfinity;
        for (int i = 0; i < MaxSteps; i++)
        {
            one.Impose(split);
            other.Impose(split);
            if (!TryEvaluate(split))
            {
                return false;
            }

            WriteEquilibrium(split);
            WriteCondition(size - 2, one, split);
            WriteCondition(size - 1, other, split);
            double residual = LinearSystem.Largest(step);
            LinearSystem.Factor(jacobian, pivots);
            LinearSystem.Solve(jacobian, pivots, step);
            double length = StepLength(split);
            if (!double.IsFinite(length))
            {
                return false;
            }

            bool isStalled = residual <= ResidualNoise && length >= StalledRatio * lastLength;
            if (length <= Tolerance || (isStalled && Math.Max(length, lastLength) <= LargestUncertainty))
            {
                return split.Separation > Math.Max(LeastSeparation, StepsOfSeparation * length);
            }

            double damping = Damping();
            for (int k = 0; k < size; k++)
            {
                split[k] -= damping * step[k];
            }

            lastLength = length;
        }

        return false;
    }

    /// <summary>How the last solution moves with the value of its second condition.</summary>
    public Split Sensitivity()
    {
        Split change = Split.Create(x.Length);
        change[size - 1] = 1;
        LinearSystem.Solve(jacobian, pivots, change.Values);
        return change;
    }

    /// <summary>Evaluates both phases of a split, if it gives them positive mole fractions.</summary>
    public bool TryEvaluate(Split split)
    {
        split.Compositions(feed.X, x, y);
        foreach (double fraction in x)
        {
            if (fraction is not (> 0 and < double.PositiveInfinity))
            {
                return false;
            }
        }

        double temperature = split.Temperature;
        Evaluate(First, x, temperature, split[Split.LogFirstDensity]);
        Evaluate(Second, y, temperature, split[Split.LogSecondDensity]);
        return Math.Max(First.Delta, Second.Delta) < feed.Model.MaxDelta;
    }

    /// <summary>Both phases together, for the split that was last evaluated. The quality is that of the less dense one.</summary>
    public Point Mix(Split split)
    {
        double share = split[Split.Share];
        double r = feed.Model.GasConstant;
        IdealDerivatives ideal = feed.Ideal(First.Temperature);
        return new Point
        {
            Temperature = First.Temperature,
            Pressure = split.Pressure,
            Density = 1 / double.Lerp(1 / First.Density, 1 / Second.Density, share),
            Enthalpy = r * First.Temperature * (ideal.A10 + double.Lerp(OwnEnthalpy(First), OwnEnthalpy(Second), share)),
            Entropy = r * (ideal.A10 - ideal.A00 + double.Lerp(OwnEntropy(First), OwnEntropy(Second), share)),
            Quality = Contrast > 0 ? share : 1 - share,
            Phase = Phase.TwoPhase,
            ReducedCv = double.NaN,
            A00 = double.NaN,
            A01 = double.NaN,
            A02 = double.NaN,
            A11 = double.NaN,
        };
    }

    private static void Evaluate(MixturePhase phase, double[] amounts, double temperature, double logDensity)
    {
        double sum = phase.SetComposition(amounts);
        phase.Evaluate(temperature, sum * Math.Exp(logDensity));
        phase.Differentiate();
    }

    // The shares of h/RT and s/R that differ between the phases. The rest is linear in the mole fractions, so it is the feed's.
    private static double OwnEnthalpy(MixturePhase phase) => phase.Residual.A10 + phase.Compressibility;

    private static double OwnEntropy(MixturePhase phase)
    {
        double entropy = phase.Residual.A10 - phase.Residual.A00;
        foreach (double fraction in phase.X)
        {
            entropy -= fraction * Math.Log(fraction * phase.Density);
        }

        return entropy;
    }

    // Returns a phase's share of a variable, and gives a multiple of its gradient by ln ρ_i.
    private static double Differentiate(Variable variable, MixturePhase phase, double multiple, Span<double> gradient)
    {
        double value = variable switch
        {
            Variable.Volume => 1 / phase.Density,
            Variable.Enthalpy => OwnEnthalpy(phase),
            Variable.Entropy => OwnEntropy(phase),
            _ => throw NotOverall(variable),
        };
        for (int i = 0; i < gradient.Length; i++)
        {
            // This is ∂(ρ value)/∂ρ_i.
            double partial = variable switch
            {
                Variable.Volume => 0,
                Variable.Enthalpy => phase.PotentialByTau[i] + phase.PressureSlope[i],
                Variable.Entropy => phase.PotentialByTau[i] - phase.LogFugacity(i) - 1,
                _ => throw NotOverall(variable),
            };
            gradient[i] = multiple * phase.X[i] * (partial - value);
        }

        return value;
    }

    private static UnreachableException NotOverall(Variable variable) => new($"A split cannot be held at a given {variable}.");

    private Span<double> ClearRow(int row)
    {
        Span<double> cells = jacobian.AsSpan(row * size, size);
        cells.Clear();
        return cells;
    }

    private void WriteEquilibrium(Split split)
    {
        int n = x.Length;
        double logDensityRatio = split[Split.LogSecondDensity] - split[Split.LogFirstDensity];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                byFirst[j] = -First.Hessian(i, j) * First.X[j];
                bySecond[j] = Second.Hessian(i, j) * Second.X[j];
            }

            byFirst[i] -= 1;
            bySecond[i] += 1;
            step[i] = split.LogK[i] + logDensityRatio + Second.Potential[i] - First.Potential[i];
            Span<double> row = ChainRule(i, split);
            row[Split.LogTemperature] = First.PotentialByTau[i] - Second.PotentialByTau[i];
        }

        double idealDensity = split.Pressure / (feed.Model.GasConstant * First.Temperature);
        Array.Clear(bySecond);
        WritePressure(n, First, byFirst, idealDensity, split);
        Array.Clear(byFirst);
        WritePressure(n + 1, Second, bySecond, idealDensity, split);

        // Rachford and Rice's equation, Σ (y_i − x_i) = 0.
        Span<double> sum = ClearRow(n + 2);
        step[n + 2] = 0;
        for (int i = 0; i < n; i++)
        {
            double difference = y[i] - x[i];
            step[n + 2] += difference;
            sum[Split.Share] -= difference * difference / feed.X[i];
            sum[Split.FirstLogK + i] = x[i] * y[i] / feed.X[i];
        }
    }

    // Z − p/(ρRT) = 0, which is well scaled for a gas and for a liquid.
    private void WritePressure(int index, MixturePhase phase, double[] gradient, double idealDensity, Split split)
    {
        double wanted = idealDensity / phase.Density;
        double mismatch = phase.Compressibility - wanted;
        for (int i = 0; i < gradient.Length; i++)
        {
            gradient[i] = phase.X[i] * (phase.PressureSlope[i] - mismatch);
        }

        step[index] = mismatch;
        Span<double> row = ChainRule(index, split);
        row[Split.LogTemperature] = wanted - phase.Residual.A11;
        row[Split.LogPressure] = -wanted;
    }

    private void WriteCondition(int index, in Condition condition, Split split)
    {
        if (condition.Overall is { } variable)
        {
            WriteOverall(index, variable, condition.Value, split);
        }
        else if (condition.Normal is { } normal)
        {
            normal.CopyTo(ClearRow(index));
            step[index] = LinearSystem.Dot(normal, split.Values) - condition.Value;
        }
        else
        {
            ClearRow(index)[condition.Unknown] = 1;
            step[index] = split[condition.Unknown] - condition.Value;
        }
    }

    // The equation is in v over its target, in h/RT, or in s/R.
    private void WriteOverall(int index, Variable variable, double target, Split split)
    {
        double share = split[Split.Share];
        double scale = variable == Variable.Volume ? 1 / target : 1;
        double first = scale * Differentiate(variable, First, scale * (1 - share), byFirst);
        double second = scale * Differentiate(variable, Second, scale * share, bySecond);
        Span<double> row = ChainRule(index, split);
        row[Split.Share] += second - first;
        step[index] = double.Lerp(first, second, share);
        if (variable == Variable.Volume)
        {
            step[index] -= 1;
            return;
        }

        IdealDerivatives ideal = feed.Ideal(First.Temperature);
        Jet residual = ((1 - share) * First.Residual) + (share * Second.Residual);
        double cv = -ideal.A20 - residual.A20;
        if (variable == Variable.Entropy)
        {
            step[index] += ideal.A10 - ideal.A00 - (target / feed.Model.GasConstant);
            row[Split.LogTemperature] = cv;
            return;
        }

        double reducedTarget = target / (feed.Model.GasConstant * First.Temperature);
        step[index] += ideal.A10 - reducedTarget;
        row[Split.LogTemperature] = cv - ideal.A10 - residual.A10 - residual.A11 + reducedTarget;
    }

    // Turns the gradient by the components' densities, ρ₁ x_i and ρ₂ y_i, into a row of the gradient by the unknowns.
    private Span<double> ChainRule(int index, Split split)
    {
        Span<double> row = ClearRow(index);
        double share = split[Split.Share];
        for (int j = 0; j < x.Length; j++)
        {
            double both = (byFirst[j] + bySecond[j]) / feed.X[j];
            row[Split.Share] -= both * (y[j] - x[j]);
            row[Split.LogFirstDensity] += byFirst[j];
            row[Split.LogSecondDensity] += bySecond[j];
            row[Split.FirstLogK + j] = bySecond[j] - (both * share * y[j]);
        }

        return row;
    }

    // The more alike the phases are, the less it matters how the feed is shared between them.
    private double StepLength(Split split)
    {
        double ofShare = Math.Abs(step[Split.Share]) * Math.Min(1, split.Separation);
        double ofOthers = Math.Max(LinearSystem.Largest(step.AsSpan(..Split.Share)), LinearSystem.Largest(step.AsSpan(Split.Share + 1)));
        return Math.Max(ofShare, ofOthers);
    }

    private double Damping()
    {
        double excess = Math.Max(1, LinearSystem.Largest(step) / LongestStep);
        excess = Math.Max(excess, Math.Abs(step[Split.LogTemperature]) / LongestTemperatureStep);
        excess = Math.Max(excess, Math.Abs(step[Split.Share]) / LongestShareStep);
        excess = Math.Max(excess, Math.Min(First.Delta, 1) * Math.Abs(step[Split.LogFirstDensity]) / LongestDenseStep);
        excess = Math.Max(excess, Math.Min(Second.Delta, 1) * Math.Abs(step[Split.LogSecondDensity]) / LongestDenseStep);
        return 1 / excess;
    }
}
