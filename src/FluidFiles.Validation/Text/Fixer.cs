using FluidFiles.Documents;
using FluidFiles.Formats;

namespace FluidFiles.Validation.Text;

/// <summary>Makes the repairs that are certain. It never looks at <see cref="Diagnostic.SuggestedRepairs"/>.</summary>
internal static class Fixer
{
    // A reader reports a limited number of faults at a time, and one repair may bring the next fault to light.
    private const int MostRounds = 50;

    public static IReadOnlyList<Diagnostic> Fix(string path, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        bool isMixture = MixtureReader.IsMixtureFile(path);
        Reading read = isMixture ? Reading.Of(MixtureReader.ReadFile(path)) : Reading.Of(FluidFile.Read(path));
        if (read.Source is not { } source || !File.Exists(path))
        {
            return [];
        }

        List<Diagnostic> made = [];
        for (int round = 0; round < MostRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            List<(string Code, TextEdit Edit)> repairs = CertainRepairs(read);
            if (repairs.Count == 0)
            {
                break;
            }

            foreach ((string code, TextEdit edit) in repairs)
            {
                made.Add(source.Place(TextFaults.Replaced(source[edit.Span], edit.Replacement, code), edit.Span));
            }

            source = source.WithText(TextEdit.Apply(source.Text, repairs.Select(each => each.Edit)));
            read = isMixture ? Reading.Of(MixtureReader.Read(source)) : Reading.Of(DocumentReader.Read(source));
        }

        int wrongLineEnds = read.Format is { } format ? TextChecks.CountWrongLineEnds(source, format) : 0;
        if (wrongLineEnds > 0)
        {
            made.Add(source.Place(TextFaults.MadeCrLf(wrongLineEnds), null));
            source = source.WithText(TextChecks.WithCrLf(source.Text));
        }

        if (made.Count > 0)
        {
            AtomicFile.Write(path, source.Encoding.Encode(source.Text), overwrite: true, cancellation);
        }

        return made;
    }

    // Of two edits that overlap, the later waits for the next round.
    private static List<(string Code, TextEdit Edit)> CertainRepairs(Reading read)
    {
        IEnumerable<(string Code, TextEdit Edit)> inTextOrder = read.Diagnostics
            .SelectMany(fault => fault.Repairs.Select(edit => (fault.Code, Edit: edit)))
            .DistinctBy(each => each.Edit)
            .OrderBy(each => each.Edit.Span.Start)
            .ThenBy(each => each.Edit.Span.Length);
        List<(string Code, TextEdit Edit)> repairs = [];
        foreach ((string code, TextEdit edit) in inTextOrder)
        {
            if (repairs.Count == 0 || edit.Span.Start >= repairs[^1].Edit.Span.End)
            {
                repairs.Add((code, edit));
            }
        }

        return repairs;
    }

    /// <summary>What a fix needs of a fluid's file or a mixture file. The format is null for a text that is neither.</summary>
    private sealed record Reading(SourceText? Source, IReadOnlyList<Diagnostic> Diagnostics, FluidFormat? Format)
    {
        public static Reading Of(ReadResult read)
        {
            bool isFluidFile = read is { Source: { } source, Parsed: { } parsed } && TextChecks.IsFluidFile(source, parsed);
            return new Reading(read.Source, read.Diagnostics, isFluidFile ? read.Format : null);
        }

        public static Reading Of(MixtureReadResult read) =>
            read.Files is [MixtureSource file] ? new(file.Text, read.Diagnostics, file.Format.Family) : new(null, read.Diagnostics, null);
    }
}
