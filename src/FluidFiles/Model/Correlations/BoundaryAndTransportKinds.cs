namespace FluidFiles.Model;

/// <summary>The kinds of correlation for transport properties, interfaces and the solid's boundaries.</summary>
internal static class BoundaryAndTransportKinds
{
    public static IEnumerable<Correlation> Blanks => [];
}
