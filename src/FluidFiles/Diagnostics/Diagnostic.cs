using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles;

/// <summary>One thing that is wrong, lost or worth knowing, with its place.</summary>
public sealed record Diagnostic
{
    internal Diagnostic(DiagnosticKind kind, string message)
    {
        Code = kind.Code;
        Severity = kind.Severity;
        Message = message;
    }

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

    /// <summary>The characters that the diagnostic points at, in the text as it was read (<see cref="ReadResult.Text"/>).</summary>
    public TextSpan? Span { get; internal init; }

    /// <summary>
    /// The path of the value or record concerned, as the native format names it: <c>equations[0].terms[3].n</c>.
    /// It is null if the diagnostic concerns the text, as a syntax error does, or the fluid as a whole.
    /// </summary>
    public string? ValuePath => string.IsNullOrEmpty(Subject) ? null : Subject;

    /// <summary>
    /// Edits that are certain to remove the fault, and change no number. <see cref="TextEdit.Apply"/> makes them. Often there are none.
    /// </summary>
    public ValueList<TextEdit> Repairs { get; internal init; } = [];

    /// <summary>
    /// Edits that probably remove the fault, such as the likely value of a mistyped number. They are to be made together, and only after
    /// a person has compared them with the publication.
    /// </summary>
    public ValueList<TextEdit> SuggestedRepairs { get; internal init; } = [];

    /// <summary>The path behind <see cref="ValuePath"/>, by which a document places the diagnostic. Empty for the whole fluid.</summary>
    internal string? Subject { get; init; }

    private Remedy? Remedy { get; init; }

    /// <summary>
    /// Formats the diagnostic as compilers do: <c>file(line,column): severity CODE: message</c>. One that is in no file starts with its
    /// <see cref="ValuePath"/> instead.
    /// </summary>
    public override string ToString()
    {
        string? place = Line is null ? File ?? ValuePath : string.Create(CultureInfo.InvariantCulture, $"{File}({Line},{Column})");
        string text = $"{Severity.ToString().ToLowerInvariant()} {Code}: {Message}";
        return string.IsNullOrEmpty(place) ? text : $"{place}: {text}";
    }

    /// <summary>Adds a remedy to the message.</summary>
    internal Diagnostic WithRemedy(Remedy remedy) => this with { Message = $"{Message} {remedy}", Remedy = remedy };

    /// <summary>Rewords the remedy, if there is one, for a front end that has its own names for the options.</summary>
    internal Diagnostic NamingOptions(Func<RemedyOption, string> nameOf)
    {
        if (Remedy is not { } remedy)
        {
            return this;
        }

        return this with { Message = Message.Replace(remedy.ToString(), remedy.Sentence(nameOf(remedy.Option)), StringComparison.Ordinal) };
    }
}
