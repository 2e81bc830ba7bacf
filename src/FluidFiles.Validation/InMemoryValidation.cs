using FluidFiles.Formats;
using FluidFiles.Formats.Json;
using FluidFiles.Formats.Native;
using FluidFiles.Model;
using FluidFiles.Validation.Coverage;

namespace FluidFiles.Validation;

/// <summary>Validates a fluid that has no text, by way of its native file, which holds the whole model under the same paths.</summary>
/// <remarks>
/// So it meets the same checks as a file, the reader's included, and the typo search has digits to work on: the shortest that give each
/// double, which for a literal in C# are the digits that were typed.
/// </remarks>
internal static class InMemoryValidation
{
    /// <param name="fluid">The fluid.</param>
    /// <param name="name">What messages about check values call it.</param>
    /// <param name="options">Check values, reference fluids, progress and cancellation.</param>
    /// <param name="progress">Takes the provisional findings.</param>
    public static ValidationReport Run(Fluid fluid, string name, ValidationOptions options, ProgressReporter? progress)
    {
        // JSON cannot spell these.
        List<Field> notFinite = FieldWalker.Flatten(fluid).FindAll(field => field.Value is double number && !double.IsFinite(number));
        if (notFinite.Count > 0)
        {
            Diagnostic[] faults =
                [.. notFinite.Select(field => FileFaults.NotFinite($"value of {field.Path}") with { Subject = field.Path })];
            return new ValidationReport(faults, [CoverageNotes.Unread(file: null)]);
        }

        ReadResult read = FluidFile.Parse(NativeWriter.Write(fluid), name);
        List<Diagnostic> found = [.. WithPaths(read)];
        IEnumerable<PartCoverage> coverage = [CoverageNotes.Unread(file: null)];
        if (read is { Source: { } source, Parsed: { Fluids.Count: > 0 } parsed })
        {
            ValidationContext context =
                new(source, parsed, 0) { IsGenerated = true, Cancellation = options.Cancellation, Progress = progress };
            context.ReportFindings(found);
            ValidationReport report = FluidChecks.Run(context, options);
            found.AddRange(report.Diagnostics);
            coverage = report.Coverage.Select(part => part with { Diagnostic = WithoutPosition(part.Diagnostic, name) });
        }

        IEnumerable<Diagnostic> inOrder = found.OrderBy(each => each.Span?.Start ?? int.MaxValue);
        return new ValidationReport([.. inOrder.Select(each => WithoutPosition(each, name)).Distinct()], [.. coverage]);
    }

    /// <summary>A diagnostic without its place in the generated text, which the caller has never seen.</summary>
    public static Diagnostic WithoutPosition(Diagnostic diagnostic, string generatedFile)
    {
        // A check value that was missed keeps its line in the table. It alone has a line without a span.
        bool isInTable = diagnostic is { Line: not null, Span: null } || diagnostic.File != generatedFile;
        return isInTable
            ? diagnostic
            : diagnostic with { File = null, Line = null, Column = null, Span = null, Repairs = [], SuggestedRepairs = [] };
    }

    // A reader points at text. The keys that lead to that text are the value's path.
    private static IEnumerable<Diagnostic> WithPaths(ReadResult read)
    {
        if (read.Diagnostics.Count == 0 || read.Source is null || JsonSyntax.Parse(new ReadLog(read.Source)) is not { } root)
        {
            return read.Diagnostics;
        }

        return read.Diagnostics.Select(each => each.Span is { } span ? each with { Subject = ValueAt(root, span.Start).Path } : each);
    }

    private static JsonSyntax ValueAt(JsonSyntax value, int offset)
    {
        JsonSyntax? inner = value.Children.FirstOrDefault(child => child.Head.Start <= offset && offset < child.Span.End);
        return inner is null ? value : ValueAt(inner, offset);
    }
}
