using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Judges from all its checks whether an equation is at fault, or only some of the values beside it.</summary>
/// <remarks>
/// One value that is far off was probably mistyped itself. Several values of different kinds that are far off have one cause in common,
/// which is the equation.
/// </remarks>
internal sealed class Disagreement
{
    // Without an exact check that fails, the bounds are wider by this factor: old equations miss their stated Tc by up to 0.8 %.
    private const double AllowanceForOldEquations = 3;

    // The far values that show a ruined equation where most values are missed, and where the others are met.
    private const int FewestFar = 2;
    private const int FewestFarAlone = 4;

    // αr at zero density. No rounding of coefficients leaves this much, and no value beside the equation can be to blame for it.
    private const double FarFromIdealLimit = 100 * Tolerances.IdealLimit;

    // A deviation is far from here on. Each is about what a change of 1 % in the equation's pressures or densities leads to, or else
    // the worst of sound files. All are relative, but that of the acentric factor.
    private static readonly Dictionary<(CheckBasis Basis, Quantity Quantity), double> FarFrom = new()
    {
        [(CheckBasis.CriticalPoint, Quantity.Temperature)] = 0.003,
        [(CheckBasis.CriticalPoint, Quantity.Pressure)] = 0.01,
        [(CheckBasis.CriticalPoint, Quantity.Density)] = 0.1,
        [(CheckBasis.TriplePoint, Quantity.Pressure)] = 0.1,
        [(CheckBasis.TriplePoint, Quantity.Density)] = 0.01,
        [(CheckBasis.BoilingPoint, Quantity.Temperature)] = 0.001,
        [(CheckBasis.AcentricFactor, Quantity.None)] = 0.005,
        [(CheckBasis.Ancillaries, Quantity.None)] = 0.05,
        [(CheckBasis.Anchor, Quantity.Pressure)] = 0.01,
        [(CheckBasis.Superancillary, Quantity.None)] = 0.01,
    };

    private readonly List<CheckResult> far;
    private readonly int kinds;
    private readonly int missedKinds;
    private readonly bool isUnstable;
    private readonly CheckResult? missedIdealLimit;

    public Disagreement(EquationUnderTest tested, List<CheckResult> results)
    {
        List<CheckResult> exact = results.FindAll(each => each.IsExact && DependsOnResidual(each));
        FailsExactCheck = exact.Exists(each => each.IsFailed);
        IsResidualConfirmed = exact.Count > 0 && !FailsExactCheck;
        isUnstable = results.Exists(each => each.Path == tested.Path && each.IsFailed);
        string idealLimit = StabilityChecks.IdealLimitPath(tested);
        missedIdealLimit = results.Find(each => each.Path == idealLimit && Math.Abs(each.Deviation) > FarFromIdealLimit);

        // A file may state one value in several places. If the equation is near any of them, it is the others that are wrong.
        List<CheckResult> oneOfEachKind =
        [
            .. results.Where(each => Bound(each) is not null)
                .GroupBy(each => each.Path)
                .Select(samples => samples.OrderByDescending(Excess).First())
                .GroupBy(each => (each.Basis, each.Quantity, each.Basis == CheckBasis.Ancillaries ? each.Path : null))
                .Select(places => places.OrderBy(Excess).First()),
        ];
        double allowance = FailsExactCheck ? 1 : AllowanceForOldEquations;
        far = oneOfEachKind.FindAll(each => each.IsFailed && Excess(each) > allowance);
        kinds = oneOfEachKind.Count;
        missedKinds = oneOfEachKind.Count(each => each.IsFailed);
    }

    /// <summary>Whether a value is missed that was computed from the residual part, or printed for checking it.</summary>
    public bool FailsExactCheck { get; }

    /// <summary>Whether the residual part meets a value that it could not meet after an edit.</summary>
    public bool IsResidualConfirmed { get; }

    /// <summary>Whether the equation is so far from its file that it cannot be the one that was meant.</summary>
    public bool IsRuined
    {
        get
        {
            if (missedIdealLimit is not null)
            {
                return true;
            }

            int count = far.Count + (isUnstable ? 1 : 0);
            bool missesMost = 2 * missedKinds > kinds;
            bool missesExactByFar = far.Exists(each => each.IsExact);
            return (count >= FewestFar && (missesMost || missesExactByFar)) || (count >= FewestFarAlone && !IsResidualConfirmed);
        }
    }

    /// <summary>Whether the equation is more likely to be at fault than each of the values that it misses.</summary>
    public bool IsSuspect => IsRuined || FailsExactCheck || (!IsResidualConfirmed && missedKinds >= FewestFar);

    /// <summary>The failure that shows people best what is wrong: the critical temperature if that is far off.</summary>
    public CheckResult? Example => far.Where(each => each.Describe is not null)
        .OrderByDescending(each => each.Basis == CheckBasis.CriticalPoint && each.Quantity == Quantity.Temperature)
        .FirstOrDefault() ?? missedIdealLimit;

    /// <summary>Whether one check is missed by as much as a change of 1 % in the equation leads to.</summary>
    public static bool IsFar(CheckResult result) => result.IsFailed && Excess(result) > 1;

    // A check value has no basis. The integration constants depend on the residual part through the reference state.
    private static bool DependsOnResidual(CheckResult result) => result.Basis != CheckBasis.SecondForm;

    private static double? Bound(CheckResult result) =>
        result.Basis is { } basis && FarFrom.TryGetValue((basis, result.Quantity), out double bound) ? bound : null;

    // The deviation over its bound. A value that the equation does not have at all is infinitely far.
    private static double Excess(CheckResult result)
    {
        if (Bound(result) is not { } bound)
        {
            return 0;
        }

        return double.IsNaN(result.Deviation) ? double.PositiveInfinity : Math.Abs(result.Deviation) / bound;
    }
}
