using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Culprits;

/// <summary>Where to look for a slip, and how to tell that it has been found.</summary>
/// <param name="Suspects">The tokens.</param>
/// <param name="Judge">The checks that a repair has to restore, as they turn out for a variant of the fluid.</param>
internal sealed record Inquiry(IReadOnlyList<Suspect> Suspects, Func<Fluid, List<Witness>> Judge)
{
    /// <summary>The misfits by which the best few repairs are compared.</summary>
    public Func<Fluid, double[]> Weigh { get; init; } = variant => [.. Judge(variant).Select(each => each.Misfit)];

    /// <summary>Quicker misfits, if there are any, by which thousands of repairs are ranked.</summary>
    public Func<Fluid, double[]>? Screen { get; init; }

    /// <summary>Whether the checks before and after a repair show that it restores them.</summary>
    public Func<List<Witness>, List<Witness>, bool> Restores { get; init; } = Evidence.Restores;

    /// <summary>The digits that a repair must win beyond its cost before it is named.</summary>
    public Func<Slip, double> Needed { get; init; } = _ => Evidence.Needed;
}

/// <summary>A repair that was made in the text and found to restore the checks.</summary>
/// <param name="Repair">The repair.</param>
/// <param name="Mended">The fluid that the repaired text holds.</param>
/// <param name="Evidence">See <see cref="Culprits.Evidence.For"/>.</param>
/// <param name="Restored">The number of checks that it restores.</param>
internal sealed record Culprit(Repair Repair, Fluid Mended, double Evidence, int Restored);
