using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles;

/// <summary>One thing that is wrong, lost or worth knowing, with its place.</summary>
public sealed record Diagnostic
{
    internal Diagnostic(DiagnosticKind kind, string message) => (Code, Severity, Message) = (kind.Code, kind.Severity, message);

    /// <summary>The stable code, such as <c>FF1003</c>.</summary>
    public string Code { get; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; internal init; }

    /// <summary>The cause and, where one is known, the remedy. The wording may change between releases.</summary>
    public string Message { get; internal init; }

    /// <summary>The file, as it was named to the library.</summary>
    public string? File { get; internal init; }

    /// <summary>The line, counted from 1, if the diagnostic concerns one.</summary>
    public int? Line { get; internal init; }

    /// <summary>The column in UTF-16 code units, counted from 1.</summary>
    public int? Column { get; internal init; }

    /// <summary>The text that the diagnostic points at.</summary>
    internal TextSpan? Span { get; init; }

    /// <summary>The path of the model's field that it concerns, by which a document can place a diagnostic made without it.</summary>
    internal string? Subject { get; init; }

    /// <summary>Edits that are certain to mend the fault.</summary>
    internal ValueList<TextEdit> Repairs { get; init; } = [];

    /// <summary>Formats the diagnostic as compilers do: <c>file(line,column): severity CODE: message</c>.</summary>
    public override string ToString()
    {
        string place = Line is null ? File ?? "" : string.Create(CultureInfo.InvariantCulture, $"{File}({Line},{Column})");
        return $"{place}{(place.Length > 0 ? ": " : "")}{Severity.ToString().ToLowerInvariant()} {Code}: {Message}";
    }
}
