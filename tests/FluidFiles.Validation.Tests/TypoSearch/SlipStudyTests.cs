using Xunit.Abstractions;

namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>Counts how often a slip is noticed, and how often it is named.</summary>
public class SlipStudyTests(ITestOutputHelper output)
{
    // No rule was tuned with this seed.
    private const int Seed = 730_918_264;

    // For each file. This makes over a thousand slips in the equations, of which 1 % are ten.
    private const int RoundsInEquation = 8;

    private static readonly SlipKind[] OfEquation = [SlipKind.Residual, SlipKind.IdealGas, SlipKind.Constant];
    private static readonly SlipKind[] OfCorrelations = [SlipKind.Transport, SlipKind.SurfaceTension];

    private static readonly Dictionary<SlipKind, string> RowNames = new()
    {
        [SlipKind.Residual] = "A number of the residual part",
        [SlipKind.IdealGas] = "A number of the ideal gas",
        [SlipKind.Constant] = "Reducing constant, molar mass or gas constant",
        [SlipKind.Ancillary] = "A number of an ancillary",
        [SlipKind.Transport] = "Viscosity or conductivity",
        [SlipKind.SurfaceTension] = "Surface tension",
        [SlipKind.MeltingLine] = "Melting line",
        [SlipKind.RowDeleted] = "A row deleted",
        [SlipKind.RowDoubled] = "A row doubled",
        [SlipKind.Columns] = "A column's sign, or two columns swapped",
        [SlipKind.TwoSlips] = "Two slips in the residual part",
    };

    [Theory]
    [InlineData("C5F12.FLD")]
    [InlineData("R1243ZF.json")]
    public void Validate_SlipsInAFixture_NoticesEachAndBlamesNoOtherToken(string fixture)
    {
        SlipKind[] kinds = [.. OfEquation, SlipKind.RowDoubled];
        List<Trial> trials = [.. SlipStudy.Run(Repository.Fixture(fixture), kinds, new FluidFolders(), new Random(1))];

        Assert.Equal(4, trials.Count);
        Assert.All(trials, trial => Assert.True(trial.IsNoticed && !trial.BlamesAnother, $"{trial}"));
    }

    [ThoroughFact]
    public void Validate_SlipsInTheFilesThatWereSetAside_GivesTheFiguresOfTheManual()
    {
        FluidFolders references = new(Corpus.PathOf("coolprop-8"), Corpus.PathOf("fld"));
        IEnumerable<SlipKind> furtherRounds = Enumerable.Repeat(OfEquation, RoundsInEquation - 1).SelectMany(round => round);
        SlipKind[] kinds = [.. Enum.GetValues<SlipKind>(), .. OfCorrelations, .. furtherRounds];
        string[] files = [.. Corpus.Files("coolprop-8", "fld").Select(Corpus.PathOf).Where(IsSetAside)];

        List<Trial> trials =
        [
            .. files.Index().AsParallel().AsOrdered()
                .SelectMany(file => SlipStudy.Run(file.Item, kinds, references, new Random(Seed + file.Index))),
        ];

        Print(files.Length, trials);
        List<Trial> inEquation = trials.FindAll(trial => OfEquation.Contains(trial.Slip.Kind));
        Assert.InRange(Share(inEquation, trial => trial.IsNoticed), 0.99, 1);
        Assert.DoesNotContain(inEquation, trial => trial is { IsNoticed: false, IsInCheckedPart: true, HasCaveat: false });
        Assert.InRange(Share(trials.Where(trial => OfCorrelations.Contains(trial.Slip.Kind)), trial => trial.IsNoticed), 0.9, 1);
        Assert.InRange(Share(trials, trial => trial.BlamesAnother), 0, 0.003);
        Manual.AssertHas("validation.md", [.. Table(trials), .. Summary(trials)]);
    }

