namespace FluidFiles;

/// <summary>Finds the reference fluid that a corresponding-states model names.</summary>
/// <remarks>It may be called from any thread. The name comes from a file: do not use it as a path.</remarks>
public interface IFluidResolver
{
    /// <summary>Returns the fluid, or null if there is none of that name.</summary>
    /// <param name="name">The name as the model gives it, such as <c>Propane</c> or <c>PROPANE.FLD</c>.</param>
    Fluid? Find(string name);
}
