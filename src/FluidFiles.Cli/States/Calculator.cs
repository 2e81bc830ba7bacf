using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>Asks the library for one row at a time: first for what the inputs fix, then for each of its properties.</summary>
internal abstract class Calculator
{
    /// <summary>In kg/mol, if the file gives it.</summary>
    public abstract double? MolarMass { get; }

    /// <summary>The properties that can be asked for.</summary>
    public abstract IReadOnlyList<PropertyName> Offered { get; }

    /// <summary>The properties that are printed when none are asked for.</summary>
    public abstract IEnumerable<PropertyName> Usual { get; }

    /// <summary>Whether a row is one state, which has a phase.</summary>
    public virtual bool HasPhase => false;

    /// <summary>The phase of the current row.</summary>
    public virtual Phase Phase => Phase.Undetermined;

    /// <summary>Makes the row with these inputs, in SI molar units, the current one.</summary>
    /// <returns>An error if there is no such row; else a warning if it is doubtful; else null.</returns>
    public abstract Diagnostic? Solve(ReadOnlySpan<double> inputs);

    /// <summary>One of the offered properties of the current row.</summary>
    public abstract Answer Get(PropertyName name);

    protected static PropertyName[] Names(params IEnumerable<TableProperty> properties) => [.. properties.Select(PropertyName.Of)];
}
