namespace FluidFiles;

/// <summary>How far <see cref="FluidFile.ConvertFolder"/> has come.</summary>
/// <param name="Finished">The outputs that have been written or have failed.</param>
/// <param name="Total">All the outputs.</param>
public readonly record struct ConversionProgress(int Finished, int Total);
