namespace FluidFiles.Web;

/// <summary>The text to which a finding's line and span refer.</summary>
internal enum Place
{
    Editor,
    CheckValues,
    Elsewhere,
}

/// <summary>Edits that remove a fault.</summary>
/// <param name="IsCertain">False for a likely value of a number, which is for the user to compare with the publication.</param>
/// <param name="Edits">To be made together.</param>
internal sealed record Repair(bool IsCertain, IReadOnlyList<TextEdit> Edits);

/// <summary>A diagnostic in the page's words, or a remark of the page itself, which has no code.</summary>
internal sealed record Finding(Severity Severity, string Message)
{
    public string? Code { get; init; }

    public Place Place { get; init; } = Place.Elsewhere;

    public string? File { get; init; }

    public int? Line { get; init; }

    public TextSpan? Span { get; init; }

    public Repair? Repair { get; init; }

    public static Finding Of(Diagnostic diagnostic, Place place) => new(diagnostic.Severity, WithLabels(diagnostic.Message))
    {
        Code = diagnostic.Code,
        Place = place,
        File = diagnostic.File,
        Line = diagnostic.Line,
        Span = diagnostic.Span,
        Repair = place == Place.Editor ? RepairOf(diagnostic) : null,
    };

    private static Repair? RepairOf(Diagnostic diagnostic)
    {
        if (diagnostic.Repairs.Count > 0)
        {
            return new Repair(IsCertain: true, diagnostic.Repairs);
        }

        return diagnostic.SuggestedRepairs.Count > 0 ? new Repair(IsCertain: false, diagnostic.SuggestedRepairs) : null;
    }

    // The library names an option by its property, and the user knows it by its label under Convert.
    private static string WithLabels(string message) => message
        .Replace($"{nameof(SaveOptions)}.{nameof(SaveOptions.Normalize)}", "“Write anew”", StringComparison.Ordinal)
        .Replace($"{nameof(SaveOptions)}.{nameof(SaveOptions.Approximate)}", "“Approximate”", StringComparison.Ordinal)
        .Replace($"{nameof(SaveOptions)}.{nameof(SaveOptions.IdealGasFrom)}", "“Ideal gas from”", StringComparison.Ordinal);
}
