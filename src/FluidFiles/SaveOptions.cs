namespace FluidFiles;

/// <summary>How a fluid is written.</summary>
public sealed record SaveOptions
{
    /// <summary>The format. By default it follows from the path's extension or, for a stream, is the document's own.</summary>
    public FluidFormat? Format { get; init; }

    /// <summary>Whether a document is written from its model even in its own format, where its text would otherwise be kept.</summary>
    public bool Normalize { get; init; }

    /// <summary>Whether any loss stops the writing.</summary>
    public bool Strict { get; init; }

    /// <summary>Whether an existing file is replaced.</summary>
    public bool Overwrite { get; init; }

    /// <summary>The index in <see cref="Fluid.Equations"/> of the one equation to write. By default all are written.</summary>
    public int? Equation { get; init; }

    /// <summary>A fluid that supplies the ideal-gas part of any equation which has none.</summary>
    public Fluid? IdealGasFrom { get; init; }

    /// <summary>The reference state to write, in place of the fluid's own.</summary>
    public ReferenceState? ReferenceState { get; init; }

    /// <summary>
    /// Whether a CoolProp file is written without its superancillary, which an edit by hand would make stale. CoolProp 8 is then slower,
    /// and wrong for many two-phase states. The file is written from its model, as with <see cref="Normalize"/>.
    /// </summary>
    public bool OmitSuperancillary { get; init; }

    /// <summary>
    /// Whether an equation of state, a viscosity or a conductivity that has no exact counterpart in the format is refitted in its general
    /// form. Each fit is reported as a loss, with its deviation. It has no effect on a document whose own text is kept.
    /// </summary>
    public bool Approximate { get; init; }

    /// <summary>
    /// Where <see cref="Approximate"/> looks for the reference fluid of a corresponding-states model, after the folder of the document.
    /// By default it is a library with no folders of its own.
    /// </summary>
    public FluidLibrary? ReferenceFluids { get; init; }

    /// <summary>Stops the conversion, and stops a save before it replaces anything.</summary>
    public CancellationToken Cancellation { get; init; }
}
