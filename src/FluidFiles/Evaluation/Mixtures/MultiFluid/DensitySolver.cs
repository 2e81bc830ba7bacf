namespace FluidFiles.Evaluation.Mixtures;

/// <summary>The two ends of an isotherm.</summary>
internal enum Branch
{
    Dilute,
    Dense,
}

/// <summary>
/// Finds the density at which a phase has a given pressure. A multiparameter equation has further roots inside its two-phase region,
/// and they can have the lowest Gibbs energy of all. So each search starts at an end of the isotherm, and stops at a spinodal.
/// </summary>
/// <remarks>
/// The pressure is concave on the dilute branch and convex on the dense one, so Newton's method does not overshoot on either, and the
/// first unstable density shows that the branch has no root. <c>Root.Find</c> would go on to locate the spinodal.
/// </remarks>
internal static class DensitySolver
{
    private const int MaxSteps = 60;

    // After a relative step of this size, the error is below the rounding error.
    private const double LastStep = 3e-8;

    // The rest are empirical. A step in δ is narrower than the unstable gap between a branch and the false roots.
    private const double LongestStep = 0.25;
    private const double DensestDiluteStart = 0.03;

    // A former root is a safe start within this change of τ, except where a loop may just have opened around the critical density.
    private const double NearbyTau = 0.02;
    private const double LoopHalfWidth = 0.5;

    // Two roots that agree to this share are one. It is wide because the isotherm may be almost flat.
    private const double SameRoot = 1e-4;

    /// <summary>The root on one branch. If the isotherm has no loop, both branches have the same.</summary>
    public static bool TryOnBranch(MixturePhase phase, double temperature, double pressure, Branch branch)
    {
        double target = ReducedPressure(phase, temperature, pressure);
        double start = branch == Branch.Dilute ? Math.Min(target, DiluteStart(phase, temperature)) : DenseStart(phase, temperature);
        return TryFrom(phase, temperature, target, start);
    }

    /// <summary>The root on one branch, or else on the other.</summary>
    public static bool TryPreferring(MixturePhase phase, double temperature, double pressure, Branch branch) =>
        TryOnBranch(phase, temperature, pressure, branch) || TryOnBranch(phase, temperature, pressure, Other(branch));

    /// <summary>The root that continues the phase's last one, after a change of its composition.</summary>
    public static bool TryFollowing(MixturePhase phase, double temperature, double pressure)
    {
        Branch branch = BranchOf(phase);
        double tau = phase.ReducingTemperature / temperature;
        bool mayBeInLoop = tau > 1 && Math.Abs(phase.Delta - 1) < LoopHalfWidth;
        bool isNearby = Math.Abs(tau - phase.Tau) < NearbyTau * tau && !mayBeInLoop;
        return (isNearby && TryFrom(phase, temperature, ReducedPressure(phase, temperature, pressure), phase.Delta))
            || TryPreferring(phase, temperature, pressure, branch);
    }

    /// <summary>Of the roots of the two branches, the one with the lower Gibbs energy.</summary>
    public static bool TryLowestGibbs(MixturePhase phase, double temperature, double pressure)
    {
        if (!TryOnBranch(phase, temperature, pressure, Branch.Dilute))
        {
            return TryOnBranch(phase, temperature, pressure, Branch.Dense);
        }

        double diluteDensity = phase.Density;
        double diluteGibbs = Gibbs(phase);
        bool hasDenseRoot = TryOnBranch(phase, temperature, pressure, Branch.Dense);
        if (!hasDenseRoot || Gibbs(phase) >= diluteGibbs)
        {
            phase.Evaluate(temperature, diluteDensity);
        }

        return true;
    }

    /// <summary>Whether a phase that was found in another way lies on one of the two branches.</summary>
    /// <param name="phase">The phase.</param>
    /// <param name="pressure">Its pressure.</param>
    /// <param name="scratch">A phase that may be overwritten.</param>
    public static bool IsOnBranch(MixturePhase phase, double pressure, MixturePhase scratch)
    {
        scratch.SetComposition(phase.X);
        return Reaches(BranchOf(phase)) || Reaches(Other(BranchOf(phase)));

        bool Reaches(Branch branch) => TryOnBranch(scratch, phase.Temperature, pressure, branch)
            && Math.Abs(scratch.Density - phase.Density) < SameRoot * phase.Density;
    }

    private static Branch BranchOf(MixturePhase phase) => phase.Delta > 1 ? Branch.Dense : Branch.Dilute;

    private static Branch Other(Branch branch) => branch == Branch.Dense ? Branch.Dilute : Branch.Dense;

    // g/RT, without the terms that two roots share.
    private static double Gibbs(MixturePhase phase) => Math.Log(phase.Density) + phase.Residual.A00 + phase.Residual.A01;

    // The δ of the ideal gas.
    private static double ReducedPressure(MixturePhase phase, double temperature, double pressure) =>
        pressure / (phase.ReducingDensity * phase.Model.GasConstant * temperature);

    // About the saturated vapour of a typical fluid. In a cold one, a false root can lie at a hundredth of the critical density.
    private static double DiluteStart(MixturePhase phase, double temperature) =>
        Math.Min(DensestDiluteStart, 0.2 * Math.Exp(Volatility.WilsonFactor * (1 - (phase.ReducingTemperature / temperature))));

    // Guggenheim's saturated liquid, 1 + (3/4) θ + (7/4) ∛θ with θ = 1 − T/Tc, with larger factors so as to exceed that of most fluids.
    private static double DenseStart(MixturePhase phase, double temperature)
    {
        double theta = Math.Max(1 - (temperature / phase.ReducingTemperature), 0.03);
        return Math.Min(1 + (0.9 * theta) + (2.2 * Math.Cbrt(theta)), 0.95 * phase.Model.MaxDelta);
    }

    private static bool TryFrom(MixturePhase phase, double temperature, double target, double delta)
    {
        double low = 0;
        double high = phase.Model.MaxDelta;
        bool isLast = false;
        for (int i = 0; i < MaxSteps; i++)
        {
            phase.Evaluate(temperature, delta * phase.ReducingDensity);
            if (!(phase.Stiffness > 0))
            {
                return false;
            }

            if (isLast)
            {
                return true;
            }

            double step = (target - (delta * phase.Compressibility)) / phase.Stiffness;
            isLast = Math.Abs(step) <= LastStep * delta;
            if (step > 0)
            {
                low = delta;
            }
            else
            {
                high = delta;
            }

            double next = delta + Math.Clamp(step, -LongestStep, Math.Min(LongestStep, 2 * delta));
            delta = isLast || (next > low && next < high) ? next : 0.5 * (low + high);
        }

        return false;
    }
}
