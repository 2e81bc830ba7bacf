namespace FluidFiles.Validation;

/// <summary>How two fluids differ.</summary>
public sealed class DiffResult
{
    internal DiffResult(IReadOnlyList<Difference> differences, IReadOnlyList<Difference> remarks, IReadOnlyList<Effect> effects)
    {
        Differences = differences;
        Remarks = remarks;
        Effects = effects;
    }

    /// <summary>What differs in meaning. Empty for a file and its conversion.</summary>
    public IReadOnlyList<Difference> Differences { get; }

    /// <summary>What differs without changing the meaning: values that follow from the equation, and what only one format holds.</summary>
    public IReadOnlyList<Difference> Remarks { get; }

    /// <summary>The largest change in p, cp and w between the two recommended equations. Empty if nothing differs.</summary>
    public IReadOnlyList<Effect> Effects { get; }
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

/// <summary>The largest change in one property, among single-phase states that span the range which two equations share.</summary>
public sealed record Effect
{
    internal Effect(string property) => Property = property;

    /// <summary><c>p</c>, <c>cp</c> or <c>w</c>.</summary>
    public string Property { get; }

    /// <summary>The second file's value over the first's, less one, at the same temperature and density.</summary>
    public double RelativeChange { get; internal init; }

    /// <summary>Where the change is largest, in K.</summary>
    public double Temperature { get; internal init; }

    /// <summary>Where the change is largest, in mol/m³.</summary>
    public double Density { get; internal init; }
}
