namespace FluidFiles.Fitting;

/// <summary>
/// Minimizes the losses of a problem and the pull on its parameters, within their bounds. Steps follow the curved valleys of such sums by
/// geodesic acceleration (Transtrum and Sethna, 2012).
/// </summary>
internal sealed class LevenbergMarquardt
{
    private const double FirstDamping = 1;
    private const double LeastDamping = 1e-9;
    private const double MostDamping = 1e14;
    private const double DampingRise = 3;
    private const double DampingFall = 4;

    // A parameter without a pull is damped by this share of its own column.
    private const double ColumnDamping = 1e-4;

    // The second derivative along a step is a difference over this share of it. Its correction may be this large beside the step.
    private const double Probe = 0.1;
    private const double LargestCorrection = 0.5;

    // One small gain may be a step that was damped too much, so the search ends after this many in a row.
    private const int SmallGainsToStop = 3;

    // The inequalities that stop a step are usually known after two or three solutions.
    private const int MostRounds = 8;

    // Added to the diagonal, this holds a parameter on its bound.
    private const double Held = 1e100;

    private readonly ILeastSquaresProblem problem;
    private readonly IReadOnlyList<Parameter> parameters;
    private readonly Loss[] losses;
    private readonly Jacobian jacobian;
    private readonly double[] residuals;
    private readonly double[] trialResiduals;
    private readonly double[] changes;
    private readonly double[] weights;
    private readonly double[] pulls;
    private double damping = FirstDamping;

    public LevenbergMarquardt(ILeastSquaresProblem problem, double[] start)
    {
        this.problem = problem;
        parameters = problem.Parameters;
        losses = [.. problem.Losses];
        jacobian = new Jacobian(losses.Length, parameters.Count);
        residuals = new double[losses.Length];
        trialResiduals = new double[losses.Length];
        changes = new double[losses.Length];
        weights = new double[losses.Length];
        pulls = [.. parameters.Select(parameter => 1 / (parameter.Spread * parameter.Spread))];
        Values = start;
    }

    /// <summary>The best values so far.</summary>
    public double[] Values { get; private set; }

    /// <summary>The losses and the pulls at those values.</summary>
    public double Cost { get; private set; }

    /// <summary>The share of the cost that the last step removed.</summary>
    public double LastGain { get; private set; }

    /// <summary>Steps until the cost falls by less than a share of itself, or the steps allowed are used up.</summary>
    public void Minimize(int mostSteps, double tolerance, CancellationToken cancellation)
    {
        int smallGains = 0;
        for (int step = 0; step < mostSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            Linearize();
            double before = Cost;
            bool hasMoved = TryStep(cancellation);
            LastGain = hasMoved ? 1 - (Cost / before) : 0;
            smallGains = LastGain < tolerance ? smallGains + 1 : 0;
            if (!hasMoved || smallGains == SmallGainsToStop)
            {
                return;
            }
        }
    }

    /// <summary>The inverse of the parameters' covariance at the best values; null if the data and the pulls leave some free.</summary>
    public NormalEquations? Information()
    {
        Linearize();
        return NormalEquations.Factor(jacobian.Gram(weights), pulls);
    }

    /// <summary>
    /// By which factor the variance of each parameter is greater than if all others were known. Infinite if some are free.
    /// </summary>
    public double[] VarianceInflation()
    {
        NormalEquations? information = Information();
        double[][] gram = jacobian.Gram(weights);
        double[] factors = new double[pulls.Length];
        for (int i = 0; i < factors.Length; i++)
        {
            double[] unit = new double[factors.Length];
            unit[i] = 1;
            factors[i] = (information?.Solve(unit)[i] ?? double.PositiveInfinity) * (gram[i][i] + pulls[i]);
        }

        return factors;
    }

    private static double Length(double[] step, double[] scales) => Math.Sqrt(step.Zip(scales, (x, scale) => scale * x * x).Sum());

    private void Linearize()
    {
        problem.Evaluate(Values, residuals, jacobian);
        Cost = CostOf(Values, residuals);
        for (int row = 0; row < losses.Length; row++)
        {
            weights[row] = losses[row].Weight(residuals[row]);
        }
    }

    private double CostOf(double[] values, double[] residualsThere)
    {
        double sum = 0;
        for (int row = 0; row < losses.Length; row++)
        {
            sum += losses[row].Cost(residualsThere[row]);
        }

        for (int i = 0; i < values.Length; i++)
        {
            double distance = values[i] - parameters[i].Start;
            sum += pulls[i] * distance * distance;
        }

        return sum;
    }

