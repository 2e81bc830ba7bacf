using FluidFiles.Conversion;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>Computes the critical point that a .MIX file states, with the blend's own pairs or else the usual ones.</summary>
internal sealed class BlendCriticalPoint(MixtureDocument document, FluidLibrary fluids, IComponentSource components)
{
    // Further digits would differ between processors.
    private const int Digits = 7;

    private readonly MixtureLibrary library = new(fluids, document.Data.Pairs.Count > 0 ? document : null);

    /// <summary>Null if a fluid or a pair is not found, or the blend has not exactly one critical point.</summary>
    public StatedState? Of(Blend blend)
    {
        List<Fluid> found = [.. blend.Components.Select(components.Find).OfType<Fluid>()];
        if (found.Count < blend.Components.Count)
        {
            return null;
        }

        try
        {
            MixtureState point = library.Mix(found, blend.Fractions, blend.Basis).CreateEvaluator().CriticalPoint;
            return new StatedState
            {
                Temperature = Decimals.Round(point.Temperature, Digits),
                Pressure = Decimals.Round(point.Pressure, Digits),
                Density = Decimals.Round(point.Density, Digits),
            };
        }
        catch (Exception failure) when (failure is EvaluationException or FluidFileException)
        {
            return null;
        }
    }
}
