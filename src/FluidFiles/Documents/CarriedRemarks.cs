using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>Carries a document's comments into a file that is written from its model, as remarks that every format holds.</summary>
internal static class CarriedRemarks
{
    /// <summary>Adds the comments on one of a document's fluids to that fluid as it was completed for the target.</summary>
    public static Fluid Add(Fluid completed, FluidDocument document, int index, FormatDescriptor target, ICollection<Diagnostic> report)
    {
        FormatDescriptor source = FormatTable.Of(document.Format);
        List<Remark> remarks = [.. document.Parsed.RemarksOn(index).Where(remark => !string.IsNullOrWhiteSpace(remark.Text))];
        if (remarks.Count > 0)
        {
            // The instructions of the starting file say nothing about a fluid.
            RemoveThoseIn(source.StartingFile(), remarks);
        }

        if (remarks.Count > 0 && source.Read == target.Read)
        {
            // The writer has comments of its own, which would otherwise be added again each time that a file is normalized.
            RemoveThoseIn(target.Write([completed]), remarks);
        }

        if (remarks.Count == 0)
        {
            return completed;
        }

        string count = remarks.Count == 1 ? "One comment was" : $"{remarks.Count} comments were";
        report.Add(ConversionNotes.Restated("", $"{count} kept among the fluid's remarks."));
        IEnumerable<string> earlier = completed.Kept.Where(content => content.IsRemarks).Select(content => content.Text);
        KeptContent all = KeptContent.OfRemarks(earlier.Concat(remarks.Select(Line)));
        return completed with { Kept = [.. completed.Kept.Where(content => !content.IsRemarks), all] };
    }

    private static void RemoveThoseIn(string text, List<Remark> remarks) =>
        remarks.RemoveAll(remark => text.Contains($"\"{remark.Text}\"", StringComparison.Ordinal) || EndsALine(text, $"!{remark.Text}"));

    private static bool EndsALine(string text, string comment) =>
        text.Contains($"{comment}\r", StringComparison.Ordinal) || text.Contains($"{comment}\n", StringComparison.Ordinal);

    private static string Line(Remark remark) =>
        "!" + FldPlainText.AsLine(remark.Place.Length == 0 ? remark.Text : $"{remark.Place}: {remark.Text}").Trim();
}
