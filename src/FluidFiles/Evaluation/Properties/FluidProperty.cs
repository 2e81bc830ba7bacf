using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Mixtures;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;

namespace FluidFiles;

/// <summary>A property that can be asked for by name, such as <c>rho</c>, <c>viscosity</c> or <c>hL</c>.</summary>
/// <remarks>There is one instance for each property, and it is safe to share between threads.</remarks>
public sealed class FluidProperty
{
    private Unit? molarUnit;
    private Unit? massUnit;

    internal FluidProperty(string symbol, string siUnit, string description, params string[] aliases)
    {
        Symbol = symbol;
        SIUnit = siUnit;
        Description = description;
        Aliases = aliases;
    }

    /// <summary>Every property. Later releases may add to the list, at any position.</summary>
    public static IReadOnlyList<FluidProperty> All => PropertyTable.All;

    /// <summary>The name in tables and on the command line, such as <c>rho</c>.</summary>
    public string Symbol { get; }

    /// <summary>The name in words, such as <c>density</c>.</summary>
    public string Description { get; }

    /// <summary>The SI molar unit, such as <c>mol/m3</c>; <c>1</c> for a pure number.</summary>
    public string SIUnit { get; }

    /// <summary>Other names that are understood.</summary>
    internal IReadOnlyList<string> Aliases { get; }

    /// <summary>The member of the public enumeration that stands for it, if there is one.</summary>
    internal StateProperty? StateProperty { get; init; }

    internal Requires Requires { get; init; }

    /// <summary>Whether the temperature alone fixes it, as it does a virial coefficient.</summary>
    internal bool DependsOnTemperatureAlone { get; init; }

    /// <summary>How an equation of state gives it.</summary>
    internal StateFormula? Formula { get; init; }

    /// <summary>Its derivatives by T and ln ρ, if it can take part in a partial derivative.</summary>
    internal SlopesFormula? Slopes { get; init; }

    /// <summary>The correlation of a <see cref="TransportEvaluator"/> that gives it.</summary>
    internal CorrelatedProperty? Correlation { get; init; }

    /// <summary>How a fluid without an equation of state gives it for the liquid, from a temperature and a pressure.</summary>
    internal Func<CurveEvaluator, double, double, CurveValue>? FromLiquidCurve { get; init; }

    /// <summary>How a fluid without an equation of state gives it for a saturated phase, from a temperature.</summary>
    internal Func<CurveEvaluator, double, Phase, CurveValue>? FromSaturationCurve { get; init; }

    /// <summary>For a property of one saturated phase, such as <c>hL</c>: that phase, and the property of its state.</summary>
    internal (Phase Phase, FluidProperty Property)? OfSaturatedPhase { get; init; }

    /// <summary>For a change on vaporization, such as <c>hfg</c>: the property that changes.</summary>
    internal FluidProperty? OfVaporization { get; init; }

    /// <summary>For a property of one component of a mixture, such as <c>x1</c>: which.</summary>
    internal ComponentProperty? OfComponent { get; init; }

    /// <summary>Whether it is the difference of two values, to which the zero of a unit such as C does not apply.</summary>
    internal bool IsDifference { get; init; }

    /// <summary>Whether an equation of state gives it without any correlation.</summary>
    internal bool IsFromEquation => OfOneState.Formula is not null;

    /// <summary>Whether a correlation of transport, of the interface or of the solid gives it.</summary>
    internal bool IsFromTransport => OfOneState.Correlation is not null;

    internal Unit MolarUnit => molarUnit ??= UnitParser.Parse(SIUnit).OrThrow();

    /// <summary>The SI unit with kg in place of mol.</summary>
    internal Unit MassUnit => massUnit ??= ParseUnit(SIUnit.Replace("mol", "kg", StringComparison.Ordinal)).OrThrow();

    private FluidProperty OfOneState => OfSaturatedPhase?.Property ?? OfVaporization ?? this;

    private string[] Names => [Symbol, Description, .. Aliases];

