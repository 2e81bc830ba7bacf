using FluidFiles.Diagnostics;

namespace FluidFiles.Conversion;

/// <summary>One correlation that is being converted. Its notes are reported only if it is written in the end.</summary>
internal sealed class CorrelationEntry(Correlation source, string path)
{
    public Correlation Source { get; } = source;

    public string Path => path;

    public Correlation Result { get; set; } = source;

    /// <summary>Why it is left out; null while it is not.</summary>
    public string? LossReason { get; set; }

    public List<Diagnostic> Notes { get; } = [];

    public bool ChangesValue { get; private set; }

    /// <summary>Whether the other program takes a reference fluid of its own, so that its values cannot be foreseen.</summary>
    public bool HasOtherReference { get; set; }

    /// <summary>Notes a known difference, given as the predicate of a sentence about the correlation.</summary>
    public void Differs(FormattableString predicate)
    {
        ChangesValue = true;
        Notes.Add(ConversionNotes.Differs(Path, $"As written, the {Source.Name()} {predicate}."));
    }
}
