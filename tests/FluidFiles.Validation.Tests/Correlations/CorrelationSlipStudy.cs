using FluidFiles.Model;
using Xunit.Abstractions;

namespace FluidFiles.Validation.Tests.Correlations;

/// <summary>Measures the figures of docs/validating-correlations.md, with a seed that was not used for setting any threshold.</summary>
public sealed class CorrelationSlipStudy(ITestOutputHelper output)
{
    private const int Seed = 582_047_391;
    private const string Page = "validating-correlations.md";

    private static readonly CorrelatedProperty[] Properties =
        [CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity, CorrelatedProperty.SurfaceTension];

    [ThoroughFact]
    public void SlipsThatDoubleOrHalveAValue_AreNoticed()
    {
        Random random = new(Seed);
        List<(CorrelatedProperty Property, SlipVerdict Verdict)> verdicts = [];
        foreach (CorrelationSlips file in Files(IsSetAside))
        {
            List<Diagnostic> sound = file.Validate(null);
            foreach (Correlation model in Recommended(file))
            {
                List<CorrelationSlip> slips = file.Draw(model, model is SurfaceTension ? 10 : 30, random);
                verdicts.AddRange(slips.Where(slip => file.Effect(slip) >= 2).Select(slip => (model.Property, file.Judge(slip, sound))));
            }
        }

        ILookup<CorrelatedProperty, SlipVerdict> byProperty = verdicts.ToLookup(each => each.Property, each => each.Verdict);
        List<string> rows =
            [.. Properties.Select(property => Report($"Doubles or halves the {property.Noun()}", [.. byProperty[property]]))];
        Assert.All(Properties, property => Assert.InRange(byProperty[property].Average(each => each.IsNoticed ? 1 : 0), 0.9, 1));
        AssertFewWrongTokens([.. verdicts.Select(each => each.Verdict)]);
        Manual.AssertHas(Page, rows);
    }

    [ThoroughFact]
    public void SlipsThatMissCheckValues_AreTracedToTheirToken()
    {
        Random random = new(Seed);
        List<SlipVerdict> verdicts = [];
        foreach (CorrelationSlips file in Files(IsSetAside))
        {
            foreach (Correlation model in Recommended(file))
            {
                if (file.CheckValuesOf(model.Property, random) is { } table)
                {
                    List<Diagnostic> sound = file.Validate(null, table);
                    verdicts.AddRange(file.Draw(model, 4, random).Select(slip => file.Judge(slip, sound, table)));
                }
            }
        }

        string row = Report("Of any size, with six check values of five digits", verdicts);
        Assert.True(verdicts.Count(each => each.IsNamed) >= 0.5 * verdicts.Count(each => each.IsNoticed));
        AssertFewWrongTokens(verdicts);
        Manual.AssertHas(Page, [row]);
    }

    // Few files have two models of a property, so all of them take part.
    [ThoroughFact]
    public void SlipsBesideAnAlternativeModel_BlameNoOtherToken()
    {
        Random random = new(Seed);
        List<SlipVerdict> verdicts = [];
        foreach (CorrelationSlips file in Files(fluid => Alternatives(fluid).Count > 0))
        {
            List<Diagnostic> sound = file.Validate(null);
            IEnumerable<CorrelationSlip> slips = Alternatives(file.Fluid).SelectMany(model => file.Draw(model, 15, random));
            verdicts.AddRange(slips.Select(slip => file.Judge(slip, sound)));
        }

        string row = Report("Of any size, beside a second model of the property", verdicts);
        Assert.Contains(verdicts, each => each.IsNamed);
        AssertFewWrongTokens(verdicts);
        Manual.AssertHas(Page, [row]);
    }

    // A third of the fluids, by molar mass so that all files of a fluid fall on one side. No estimate was fitted to these.
    private static bool IsSetAside(Fluid fluid) => (int)(1000 * fluid.Equations[0].MolarMass) % 3 == 0;

    private static List<Correlation> Alternatives(Fluid fluid) =>
    [
        .. fluid.Correlations.Where(each => Properties.Contains(each.Property) && each is not (UnknownCorrelation or CorrespondingStates))
            .GroupBy(each => each.Property).Where(group => group.Count() > 1).SelectMany(group => group),
    ];

    // A file with an error, such as NIST's placeholder, has no sound equation to start from.
    private static IEnumerable<CorrelationSlips> Files(Func<Fluid, bool> isWanted)
    {
        FluidFolders references = new(Corpus.PathOf("coolprop-8"));
        return Corpus.Files("coolprop-8", "fld").Select(file => FluidFile.Load(Corpus.PathOf(file)))
            .Where(document => isWanted(document.Fluid) && FluidValidator.Validate(document).All(each => each.Severity != Severity.Error))
            .Select(document => new CorrelationSlips(document, references));
    }

    private static IEnumerable<Correlation> Recommended(CorrelationSlips file) =>
        Properties.Select(file.Fluid.Recommended).OfType<Correlation>().Where(model => model is not UnknownCorrelation);

    private static void AssertFewWrongTokens(List<SlipVerdict> verdicts) =>
        Assert.True(verdicts.Count(each => each.BlamesOtherToken) < 0.003 * verdicts.Count);

    // Prints and returns a row of the manual's table.
    private string Report(string title, List<SlipVerdict> verdicts)
    {
        string row = $"| {title} | {verdicts.Count} | {verdicts.Count(each => each.IsNoticed)} | {verdicts.Count(each => each.IsNamed)} "
            + $"| {verdicts.Count(each => each.BlamesOtherToken)} |";
        output.WriteLine(row);
        verdicts.FindAll(each => each.BlamesOtherToken).ForEach(each => output.WriteLine($"Wrongly blamed: {each.Slip}"));
        return row;
    }
}