    /// <summary>Finds a property by its symbol or its name in words. Letter case, spaces, hyphens and underscores do not matter.</summary>
    /// <param name="name">Such as <c>cp</c> or <c>speed of sound</c>.</param>
    /// <returns>The property, or null if there is none of that name.</returns>
    public static FluidProperty? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return PropertyTable.WithSymbol(name) ?? FindByKey(SearchKey(name));
    }

    /// <summary>The unit that a system has for this property, which <see cref="PropertyValue.In(string)"/> accepts.</summary>
    /// <param name="system">The system.</param>
    public string UnitIn(UnitSystem system) => UnitSystems.Of(SIUnit, system, IsDifference);

    /// <summary>Gives the symbol.</summary>
    public override string ToString() => Symbol;

    /// <exception cref="ArgumentException">There is no property of that name.</exception>
    internal static FluidProperty Named(string property) => Find(property)
        ?? throw new ArgumentException($"{Wording.Quote(property)} is not a property.{Suggest(property)}", nameof(property));

    /// <summary>A question that names the nearest property, led by a space; empty if none is near.</summary>
    internal static string Suggest(string name, IEnumerable<FluidProperty>? among = null)
    {
        string? nearest = Wording.Nearest(name, (among ?? All).SelectMany(property => property.Names));
        return nearest is null ? "" : $" Did you mean '{Find(nearest)?.Symbol}'?";
    }

    internal bool Needs(Requires requirement) => (Requires & requirement) != 0;

    /// <summary>The value at a state, by <see cref="Formula"/>. It is not finite where the property does not exist.</summary>
    internal double Compute(Evaluator source, in Point point) =>
        Formula is not null && CanExistAt(point) ? Formula(source, point) : double.NaN;

    /// <summary>Whether a state is of the kind that the property requires.</summary>
    internal bool CanExistAt(in Point point)
    {
        if (Needs(Requires.OnePhase) && point.Phase == Phase.TwoPhase)
        {
            return false;
        }

        return !(Needs(Requires.ThirdDerivatives) && point.IsFromGivenDerivatives);
    }

    /// <summary>Reads a unit, by amount or by mass, that this property can have.</summary>
    internal Result<Unit> ParseUnit(string spelling)
    {
        if (!UnitParser.Parse(spelling).TryGet(out Unit? unit, out Diagnostic? fault))
        {
            return fault;
        }

        unit = IsDifference ? unit with { Offset = 0 } : unit;
        return unit.AsUnitOf(MolarUnit.Dimension) is { } fitting ? fitting : ValueFaults.WrongUnit(spelling, Symbol, Description, SIUnit);
    }

    /// <summary>Reads a number that may be followed by a unit: <c>25C</c>, <c>1.5 MPa</c>.</summary>
    /// <param name="text">The number and its unit.</param>
    /// <param name="bareUnit">The unit of a number that has none.</param>
    /// <param name="decimalMark">The mark that makes <c>1,234</c> or <c>1.234</c> a fraction; null if neither can be trusted to.</param>
    internal Result<ParsedValue> ParseValue(ReadOnlySpan<char> text, Unit bareUnit, char? decimalMark = '.')
    {
        if (!NumberText.Split(text, decimalMark, out string rest).TryGet(out string? digits, out Diagnostic? fault))
        {
            return fault;
        }

        if (rest.Length == 0)
        {
            return new ParsedValue(digits, bareUnit);
        }

        // A dash means "no unit" in a header, but after a number it may be a trailing minus sign.
        if (rest == "-")
        {
            return ValueFaults.NotANumber(text.ToString());
        }

        return ParseUnit(rest).TryGet(out Unit? unit, out fault) ? new ParsedValue(digits, unit) : fault;
    }

    private static FluidProperty? FindByKey(string key) => All.FirstOrDefault(row => row.Names.Any(name => SearchKey(name) == key));

    private static string SearchKey(string name) =>
        string.Concat(name.Where(each => !char.IsWhiteSpace(each) && each is not ('_' or '-'))).ToUpperInvariant();
}
