using FluidFiles.Model;

namespace FluidFiles.Diagnostics;

/// <summary>How messages name a correlation.</summary>
internal static class CorrelationWording
{
    /// <summary>As in "viscosity model 'VS1'" or "melting line".</summary>
    public static string Name(this Correlation model)
    {
        bool isLine = model.Property is CorrelatedProperty.MeltingPressure or CorrelatedProperty.SublimationPressure;
        string noun = model.Property.Noun() + (isLine ? "" : " model");
        return model.Code is { } code ? $"{noun} {Wording.Quote(code)}" : noun;
    }

    /// <summary>The name, followed by the publication if it is known.</summary>
    public static string NameAndSource(this Correlation model) =>
        (model.Citation.BibTeXKey ?? model.Citation.Title) is { Length: > 0 } source
            ? $"{model.Name()} ({Wording.Quote(source)})"
            : model.Name();
}
