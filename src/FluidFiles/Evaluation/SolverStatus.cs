namespace FluidFiles.Evaluation;

/// <summary>How a solver ended. <see cref="EvaluationFaults"/> puts a failure into words only when someone asks.</summary>
internal enum SolverStatus
{
    Solved,
    InvalidInput,
    NoIdealGas,
    NoReferenceState,

    /// <summary>The equation has no saturation curve at all.</summary>
    NoSaturationCurve,

    /// <summary>Saturation was asked for above the end of the curve.</summary>
    AboveSaturationCurve,

    /// <summary>A pseudo-pure fluid would have this temperature and quality at a pressure above its two-phase region.</summary>
    AboveHighestTieLine,

    /// <summary>The saturation curve does not reach so low, so the stable phase is not known.</summary>
    BelowSaturationCurve,

    /// <summary>The equation gives a mechanically unstable fluid, or no finite number.</summary>
    Unphysical,

    /// <summary>Temperature and pressure lie on the saturation curve, and leave the quality open.</summary>
    Saturated,
    Ambiguous,
    NoSolution,
    NoConvergence,
}
