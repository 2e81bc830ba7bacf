namespace FluidFiles.Validation;

/// <summary>How two fluids differ.</summary>
public sealed class DiffResult
{
    internal DiffResult(IReadOnlyList<Difference> differences, IReadOnlyList<Difference> remarks)
    {
        Differences = differences;
        Remarks = remarks;
    }

    /// <summary>
    /// What differs in meaning, what only one fluid has, and what is written differently and cannot be evaluated. Empty only if every
    /// property that either fluid gives agrees.
    /// </summary>
    public IReadOnlyList<Difference> Differences { get; }

    /// <summary>
    /// What differs without changing a property, such as a value that follows from the equation, and what
    /// <see cref="DiffOptions.CommonOnly"/> left out of the comparison.
    /// </summary>
    public IReadOnlyList<Difference> Remarks { get; }

    /// <summary>The largest change in p, cp and w between the two recommended equations. Empty if nothing differs.</summary>
    public IReadOnlyList<Effect> Effects { get; internal init; } = [];

    /// <summary>The largest change in each property of saturation and of transport that both fluids give, if it changes at all.</summary>
    public IReadOnlyList<Effect> FurtherEffects { get; internal init; } = [];
}

/// <summary>One thing that two files say differently, or that only one of them says.</summary>
public sealed record Difference
{
    internal Difference(string subject) => Subject = subject;

    /// <summary>What it is, in words. The wording may change between releases.</summary>
    public string Subject { get; }

    /// <summary>What the first file says, in SI molar units; null if it says nothing.</summary>
    public string? Left { get; internal init; }

    /// <summary>What the second file says; null if it says nothing.</summary>
    public string? Right { get; internal init; }

    /// <summary>
    /// The path of the value in the first fluid, such as <c>equations[0].terms[3].n</c>. A BWR equation or a scaling law is
    /// compared as the equivalent sum of terms, and a path into its terms refers to that sum.
    /// </summary>
    public string? LeftPath { get; internal init; }

    /// <summary>The path of the value in the second fluid.</summary>
    public string? RightPath { get; internal init; }

    /// <summary>The line in the first file, counted from 1. Null for a fluid that was built or edited in code.</summary>
    public int? LeftLine { get; internal init; }

    /// <summary>The line in the second file.</summary>
    public int? RightLine { get; internal init; }
}

/// <summary>The largest change in one property, among the stable states of the range that two equations share.</summary>
public sealed record Effect
{
    internal Effect(string property) => Property = property;

    /// <summary>
    /// <c>p</c>, <c>cp</c> or <c>w</c>. Among the further effects: <c>psat</c>, <c>pdew</c> of a blend, <c>rhoL</c>, <c>rhoV</c>,
    /// <c>surface_tension</c>, <c>viscosity</c> or <c>conductivity</c>.
    /// </summary>
    public string Property { get; }

    /// <summary>The second file's value over the first's, less one, at the same temperature and, off saturation, density.</summary>
    public double RelativeChange { get; internal init; }

    /// <summary>Where the change is largest, in K.</summary>
    public double Temperature { get; internal init; }

    /// <summary>Where the change is largest, in mol/m³.</summary>
    public double Density { get; internal init; }
}
