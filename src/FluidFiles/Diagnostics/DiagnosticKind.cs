using System.Globalization;

namespace FluidFiles.Diagnostics;

/// <summary>A code with its meaning. Each is a static field beside the factory that words its message.</summary>
/// <param name="Code">Stable for good, once released.</param>
/// <param name="Severity">The usual severity.</param>
/// <param name="Meaning">The code's entry in <c>docs/diagnostics.md</c>, which a test keeps in step.</param>
internal sealed record DiagnosticKind(string Code, Severity Severity, string Meaning)
{
    /// <summary>Makes a diagnostic that has no place yet. Numbers in the message are spelt alike in every culture.</summary>
    public Diagnostic Create(FormattableString message) => new(this, message.ToString(CultureInfo.InvariantCulture));
}
