using FluidFiles.Documents;

namespace FluidFiles.Validation.Text;

/// <summary>Makes the repairs that are certain. It never looks at <see cref="Diagnostic.SuggestedRepairs"/>.</summary>
internal static class Fixer
{
    // A reader reports a limited number of faults at a time, and one repair may bring the next fault to light.
    private const int MostRounds = 50;

    public static IReadOnlyList<Diagnostic> Fix(string path, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        ReadResult read = FluidFile.Read(path);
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
            read = DocumentReader.Read(source);
        }

        int wrongLineEnds = read is { Parsed: { } parsed, Format: { } format } ? TextChecks.CountWrongLineEnds(source, parsed, format) : 0;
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
    private static List<(string Code, TextEdit Edit)> CertainRepairs(ReadResult read)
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
}
