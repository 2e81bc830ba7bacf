using System.Xml.Linq;

namespace FluidFiles.Validation.Comparing;

/// <summary>The points of one property in a <c>PureOrMixtureData</c> element.</summary>
internal sealed class ThermoMLDataSet
{
    private readonly Dictionary<string, string> variables = [];
    private readonly List<ThermoMLNumber> constraints = [];

    public ThermoMLDataSet(XElement set, XElement property)
    {
        Declaration = property;
        Components = [.. set.Children("Component").Select(ThermoMLCompound.KeyOf)];
        Phases = [.. set.Children("PhaseID").Select(phase => phase.Text("ePhase")).OfType<string>()];
        PropertyName = property.Text("ePropName") ?? "";
        foreach (XElement variable in set.Children("Variable"))
        {
            variables[variable.Text("nVarNumber") ?? ""] = variable.Text("VariableType") ?? "";
        }

        foreach (XElement constraint in set.Children("Constraint"))
        {
            constraints.Add(
                new ThermoMLNumber(constraint.Text("ConstraintType") ?? "", constraint.Inner("nConstraintValue") ?? constraint));
        }

        string? number = property.Text("nPropNumber");
        Points =
        [
            .. set.Children("NumValues").SelectMany(point => point.Children("PropertyValue"))
                .Where(value => value.Text("nPropNumber") == number && value.Child("nPropValue") is not null),
        ];
    }

    /// <summary>The <c>Property</c> element.</summary>
    public XElement Declaration { get; }

    /// <summary>The keys of the compounds.</summary>
    public IReadOnlyList<string?> Components { get; }

    /// <summary>All the phases that are present.</summary>
    public IReadOnlyList<string> Phases { get; }

    /// <summary>With its unit, as in <c>Mass density, kg/m3</c>.</summary>
    public string PropertyName { get; }

    /// <summary>The phase that was measured.</summary>
    public string? PropertyPhase => Declaration.Text("ePropPhase");

    /// <summary>Whether the values are the property itself, and not a difference or a ratio.</summary>
    public bool IsDirect => Declaration.Text("ePresentation") is null or "Direct value, X";

    /// <summary>The names of what is given beside the property.</summary>
    public IEnumerable<string> ConditionNames => constraints.Select(each => each.Name).Concat(variables.Values);

    /// <summary>The <c>PropertyValue</c> elements.</summary>
    public IReadOnlyList<XElement> Points { get; }

    /// <summary>What is held fixed in the set, and what varies at one of its points.</summary>
    public IEnumerable<ThermoMLNumber> ConditionsOf(XElement point) => constraints.Concat(
        point.Parent?.Children("VariableValue").Select(value => new ThermoMLNumber(
            variables.GetValueOrDefault(value.Text("nVarNumber") ?? "", ""), value.Inner("nVarValue") ?? value)) ?? []);
}

/// <summary>An element that holds a number, and the name, with the unit, of what it measures.</summary>
internal sealed record ThermoMLNumber(string Name, XElement Element);
