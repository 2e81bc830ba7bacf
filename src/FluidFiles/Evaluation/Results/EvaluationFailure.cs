namespace FluidFiles;

/// <summary>Why a state or a property could not be given.</summary>
public enum EvaluationFailure
{
    /// <summary>An input is not a number that the quantity can have, such as a negative temperature or a quality of 2.</summary>
    InvalidInput,

    /// <summary>The state lies where the equation cannot be used even by extrapolation, or beyond an end of the saturation curve.</summary>
    OutOfRange,

    /// <summary>No stable state has the inputs.</summary>
    NoSolution,

    /// <summary>More than one state has the inputs.</summary>
    Ambiguous,

    /// <summary>A solver ran out of steps.</summary>
    NoConvergence,

    /// <summary>The property does not exist at the state, as cp does not in two phases.</summary>
    Undefined,

    /// <summary>The file lacks what is needed, such as an ideal-gas part, or holds it in a form that is not understood.</summary>
    Unavailable,

    /// <summary>A mixture splits into two liquids, or into three phases.</summary>
    NotLiquidAndVapor,
}
