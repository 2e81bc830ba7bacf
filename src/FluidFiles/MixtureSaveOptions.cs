namespace FluidFiles;

/// <summary>How mixture data is written.</summary>
public sealed record MixtureSaveOptions
{
    /// <summary>
    /// The program to write for. <see cref="FluidFormat.Fld"/> stands for REFPROP's HMX.BNC and .MIX files, and
    /// <see cref="FluidFormat.Fld9"/> for version 3 of HMX.BNC. By default it follows from a file's name; a folder needs it.
    /// </summary>
    public FluidFormat? Format { get; init; }

    /// <summary>
    /// The pairs and blends to write; by default all. Each is a blend's name, or fluids as in <c>R32+R125</c>, which stands for all their
    /// pairs. A fluid is a name, a CAS number or a hash.
    /// </summary>
    public ValueList<string> Only { get; init; } = [];

    /// <summary>Where fluids are found, for identifiers that are not built in, reducing states and molar masses.</summary>
    public FluidLibrary? Fluids { get; init; }

    /// <inheritdoc cref="SaveOptions.Normalize"/>
    public bool Normalize { get; init; }

    /// <inheritdoc cref="SaveOptions.Strict"/>
    public bool Strict { get; init; }

    /// <inheritdoc cref="SaveOptions.Overwrite"/>
    public bool Overwrite { get; init; }

    /// <inheritdoc cref="SaveOptions.Cancellation"/>
    public CancellationToken Cancellation { get; init; }
}
