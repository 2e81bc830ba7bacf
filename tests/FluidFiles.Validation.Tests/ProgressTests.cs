using FluidFiles.Model;

namespace FluidFiles.Validation.Tests;

/// <summary>What a caller is told while a validation runs.</summary>
public class ProgressTests
{
    private static readonly Sample LostDigit = Sample.Of("C4F10.FLD").Replace("-0.64918553", "-0.6418553");
    private static readonly Lazy<(IReadOnlyList<Diagnostic> Final, List<ValidationProgress> Reports)> Run =
        new(() => Validate(LostDigit));

    [Fact]
    public void Progress_BeforeTheSearch_HasTheFailingChecksInTheirPlaces()
    {
        IReadOnlyList<Diagnostic> early = Run.Value.Reports.First(each => each.SearchedShare is not null).Diagnostics;

        Assert.Contains(early, each => each.Code == "FF5201");
        Assert.All(early, each => Assert.NotNull(each.Span));
        Assert.DoesNotContain(early, each => each.Line == LostDigit.EditedLine);
        Assert.Equal(early.OrderBy(each => each.Line), early);
    }

    [Fact]
    public void Progress_AtTheEnd_HasTheFinalDiagnostics()
    {
        (IReadOnlyList<Diagnostic> final, List<ValidationProgress> reports) = Run.Value;

        Assert.Contains(final, each => each.Line == LostDigit.EditedLine);
        Assert.Equal(final, reports[^1].Diagnostics);
        Assert.Null(reports[^1].SearchedShare);
    }

    [Fact]
    public void Progress_WhileNothingChanges_KeepsTheList()
    {
        List<ValidationProgress> reports = Run.Value.Reports;

        foreach ((ValidationProgress before, ValidationProgress after) in reports.Zip(reports.Skip(1)))
        {
            Assert.Equal(before.Diagnostics.SequenceEqual(after.Diagnostics), ReferenceEquals(before.Diagnostics, after.Diagnostics));
        }
    }

    [Fact]
    public void SearchedShare_InSearchesForOneTypoForTwoAndForATerm_NeverFalls()
    {
        List<ValidationProgress> reports = Validate(LostDigit.Replace("-0.6418553", "0.0").Replace("0.28005904", "0.2113")).Reports;
        List<(double? Before, double? After)> steps = [.. reports.Zip(reports.Skip(1), (x, y) => (x.SearchedShare, y.SearchedShare))];

        Assert.True(steps.Count(step => step is (null, not null)) >= 3);
        Assert.All(reports, each => Assert.InRange(each.SearchedShare ?? 0, 0, 1));
        Assert.DoesNotContain(steps, step => step.After < step.Before);
    }

    [Theory]
    [InlineData("C4F10.FLD")]
    [InlineData("R125.fluid.json")] // Its critical point is marginal, by too few digits for any repair to gain enough.
    public void Progress_SoundFile_HasNoFindingAndNoSearch(string fixture)
    {
        List<ValidationProgress> reports = Validate(Sample.Of(fixture)).Reports;

        Assert.NotEmpty(reports);
        Assert.All(reports, each => Assert.True(each is { Diagnostics: [], SearchedShare: null }));
    }

    [Fact]
    public void Progress_FluidInCode_HasPathsAndNoLines()
    {
        List<ValidationProgress> reports = [];
        Fluid mistyped = Sample.Of("C4F10.FLD").Load().Fluid.WithValue("equations[0].terms[2].n", 0.76128126);

        FluidValidator.Validate(mistyped, ReportingTo(reports.Add));

        List<Diagnostic> all = [.. reports.Select(each => each.Diagnostics).Distinct().SelectMany(each => each)];
        Assert.NotEmpty(all);
        Assert.All(all, each => Assert.True(each is { ValuePath: not null, Line: null, Span: null }));
    }

    [Fact]
    public void Validate_CancelledWithinAReport_ThrowsBeforeTheNext()
    {
        using CancellationTokenSource source = new();
        List<ValidationProgress> reports = [];
        ValidationOptions options = ReportingTo(CancelInSearch) with { Cancellation = source.Token };

        Assert.Throws<OperationCanceledException>(() => LostDigit.Validate(options));
        Assert.Single(reports, each => each.SearchedShare is not null);

        void CancelInSearch(ValidationProgress progress)
        {
            reports.Add(progress);
            if (progress.SearchedShare is not null)
            {
                source.Cancel();
            }
        }
    }

    private static (IReadOnlyList<Diagnostic> Final, List<ValidationProgress> Reports) Validate(Sample sample)
    {
        List<ValidationProgress> reports = [];
        return (sample.Validate(ReportingTo(reports.Add)), reports);
    }

    private static ValidationOptions ReportingTo(Action<ValidationProgress> take) =>
        new() { Progress = new Listener<ValidationProgress>(take) };
}
