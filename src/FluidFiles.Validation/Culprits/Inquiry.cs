using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Culprits;

/// <summary>Where to look for a slip, and how to tell that it has been found.</summary>
/// <param name="Suspects">The tokens.</param>
/// <param name="Screen">Quick misfits of a variant of the fluid, by which thousands of repairs are ranked.</param>
/// <param name="Weigh">The misfits by which the best few are compared.</param>
/// <param name="Judge">The checks that a repair has to restore.</param>
internal sealed record Inquiry(IReadOnlyList<Suspect> Suspects, Func<Fluid, double[]> Screen, Func<Fluid, double[]> Weigh, Func<Fluid, List<Witness>> Judge)
{
    /// <summary>The digits that a repair must win beyond its cost before it is named.</summary>
    public double Needed { get; init; } = 3;
}

/// <summary>A repair that was made in the text and found to restore the checks.</summary>
/// <param name="Repair">The repair.</param>
/// <param name="Mended">The fluid that the repaired text holds.</param>
/// <param name="Evidence">See <see cref="Culprits.Evidence.For"/>.</param>
/// <param name="Restored">The checks that it restores.</param>
internal sealed record Culprit(Repair Repair, Fluid Mended, double Evidence, int Restored);
