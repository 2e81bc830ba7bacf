namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// Michelsen's test of stability (Fluid Phase Equilib. 9, 1, 1982). A state is stable if no phase of any composition w has a negative
/// tangent-plane distance Σ w_i [ln f_i(w) − ln f_i]. That distance is minimized from a gas, a heavy liquid, and each pure component.
/// </summary>
internal sealed class StabilityTest(MultiFluidModel model)
{
    private const int MaxSteps = 50;

    // Substitution moves a trace to its place at once, where Newton's method would take many steps. So these come first.
    private const int SubstitutionSteps = 2;

    // A distance must be below minus its error to count. That is the rounding error, which grows with the stiffness of the phases, and
    // for two tested phases also the tolerance of their equilibrium.
    private const double DistanceNoise = 1e-12;
    private const double EquilibriumError = 2e-10;

    // A trial ends where its gradient is below the first of these, or so far below its distance that the sign is settled.
    private const double Stationary = 1e-7;
    private const double ShareOfDistance = 0.01;

    // A trial this near to a tested phase, in each ln w_i and in ln ρ, is on its way to it.
    private const double SameComposition = 0.01;
    private const double SameDensity = 0.02;

    // The longest Newton step, in 2 √w, and the shortest share of a step that is tried.
    private const double LongestStep = 0.7;
    private const double ShortestShare = 0.01;

    // The logarithm of the least mole fraction. Its square does not underflow.
    private const double Absent = -300;

    private readonly double[] plane = new double[model.Count];
    private readonly double[] logAmounts = new double[model.Count];
    private readonly double[] accepted = new double[model.Count];
    private readonly double[] step = new double[model.Count];
    private readonly double[] hessian = new double[model.Count * model.Count];

    /// <summary>After a test has failed, the phase that would form. Otherwise it is free for other uses.</summary>
    public MixturePhase Trial { get; } = new(model);

    /// <summary>After a test has failed, the tangent-plane distance of <see cref="Trial"/> over RT.</summary>
    public double Distance { get; private set; }

    /// <summary>Tests one phase, or two that are in equilibrium. They must have been differentiated.</summary>
    public bool IsStable(MixturePhase phase, MixturePhase? other, double pressure)
    {
        int n = plane.Length;
        for (int i = 0; i < n; i++)
        {
            plane[i] = phase.LogFugacity(i);
        }

        Tested tested = new(phase, other, pressure);
        plane.CopyTo(logAmounts, 0);
        if (FindsLowerPhase(tested, Branch.Dilute))
        {
            return false;
        }

        for (int i = 0; i < n; i++)
        {
            logAmounts[i] = plane[i] - Volatility.LogVaporPressure(model.Components[i].Surface, phase.Temperature);
        }

        if (FindsLowerPhase(tested, Branch.Dense))
        {
            return false;
        }

        for (int i = 0; i < n; i++)
        {
            Array.Fill(logAmounts, Absent);
            logAmounts[i] = 0;
            if (FindsLowerPhase(tested, Branch.Dense))
            {
                return false;
            }
        }

        return true;
    }

    private bool FindsLowerPhase(in Tested tested, Branch branch)
    {
        double temperature = tested.Phase.Temperature;
        SetTrial();
        if (!DensitySolver.TryPreferring(Trial, temperature, tested.Pressure, branch))
        {
            return false;
        }

        Distance = EvaluateDistance();
        for (int i = 0; i < MaxSteps && LinearSystem.Largest(step) > Math.Max(Stationary, ShareOfDistance * Distance); i++)
        {
            bool hasStep = i < SubstitutionSteps || TryNewtonStep();
            if (!hasStep || !TryMove(tested))
            {
                break;
            }
        }

        double rounding = DistanceNoise * (1 + tested.Phase.Stiffness + Trial.Stiffness);
        return Distance < -rounding - (tested.Other is null ? 0 : EquilibriumError);
    }

    // Takes as much of the step as lowers the distance. It declines a step that leads to a tested phase, where the distance is zero.
    private bool TryMove(in Tested tested)
    {
        double temperature = tested.Phase.Temperature;
        double density = Trial.Density;
        Span<double> direction = stackalloc double[step.Length];
        step.CopyTo(direction);
        logAmounts.CopyTo(accepted, 0);
        for (double share = 1; share > ShortestShare; share /= 3)
        {
            for (int i = 0; i < direction.Length; i++)
            {
                logAmounts[i] = accepted[i] + (share * direction[i]);
            }

            SetTrial();
            if (Distance > 0 && (IsNear(tested.Phase, density) || IsNear(tested.Other, density)))
            {
                return false;
            }

            double distance = DensitySolver.TryFollowing(Trial, temperature, tested.Pressure) ? EvaluateDistance() : double.NaN;
            if (distance < Distance + DistanceNoise)
            {
                Distance = distance;
                return true;
            }
        }

        accepted.CopyTo(logAmounts, 0);
        SetTrial();
        Trial.Evaluate(temperature, density);
        return false;
    }

    private bool IsNear(MixturePhase? phase, double density)
    {
        if (phase is null || Math.Abs(density - phase.Density) > SameDensity * density)
        {
            return false;
        }

        for (int i = 0; i < phase.X.Length; i++)
        {
            if (Math.Abs(Trial.X[i] - phase.X[i]) > SameComposition * phase.X[i])
            {
                return false;
            }
        }

        return true;
    }

    // Gives the trial phase the amounts, and normalizes them.
    private void SetTrial()
    {
        Span<double> amounts = stackalloc double[logAmounts.Length];
        double largest = logAmounts.Max();
        for (int i = 0; i < amounts.Length; i++)
        {
            logAmounts[i] = Math.Max(logAmounts[i] - largest, Absent);
            amounts[i] = Math.Exp(logAmounts[i]);
        }

        double logSum = Math.Log(Trial.SetComposition(amounts));
        foreach (ref double logAmount in logAmounts.AsSpan())
        {
            logAmount -= logSum;
        }
    }

    // Also leaves the step of successive substitution, which is minus the gradient.
    private double EvaluateDistance()
    {
        Trial.Differentiate();
        double logDensity = Math.Log(Trial.Density);
        for (int i = 0; i < step.Length; i++)
        {
            step[i] = plane[i] - logAmounts[i] - logDensity - Trial.Potential[i];
        }

        double distance = -LinearSystem.Dot(Trial.X, step);
        foreach (ref double change in step.AsSpan())
        {
            change += distance;
        }

        return distance;
    }

    // In the variables 2 √w the Hessian of an ideal solution is the identity.
    private bool TryNewtonStep()
    {
        int n = step.Length;
        Span<double> roots = stackalloc double[n];
        for (int j = 0; j < n; j++)
        {
            roots[j] = Math.Sqrt(Trial.X[j]);
            step[j] *= -roots[j];
            for (int i = 0; i <= j; i++)
            {
                hessian[(i * n) + j] = roots[i] * roots[j] * (Trial.IsobaricHessian(i, j) + 1);
            }

            hessian[(j * n) + j] += 1;
        }

        if (!LinearSystem.TryDescend(hessian, step))
        {
            return false;
        }

        double damping = Math.Min(1, LongestStep / LinearSystem.Largest(step));
        for (int i = 0; i < n; i++)
        {
            step[i] *= damping / roots[i];
        }

        return true;
    }

    private readonly record struct Tested(MixturePhase Phase, MixturePhase? Other, double Pressure);
}
