using System.Text;
using FluidFiles.Validation;

namespace FluidFiles.Web.Operations;

/// <param name="File">The file in the editor.</param>
/// <param name="CheckValues">The table that was pasted from a paper, if any.</param>
internal sealed record CheckRequest(EditedFile File, string CheckValues);

/// <summary>How far one part of the file could be checked.</summary>
internal sealed record Part(
    string Name, Evidence Evidence, bool IsChecked, IReadOnlyList<string> HeldAgainst, string? WouldBeCheckedBy, string? Caveat);

/// <summary>An equation that can be chosen for the calculator and the plots.</summary>
internal sealed record SubjectChoice(Subject Subject, string Label);

/// <summary>What a file that can be read holds.</summary>
internal sealed record Content(FluidFormat Format, IReadOnlyList<string> Fluids, string Extension, IReadOnlyList<SubjectChoice> Subjects);

internal sealed record CheckResult(IReadOnlyList<Finding> Findings, IReadOnlyList<Part> Parts, Content? Content);

/// <summary>Validates the file in the editor, and passes on each finding as soon as there is one.</summary>
internal sealed class Checking(CheckRequest request, Job job)
{
    private const string TableName = "check values";

    private readonly List<Finding> beforeValidation = [];
    private IReadOnlyList<Diagnostic>? lastReported;

    public static CheckResult Check(CheckRequest request, Job job) => new Checking(request, job).Check();

    private static Part PartOf(PartCoverage part, FluidDocument? document)
    {
        string name = document is { Fluids.Count: > 1 } ? $"{document.Fluids[part.FluidIndex].Identity.Name}: {part.Name}" : part.Name;
        return new Part(name, part.Evidence, part.IsChecked, part.HeldAgainst, part.WouldBeCheckedBy, part.Caveat);
    }

    private static Content ContentOf(FluidDocument document)
    {
        string[] fluids = [.. document.Fluids.Select(fluid => fluid.Identity.Name)];
        return new Content(document.Format, fluids, Converting.ExtensionOf(document.Format), [.. SubjectsOf(document)]);
    }

    // A fluid of correlations alone is a subject too.
    private static IEnumerable<SubjectChoice> SubjectsOf(FluidDocument document)
    {
        foreach ((int position, Fluid fluid) in document.Fluids.Index())
        {
            for (int index = 0; index < Math.Max(1, fluid.Equations.Count); index++)
            {
                EquationOfState? equation = fluid.Equations.ElementAtOrDefault(index);
                string rank = index == 0 ? "recommended" : $"alternative {index}";
                string? source = equation?.Code ?? equation?.Citation.BibTeXKey;
                string label = $"{fluid.Identity.Name}, {rank}{(source is null ? "" : $" ({source})")}";
                yield return new SubjectChoice(new Subject(position, index), label);
            }
        }
    }

    private CheckResult Check()
    {
        (ReadResult read, IReadOnlyList<Finding> onEncoding) = request.File.Read();
        beforeValidation.AddRange(onEncoding);
        Content? content = read.Document is { } document ? ContentOf(document) : null;
        job.Report(new JobProgress(Share: null, Content: content));

        ValidationOptions options = new()
        {
            CheckValues = ReadTable(),
            Progress = new Listener<ValidationProgress>(Report),
            Cancellation = job.Cancellation,
        };
        ValidationReport report = FluidValidator.Report(read, options);
        Part[] parts = [.. report.Coverage.Select(part => PartOf(part, read.Document))];
        return new CheckResult(FindingsOf(report.Diagnostics), parts, content);
    }

    // A table that cannot be read is one more finding, and the file is checked without it.
    private CheckValues? ReadTable()
    {
        if (string.IsNullOrWhiteSpace(request.CheckValues))
        {
            return null;
        }

        try
        {
            using MemoryStream table = new(Encoding.UTF8.GetBytes(request.CheckValues));
            return CheckValues.Load(table, TableName);
        }
        catch (FluidFileException faults)
        {
            beforeValidation.AddRange(faults.Diagnostics.Select(each => Finding.Of(each, Place.CheckValues)));
            return null;
        }
    }

    private void Report(ValidationProgress progress)
    {
        bool hasChanged = !ReferenceEquals(progress.Diagnostics, lastReported);
        lastReported = progress.Diagnostics;
        job.Report(new JobProgress(progress.SearchedShare, hasChanged ? FindingsOf(progress.Diagnostics) : null));
    }

    private Finding[] FindingsOf(IEnumerable<Diagnostic> diagnostics) =>
        [.. beforeValidation, .. diagnostics.Select(each => Finding.Of(each, PlaceOf(each)))];

    private Place PlaceOf(Diagnostic diagnostic)
    {
        if (diagnostic.File == request.File.Name)
        {
            return Place.Editor;
        }

        return diagnostic.File == TableName ? Place.CheckValues : Place.Elsewhere;
    }
}
