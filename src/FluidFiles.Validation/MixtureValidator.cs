using FluidFiles.Validation.Coverage;
using FluidFiles.Validation.Mixtures;
using FluidFiles.Validation.Text;

namespace FluidFiles.Validation;

/// <summary>Finds the faults of mixture files, and says what could not be checked.</summary>
/// <remarks>Faulty content never throws. All members are safe to call from several threads.</remarks>
public static class MixtureValidator
{
    /// <summary>Validates files that have been read, with or without errors.</summary>
    /// <param name="read">The files, from <see cref="MixtureFile.Read(string)"/>.</param>
    /// <param name="fluids">Where the components of a blend are found; null for the usual places.</param>
    /// <returns>All that was found, the diagnostics of reading included, and how far each part could be checked.</returns>
    public static ValidationReport Report(MixtureReadResult read, FluidLibrary? fluids = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        return read.Document is { } document
            ? Report(document, fluids)
            : new ValidationReport(read.Diagnostics, [CoverageNotes.Unread(read.Name)]);
    }

    /// <summary>Validates a document, which may hold data that was built in code.</summary>
    /// <param name="document">The document.</param>
    /// <param name="fluids">Where the components of a blend are found; null for the usual places.</param>
    /// <returns>All that was found, the diagnostics of reading included, and how far each part could be checked.</returns>
    public static ValidationReport Report(MixtureDocument document, FluidLibrary? fluids = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        BlendChecks blends = new(document, fluids ?? new FluidLibrary());
        IEnumerable<Diagnostic> found =
        [
            .. document.Diagnostics,
            .. document.Files.SelectMany(file => TextChecks.Run(file.Text, file.Format.Family)),
            .. new PairChecks(document).Run(),
            .. FunctionChecks.Run(document),
            .. blends.Run(),
        ];
        List<Diagnostic> inOrder =
            [.. found.OrderBy(each => each.File, StringComparer.Ordinal).ThenBy(each => each.Line).ThenBy(each => each.Column)];
        return new ValidationReport(inOrder, MixtureCoverage.Of(document, blends.HeldAgainstMolarMass));
    }
}