    /// <summary>The fluids of the folder that no file of the corpus has, so that no rule can have been written with them in view.</summary>
    [UnseenFluidsFact]
    public void Validate_SlipsInFluidsOutsideTheCorpus_GivesTheFiguresOfTheManual()
    {
        HashSet<string?> known = [.. Corpus.Files("coolprop-8", "fld", "converted").Select(Corpus.PathOf).Select(CasNumberOf)];
        SlipKind[] kinds = [.. Enumerable.Repeat(OfEquation, RoundsInEquation).SelectMany(round => round)];
        string[] files =
        [
            .. Directory.EnumerateFiles(UnseenFluidsFactAttribute.Folder, "*.json")
                .Order(StringComparer.Ordinal)
                .Where(path => !known.Contains(CasNumberOf(path))),
        ];

        List<Trial> trials =
        [
            .. files.Index().AsParallel().AsOrdered()
                .SelectMany(file => SlipStudy.Run(file.Item, kinds, new FluidFolders(), new Random(Seed + file.Index))),
        ];

        Print(files.Length, trials);
        Assert.DoesNotContain(trials, trial => trial is { IsNoticed: false, IsInCheckedPart: true, HasCaveat: false });
        Assert.InRange(Share(trials, trial => trial.BlamesAnother), 0, 0.003);
        Manual.AssertHas("validation.md", Summary(trials));

        static string? CasNumberOf(string path) => FluidFile.Load(path).Fluid.Identity.CasNumber;
    }

    // A third of the fluids, by molar mass so that all files of a fluid fall on one side. NIST's two placeholder files are left out.
    private static bool IsSetAside(string path)
    {
        Fluid fluid = FluidFile.Load(path).Fluid;
        return fluid.Identity.CasNumber != "00-00-0" && (int)(1000 * fluid.Equations[0].MolarMass) % 3 == 0;
    }

    private static double Share(IEnumerable<Trial> trials, Func<Trial, bool> holds) => trials.Average(trial => holds(trial) ? 1 : 0);

    private static List<string> Table(List<Trial> trials) =>
    [
        .. trials.GroupBy(trial => trial.Slip.Kind).OrderBy(kind => kind.Key).Select(kind =>
            $"| {RowNames[kind.Key]} | {kind.Count()} | {kind.Count(trial => trial.IsNoticed)} | {kind.Count(trial => trial.IsError)} "
            + $"| {kind.Count(trial => trial.IsNamed)} | {kind.Count(trial => trial.BlamesAnother)} |"),
    ];

    private static bool IsLarge(Trial trial) => trial is { Effect: > 0.01, Slip.Kind: <= SlipKind.Constant or >= SlipKind.RowDeleted };

    private static List<string> Summary(List<Trial> trials)
    {
        List<Trial> inEquation = trials.FindAll(trial => OfEquation.Contains(trial.Slip.Kind));
        List<Trial> inCheckedPart = inEquation.FindAll(trial => trial.IsInCheckedPart);
        return
        [
            Row("In one number of an equation, noticed", inEquation, trial => trial.IsNoticed),
            Row("The same, in a part that is reported as checked", inCheckedPart, trial => trial.IsNoticed),
            Row("In one number of an equation, named", inEquation, trial => trial.IsNamed),
            Row("Changing an equation by over 1 %, an error", trials.FindAll(IsLarge), trial => trial.IsError),
            Row("Of any kind, another number blamed", trials, trial => trial.BlamesAnother),
        ];

        static string Row(string name, List<Trial> among, Func<Trial, bool> holds) =>
            FormattableString.Invariant($"| {name} | {among.Count(holds)} of {among.Count} | {100 * Share(among, holds):F1} % |");
    }

    private void Print(int files, List<Trial> trials)
    {
        output.WriteLine($"{files} files, as {string.Join(", ", trials.CountBy(trial => trial.File.Split('(', ')')[^2]))}");
        Table(trials).ForEach(output.WriteLine);
        Summary(trials).ForEach(output.WriteLine);
        List("Wrongly blamed", trials.Where(trial => trial.BlamesAnother));
        List("Not noticed in a checked part", trials.Where(trial => trial is { IsNoticed: false, IsInCheckedPart: true }));
        List("Not noticed in a part that is reported as not checked", trials.Where(trial => !trial.IsNoticed && !trial.IsInCheckedPart));
        List("Only a warning", trials.Where(trial => IsLarge(trial) && trial.IsNoticed && !trial.IsError));

        void List(string heading, IEnumerable<Trial> listed) => listed.ToList().ForEach(trial => output.WriteLine($"{heading}: {trial}"));
    }
}
