using FluidFiles.Diagnostics;
using FluidFiles.Model;
using FluidFiles.Validation.Culprits;
using Xunit.Abstractions;

namespace FluidFiles.Validation.Tests.Culprits;

/// <summary>Puts one slip at a time into a residual coefficient, and counts how often it is noticed and named.</summary>
public class SlipStudy(ITestOutputHelper output)
{
    private const int Seed = 20_260_101;

    private enum Kind
    {
        Sign,
        FactorOfTen,
        OnePercent,
    }

    [Fact]
    public void Validate_SlipsInTheFixtures_NamesEachSignAndFactorOfTen()
    {
        List<Trial> trials = Run(["C5F12.FLD", "C6F14.json", "R1243ZF.FLD", "R1243ZF.json"]);
        Assert.All(
            trials, trial => Assert.True(trial.Noticed && !trial.Misnamed && (trial.Named || trial.Kind == Kind.OnePercent), $"{trial}"));
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_SlipsInTheCorpus_NoticesAndNamesNearlyAll()
    {
        List<Trial> trials = Run([.. Corpus.Files().Where((_, i) => Effort.IsThorough || i % 34 == 22)]);
        Assert.InRange(trials.Average(trial => trial.Noticed ? 1.0 : 0), 0.95, 1);
        Assert.InRange(trials.Where(trial => trial.Kind != Kind.OnePercent).Average(trial => trial.Named ? 1.0 : 0), 0.8, 1);
        Assert.InRange(trials.Average(trial => trial.Misnamed ? 1.0 : 0), 0, 0.01);
    }

    private static IEnumerable<Trial> Run(string file, int position)
    {
        Random random = new(Seed + position);
        FluidDocument document = Sample.Of(file).Load();
        List<Suspect> coefficients =
            Suspects.OfEquation(new Dossier(document.Source, document.Parsed, 0, CancellationToken.None), 0).FindAll(suspect =>
            suspect is { Field: "n", Value: not 0 }
                && suspect.Fields.All(field => field.Path.StartsWith("equations[0].terms", StringComparison.Ordinal)));
        HashSet<(string, int?)> old = [.. new Sample(document.Source.Text).Alarms().Select(each => (each.Code, each.Line))];
        foreach (Kind kind in Enum.GetValues<Kind>())
        {
            Suspect victim = coefficients[random.Next(coefficients.Count)];
            string typed = kind switch
            {
                Kind.Sign => Decimals.Format(-victim.Value),
                Kind.FactorOfTen => Decimals.Format(victim.Value, random.Next(2) == 0 ? 1 : -1),
                _ => Decimals.Format(victim.Value * 1.01),
            };
            List<Diagnostic> fresh = new Sample(TextEdit.Apply(document.Source.Text, [new TextEdit(victim.Span, typed)])).Alarms()
                .FindAll(each => !old.Contains((each.Code, each.Line)));
            List<Diagnostic> blamed = fresh.FindAll(each => each.Code is "FF5501" or "FF5502");
            bool IsVictim(Diagnostic each) => each.Span?.Start == victim.Span.Start;
            yield return new Trial(file, victim.Path, kind, fresh.Count > 0, blamed.Exists(IsVictim), !blamed.TrueForAll(IsVictim));
        }
    }

    private List<Trial> Run(string[] files)
    {
        List<Trial> trials = [.. files.AsParallel().AsOrdered().SelectMany(Run)];
        foreach (IGrouping<(bool IsFld, Kind Kind), Trial> group in trials.GroupBy(
            trial => (trial.File.EndsWith(".FLD", StringComparison.Ordinal), trial.Kind)))
        {
            output.WriteLine(
                $"{(group.Key.IsFld ? "FLD" : "JSON")} {group.Key.Kind}: {group.Count()} slips, "
                + $"{group.Count(trial => trial.Noticed)} noticed, "
                + $"{group.Count(trial => trial.Named)} named, {group.Count(trial => trial.Misnamed)} with another token blamed");
        }

        trials.FindAll(trial => !trial.Named || trial.Misnamed).ForEach(trial => output.WriteLine($"{trial}"));
        return trials;
    }

    private sealed record Trial(string File, string Path, Kind Kind, bool Noticed, bool Named, bool Misnamed);
}
