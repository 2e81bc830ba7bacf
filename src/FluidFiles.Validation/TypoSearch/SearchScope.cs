using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Where to look for a typo, and how to tell that it has been found.</summary>
/// <param name="Candidates">The tokens.</param>
/// <param name="RunChecks">Runs the checks that a repair has to restore, on a variant of the fluid.</param>
internal sealed record SearchScope(IReadOnlyList<CandidateToken> Candidates, Func<Fluid, List<CheckResult>> RunChecks)
{
    /// <summary>The misfits by which the best few repairs are scored, if they are not those of the checks.</summary>
    public Func<Fluid, double[]>? OwnMisfits { get; init; }

    /// <summary>Cheaper misfits, if there are any, by which thousands of repairs are ranked.</summary>
    public TokenTrials? QuickTrials { get; init; }

    /// <summary>The most that a repair of the ideal gas can gain in the <see cref="QuickTrials"/>.</summary>
    public double QuickLossOfIdealGas { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the results before and after a repair show that it restores the checks.</summary>
    public Func<List<CheckResult>, List<CheckResult>, bool> IsRestored { get; init; } = RepairScore.RestoresChecks;

    /// <summary>The score that a repair of a kind must reach to be reported. It is never below the usual one.</summary>
    public Func<TypoKind, double> RequiredScore { get; init; } = _ => RepairScore.Required;

    /// <summary>The misfits by which the best few repairs are scored.</summary>
    public double[] Misfits(Fluid variant) => OwnMisfits?.Invoke(variant) ?? MisfitsOf(variant, RunChecks(variant));

    /// <summary>As <see cref="Misfits"/>, for a variant whose checks have been run.</summary>
    public double[] MisfitsOf(Fluid variant, List<CheckResult> results) =>
        OwnMisfits?.Invoke(variant) ?? [.. results.Select(each => each.Misfit)];
}
