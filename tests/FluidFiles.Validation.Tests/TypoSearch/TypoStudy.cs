using System.Diagnostics;
using FluidFiles.Model;
using FluidFiles.Validation.TypoSearch;
using Xunit.Abstractions;

namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>Puts one typo at a time into a residual coefficient, and counts how often it is noticed and its token named.</summary>
public class TypoStudy(ITestOutputHelper output)
{
    private const int Seed = 20_260_101;

    // The figure in the README.
    private const double NoticedFraction = 0.99;

    private enum Kind
    {
        Sign,
        FactorOfTen,
        OnePercent,
    }

    [Fact]
    public void Validate_TyposInTheFixtures_NamesEachSignAndFactorOfTen()
    {
        string[] fixtures = ["C5F12.FLD", "C6F14.json", "R1243ZF.FLD", "R1243ZF.json"];
        Assert.All(Run(fixtures.Index()), trial =>
            Assert.True(trial.IsNoticed && !trial.NamesAnother && (trial.IsNamed || trial.Kind == Kind.OnePercent), $"{trial}"));
    }

    // A file gets the same typos here as in the full study. So few trials allow no miss at all if 99 % are to be noticed.
    [OutsideFact(Needs.Corpus)]
    public void Validate_TyposInASampleOfTheCorpus_NoticesAndNamesEveryOne()
    {
        List<Trial> trials = Run(Corpus.Files().Index().Where(file => file.Index % 34 == 22));
        Assert.Equal(15, trials.Count);
        Assert.All(trials, trial => Assert.True(trial.IsNoticed && trial.IsNamed && !trial.NamesAnother, $"{trial}"));
    }

    [ThoroughFact]
    public void Validate_TyposInTheWholeCorpus_GivesTheFiguresOfTheManual()
    {
        List<Trial> trials = Run(Corpus.Files().Index());
        string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "validation.md"));

        Assert.Equal(510, trials.Count);
        Assert.InRange(trials.Count(trial => trial.IsNoticed) / (double)trials.Count, NoticedFraction, 1);
        Assert.DoesNotContain(trials, trial => trial.NamesAnother);
        Assert.All(Enum.GetValues<Kind>(), kind => Assert.Contains(TableRow(kind, trials), manual, StringComparison.Ordinal));
    }

    private static string TableRow(Kind kind, List<Trial> trials)
    {
        string name = kind switch
        {
            Kind.Sign => "Sign",
            Kind.FactorOfTen => "Factor of ten",
            Kind.OnePercent => "1 %",
            _ => throw new UnreachableException(),
        };
        return $"| {name} | {Counts(isFld: false)} | {Counts(isFld: true)} |";

        string Counts(bool isFld)
        {
            List<Trial> cell =
                trials.FindAll(trial => trial.Kind == kind && trial.File.EndsWith(".FLD", StringComparison.Ordinal) == isFld);
            return $"{cell.Count(trial => trial.IsNoticed)} | {cell.Count(trial => trial.IsNamed)}";
        }
    }

    private static bool IsResidualCoefficient(CandidateToken token) => token is { FieldName: "n", Value: not 0 }
        && token.Fields.All(field => field.Path.StartsWith("equations[0].terms", StringComparison.Ordinal));

    private static IEnumerable<Trial> Run(string file, int position)
    {
        Random random = new(Seed + position);
        FluidDocument document = Sample.Of(file).Load();
        ValidationContext context = new(document.Source, document.Parsed, 0);
        List<CandidateToken> coefficients = CandidateTokens.OfEquation(context, 0).FindAll(IsResidualCoefficient);
        HashSet<(string, int?)> old = [.. new Sample(document.Text).WarningsAndErrors().Select(each => (each.Code, each.Line))];
        foreach (Kind kind in Enum.GetValues<Kind>())
        {
            CandidateToken token = coefficients[random.Next(coefficients.Count)];
            string typed = kind switch
            {
                Kind.Sign => Decimals.Format(-token.Value),
                Kind.FactorOfTen => Decimals.Format(token.Value, random.Next(2) == 0 ? 1 : -1),
                Kind.OnePercent => Decimals.Format(token.Value * 1.01),
                _ => throw new UnreachableException(),
            };
            Sample edited = new(TextEdit.Apply(document.Text, [new TextEdit(token.Span, typed)]));
            List<Diagnostic> added = edited.WarningsAndErrors().FindAll(each => !old.Contains((each.Code, each.Line)));
            List<int?> namedAt = [.. added.Where(each => each.Code is "FF5501" or "FF5502").Select(each => each.Span?.Start)];
            bool isNamed = namedAt.Contains(token.Span.Start);
            bool namesAnother = namedAt.Exists(start => start != token.Span.Start);
            yield return new Trial(file, token.Path, kind, added.Count > 0, isNamed, namesAnother);
        }
    }

    private List<Trial> Run(IEnumerable<(int Index, string Item)> files)
    {
        List<Trial> trials = [.. files.AsParallel().AsOrdered().SelectMany(file => Run(file.Item, file.Index))];
        foreach (Kind kind in Enum.GetValues<Kind>())
        {
            output.WriteLine(TableRow(kind, trials));
        }

        foreach (Trial trial in trials.Where(trial => !trial.IsNamed || trial.NamesAnother))
        {
            output.WriteLine($"{trial}");
        }

        return trials;
    }

    private sealed record Trial(string File, string Path, Kind Kind, bool IsNoticed, bool IsNamed, bool NamesAnother);
}
