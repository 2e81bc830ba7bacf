using System.Globalization;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>What a <see cref="ComponentProperty"/> gives.</summary>
internal enum ComponentQuantity
{
    MoleFraction,
    FugacityCoefficient,
}

/// <summary>A quantity of one component.</summary>
/// <param name="Quantity">Which one.</param>
/// <param name="Phase">The liquid or the vapour; undetermined for the state itself.</param>
/// <param name="Index">The zero-based position of the component.</param>
internal readonly record struct ComponentProperty(ComponentQuantity Quantity, Phase Phase, int Index);

/// <summary>
/// The properties that each component of a mixture has: <c>x1</c>, <c>x2</c> and so on. They are no rows of the table of properties, so
/// that such a column beside a pure fluid stays one that names no property.
/// </summary>
internal static class ComponentProperties
{
    private static readonly (string Symbol, string Description, ComponentQuantity Quantity, Phase Phase)[] Kinds =
    [
        ("x", "mole fraction in the liquid", ComponentQuantity.MoleFraction, Phase.Liquid),
        ("y", "mole fraction in the vapour", ComponentQuantity.MoleFraction, Phase.Vapor),
        ("phi", "fugacity coefficient", ComponentQuantity.FugacityCoefficient, Phase.Undetermined),
        ("phiL", "fugacity coefficient in the liquid", ComponentQuantity.FugacityCoefficient, Phase.Liquid),
        ("phiV", "fugacity coefficient in the vapour", ComponentQuantity.FugacityCoefficient, Phase.Vapor),
    ];

    private static readonly Dictionary<string, FluidProperty[]> BySymbol =
        Kinds.ToDictionary(kind => kind.Symbol, ForEachComponent, StringComparer.OrdinalIgnoreCase);

    /// <summary>The symbols without a component's number.</summary>
    public static IEnumerable<string> Symbols => Kinds.Select(kind => kind.Symbol);

    /// <summary>The properties that a name stands for: one for <c>x2</c>, one for each component for <c>x</c>, and else none.</summary>
    public static IReadOnlyList<FluidProperty> Find(string name, int components) => BySymbol.TryGetValue(name, out FluidProperty[]? all)
        ? all[..components]
        : [.. BySymbol.Values.SelectMany(each => each[..components]).Where(each => IsNamed(each, name))];

    private static bool IsNamed(FluidProperty property, string name) => property.Symbol.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static FluidProperty[] ForEachComponent((string Symbol, string Description, ComponentQuantity Quantity, Phase Phase) kind) =>
    [
        .. Enumerable.Range(0, Mixture.MaxComponents).Select(index =>
        {
            string number = (index + 1).ToString(CultureInfo.InvariantCulture);
            return new FluidProperty(kind.Symbol + number, "1", $"{kind.Description} of component {number}")
            {
                OfComponent = new ComponentProperty(kind.Quantity, kind.Phase, index),
            };
        }),
    ];
}