    // Raises the damping until a step lowers the cost. If none does, the values are a minimum to rounding.
    private bool TryStep(CancellationToken cancellation)
    {
        double[][] gram = jacobian.Gram(weights);
        double[] slopes = jacobian.Project(weights, residuals);
        double[] scales = new double[slopes.Length];
        double[] undamped = new double[slopes.Length];
        for (int i = 0; i < slopes.Length; i++)
        {
            slopes[i] += pulls[i] * (Values[i] - parameters[i].Start);
            scales[i] = pulls[i] > 0 ? pulls[i] : ColumnDamping * gram[i][i];
            undamped[i] = scales[i] == 0 ? Held : pulls[i];
        }

        for (; damping < MostDamping; damping *= DampingRise)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] diagonal = [.. undamped.Zip(scales, (own, scale) => own + (damping * scale))];
            if (FindVelocity(gram, slopes, diagonal) is not { } velocity || Accelerate(velocity, scales) is not { } trial)
            {
                continue;
            }

            problem.Evaluate(trial, trialResiduals, null);
            double trialCost = CostOf(trial, trialResiduals);
            if (trialCost < Cost)
            {
                Values = trial;
                Cost = trialCost;
                damping = Math.Max(damping / DampingFall, LeastDamping);
                return true;
            }
        }

        return false;
    }

    // An inequality that holds has no weight, so a plain step runs into it unawares. Each that it would break is held at its limit,
    // and so is each parameter that would pass a bound.
    private Velocity? FindVelocity(double[][] gram, double[] slopes, double[] diagonal)
    {
        double[] held = new double[losses.Length];
        slopes = [.. slopes];
        for (int round = 1; ; round++)
        {
            if (NormalEquations.Factor(jacobian.Gram(held, gram), diagonal) is not { } system)
            {
                return null;
            }

            double[] step = system.Solve([.. slopes.Zip(jacobian.Project(held, residuals), (own, added) => -own - added)]);
            jacobian.Multiply(step, changes);
            bool hasNewLimits = UpdateHeld(held);
            bool hasNewBounds = HoldAtBounds(step, slopes, diagonal);
            if (!(hasNewLimits || hasNewBounds) || round == MostRounds)
            {
                return new Velocity(step, system, [.. weights.Zip(held, Math.Max)]);
            }
        }
    }

    private bool HoldAtBounds(double[] step, double[] slopes, double[] diagonal)
    {
        bool hasChanged = false;
        for (int i = 0; i < step.Length; i++)
        {
            double allowed = Math.Clamp(step[i], parameters[i].Min - Values[i], parameters[i].Max - Values[i]);
            if (allowed != step[i] && diagonal[i] < Held)
            {
                diagonal[i] = Held;
                slopes[i] = -Held * allowed;
                hasChanged = true;
            }
        }

        return hasChanged;
    }

    private bool UpdateHeld(double[] held)
    {
        bool hasChanged = false;
        for (int row = 0; row < losses.Length; row++)
        {
            bool wouldBreak = losses[row].IsOneSided && residuals[row] <= 0 && residuals[row] + changes[row] > 0;
            hasChanged |= wouldBreak != (held[row] > 0);
            held[row] = wouldBreak ? 1 : 0;
        }

        return hasChanged;
    }

    // With the velocity v and the second derivative r″ of the residuals along it, the step is v − ½ (JᵀWJ + D)⁻¹ JᵀW r″.
    private double[]? Accelerate(Velocity velocity, double[] scales)
    {
        problem.Evaluate([.. Values.Zip(velocity.Step, (value, step) => value + (Probe * step))], trialResiduals, null);
        for (int row = 0; row < losses.Length; row++)
        {
            double slope = (trialResiduals[row] - residuals[row]) / Probe;
            trialResiduals[row] = (changes[row] - slope) / Probe;
        }

        double[] correction = velocity.System.Solve(jacobian.Project(velocity.Weights, trialResiduals));
        if (!(Length(correction, scales) <= LargestCorrection * Length(velocity.Step, scales)))
        {
            return null;
        }

        double[] trial = [.. parameters.Select((each, i) => Math.Clamp(Values[i] + velocity.Step[i] + correction[i], each.Min, each.Max))];
        problem.Restore(trial);
        return trial;
    }

    /// <summary>A step of the first order, with the system and the weights of the rows from which it came.</summary>
    private sealed record Velocity(double[] Step, NormalEquations System, double[] Weights);
}
