namespace FluidFiles.Validation;

/// <summary>What a part of a file was held against, from the weakest kind to the strongest.</summary>
public enum Evidence
{
    /// <summary>Nothing: any fault in the part goes unnoticed.</summary>
    None,

    /// <summary>Bounds or estimates that hold for any fluid. They show a gross fault, and not a mistyped digit.</summary>
    Plausibility,

    /// <summary>
    /// Other values of the same file. They show an edit, and not a fault that the part had when those values were computed from it.
    /// </summary>
    OwnValues,

    /// <summary>The <see cref="ValidationOptions.CheckValues"/>, which come from outside the file.</summary>
    CheckValues,
}
