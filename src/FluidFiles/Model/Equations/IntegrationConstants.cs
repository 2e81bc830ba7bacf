using FluidFiles.Model;

namespace FluidFiles;

/// <summary>The a1 + a2 τ of the ideal-gas part. They move entropy and enthalpy by constants, and change nothing else.</summary>
/// <param name="A1">Lowers the entropy by R a1.</param>
/// <param name="A2">Raises the enthalpy by R Tr a2.</param>
public sealed record IntegrationConstants(double A1, double A2) : IPart<IntegrationConstants>
{
    /// <summary>The reference state that a file claims the constants meet. Published claims are often wrong.</summary>
    internal string? Label { get; init; }

    static IEnumerable<IntegrationConstants> IPart<IntegrationConstants>.Prototypes => [new(0, 0)];

    IntegrationConstants IPart<IntegrationConstants>.Map(IFieldMapper fields) => new(fields.Number("a1", A1), fields.Number("a2", A2))
    {
        Label = fields.OptionalText("label", Label),
    };
}
