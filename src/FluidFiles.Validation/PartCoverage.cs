namespace FluidFiles.Validation;

/// <summary>How far one part of a file could be checked. Whether it passed is told by the report's diagnostics.</summary>
public sealed record PartCoverage
{
    internal PartCoverage(string name, string group, Diagnostic diagnostic)
    {
        Name = name;
        Group = group;
        Diagnostic = diagnostic;
    }

    /// <summary>The part in words, such as <c>ideal gas</c> or <c>viscosity model 'VS1'</c>.</summary>
    public string Name { get; }

    /// <summary>
    /// The part's path, such as <c>equations[0].idealGas</c> or <c>correlations[3]</c>. A residual part has its equation's path.
    /// It is null where nothing could be read, so that the whole file is one part.
    /// </summary>
    public string? ValuePath => Diagnostic.ValuePath;

    /// <summary>The position of the part's fluid among those of the file.</summary>
    public int FluidIndex { get; internal init; }

    /// <summary>The strongest kind of evidence that the part was held against.</summary>
    public Evidence Evidence { get; internal init; }

    /// <summary>Whether the part was held against values, and not against mere plausibility or nothing.</summary>
    public bool IsChecked => Evidence >= Evidence.OwnValues;

    /// <summary>What the part was held against, in words, such as <c>the critical point</c>.</summary>
    public ValueList<string> HeldAgainst { get; internal init; } = [];

    /// <summary>What would check the part, in words. It is null if the part <see cref="IsChecked"/>.</summary>
    public string? WouldBeCheckedBy { get; internal init; }

    /// <summary>All of this as a diagnostic of the severity <see cref="Severity.Info"/>, at the part's place.</summary>
    public Diagnostic Diagnostic { get; internal init; }

    /// <summary>The words under which a summary counts parts of this kind, such as <c>viscosity</c>.</summary>
    internal string Group { get; }

    /// <summary>For a part that is checked, sentences on the faults that its values cannot show. Null if there is no such kind.</summary>
    public string? Caveat { get; internal init; }
}
