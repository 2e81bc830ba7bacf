using FluidFiles.Diagnostics;
using FluidFiles.Documents;

namespace FluidFiles.Validation.Text;

/// <summary>Makes the repairs that the readers are certain of.</summary>
internal static class Fixer
{
    // A reader reports a limited number of faults at a time, and one repair may bring the next fault to light.
    private const int MostRounds = 50;

    public static IReadOnlyList<Diagnostic> Fix(string path)
    {
        ReadResult read = FluidFile.Read(path);
        if (read.Source is not { } source || !File.Exists(path))
        {
            return [];
        }

        List<Diagnostic> made = [];
        for (int round = 0; round < MostRounds && Certain(read) is { Count: > 0 } repairs; round++)
        {
            foreach ((string code, TextEdit edit) in repairs)
            {
                made.Add(source.Place(TextFaults.Replaced(source[edit.Span], edit.Replacement, code), edit.Span));
            }

            source = source.WithText(TextEdit.Apply(source.Text, repairs.Select(each => each.Edit)));
            read = DocumentReader.Read(source);
        }

        if (TextChecks.IsFld(read) && TextChecks.CountBareLineEnds(source.Text) is > 0 and int count)
        {
            made.Add(source.Place(TextFaults.MadeCrLf(count), null));
            source = source.WithText(TextChecks.WithCrLf(source.Text));
        }

        if (made.Count > 0)
        {
            AtomicFile.Write(path, source.Encoding.Encode(source.Text), overwrite: true);
        }

        return made;
    }

    // Of two edits that overlap, the later waits for the next round.
    private static List<(string Code, TextEdit Edit)> Certain(ReadResult read)
    {
        List<(string Code, TextEdit Edit)> repairs = [];
        foreach ((string code, TextEdit edit) in read.Diagnostics
            .SelectMany(fault => fault.Repairs.Select(edit => (fault.Code, Edit: edit)))
            .DistinctBy(each => each.Edit)
            .OrderBy(each => (each.Edit.Span.Start, each.Edit.Span.Length)))
        {
            if (repairs.Count == 0 || edit.Span.Start >= repairs[^1].Edit.Span.End)
            {
                repairs.Add((code, edit));
            }
        }

        return repairs;
    }
}
