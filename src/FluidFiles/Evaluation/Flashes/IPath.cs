using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>The states that share one input of a flash. Its value is by how much they miss the other input.</summary>
internal interface IPath : ICurve
{
    /// <summary>Gives the state of the last sample, and tells whether it really meets both inputs.</summary>
    bool TryFinish(out Point point);
}

/// <summary>One input of a flash.</summary>
internal readonly record struct Target(Variable Variable, double Value)
{
    // Far above the error of a converged solution, and far below a jump that bisection took for a root.
    private const double Tolerance = 1e-8;

    public bool IsMetBy(HelmholtzSurface surface, in Point point) =>
        Math.Abs(surface.ValueOf(Variable, point) - Value) <= Tolerance * surface.ScaleOf(Variable, point);
}

/// <summary>How a path is searched. A flash goes on to the next only if it must.</summary>
internal enum SearchLevel
{
    /// <summary>Straight for the root, which is known to be the only one inside the domain.</summary>
    Direct,

    /// <summary>Step by step through the stated range.</summary>
    InsideRange,

    /// <summary>Step by step through what lies outside it.</summary>
    OutsideRange,
}
