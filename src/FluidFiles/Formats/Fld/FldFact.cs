namespace FluidFiles.Formats.Fld;

/// <summary>A line of the header's tail.</summary>
/// <param name="Kind">The fact that it holds.</param>
/// <param name="Tag">What marks it in version 10.</param>
/// <param name="Keyword">What its comment holds in earlier versions, where nothing else marks it.</param>
/// <param name="Comment">The comment that is written beside it.</param>
/// <param name="IsNumber">Whether its value is a number.</param>
internal sealed record FldFact(FactKind Kind, string Tag, string Keyword, string Comment, bool IsNumber = false)
{
    public static IReadOnlyList<FldFact> All { get; } =
    [
        new(FactKind.UnNumber, "UN", "UN Number", "UN Number"),
        new(FactKind.Family, "Family", "family", "Family"),
        new(FactKind.HeatingValue, "Heat", "heating value", "Heating value (upper) [kJ/mol]", IsNumber: true),
        new(FactKind.Gwp100, "GWP", "GWP", "GWP (100 years)", IsNumber: true),
        new(FactKind.Odp, "ODP", "ODP", "ODP", IsNumber: true),
        new(FactKind.Rcl, "RCL", "RCL", "RCL (ppm v/v, ASHRAE Standard 34)", IsNumber: true),
        new(FactKind.SafetyGroup, "Safety", "safety", "Safety Group (ASHRAE Standard 34)"),
        new(FactKind.InChI, "InChi", "InChI String", "Standard InChI String") { IsInVersion9 = false },
        new(FactKind.InChIKey, "InChiKey", "InChI Key", "Standard InChI Key") { IsInVersion9 = false },
        new(FactKind.MixingAlternative, "AltID", "Alternative fluid", "Alternative fluid for mixing rules") { IsInVersion9 = false },
        new(FactKind.RefpropHash, "Hash", "Hash", "Hash number") { IsInVersion9 = false },
    ];

    /// <summary>Whether files before version 10 have this line.</summary>
    public bool IsInVersion9 { get; init; } = true;

    /// <summary>Whether the header has a place for a fact. The Hill formula and the dipole moment stand among its fixed lines.</summary>
    public static bool HasLine(FactKind kind, bool isVersion9) =>
        kind is FactKind.HillFormula or FactKind.DipoleMoment || All.Any(fact => fact.Kind == kind && (fact.IsInVersion9 || !isVersion9));

    /// <summary>The line that a comment marks, by its tag if it has one.</summary>
    public static FldFact? Marked(string comment) =>
        All.FirstOrDefault(fact => comment.Contains($":{fact.Tag}:", StringComparison.OrdinalIgnoreCase))
        ?? (comment.EndsWith(':') ? null : All.FirstOrDefault(fact => comment.Contains(fact.Keyword, StringComparison.OrdinalIgnoreCase)));
}
