using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Tests.Conversion;

/// <summary>The four fluids that ship in both formats, against their papers' check tables and through both round trips.</summary>
public sealed partial class PaperFluidTests
{
    private const int PrintedNumbers = 129;

    private static readonly string[] Published = ["n-Perfluorobutane", "n-Perfluoropentane", "n-Perfluorohexane", "R1243zf"];

    public static TheoryData<string> Fixtures => [.. Repository.PaperFluids.SelectMany(name => new[] { name + ".FLD", name + ".json" })];

    [Theory]
    [InlineData(".FLD", null)]
    [InlineData(".json", null)]
    [InlineData(".FLD", FluidFormat.CoolProp)]
    [InlineData(".json", FluidFormat.Fld)]
    [InlineData(".json", FluidFormat.Fld9)]
    public void Evaluate_AFixtureOrItsConversion_GivesEveryPrintedDigit(string extension, FluidFormat? convertedTo)
    {
        Fluid Open(string name)
        {
            FluidDocument document = FluidFile.Load(Repository.Fixture(name + extension));
            return (convertedTo is { } format ? Files.Convert(document, format) : document).Fluid;
        }

        Assert.Equal(PrintedNumbers, Repository.PaperFluids.Sum(name => Check(name, Open(name))));
    }

    [OutsideFact(Needs.Corpus)]
    public void Evaluate_ThePublishedFiles_GivesEveryPrintedDigit() =>
        Assert.Equal(
            PrintedNumbers,
            Repository
                .PaperFluids.Zip(Published, (name, file) => Check(name, FluidFile.Load(Corpus.PathOf($"coolprop-8/{file}.json")).Fluid))
                .Sum());

    [Theory]
    [MemberData(nameof(Fixtures))]
    public Task Convert_ThereAndBack_KeepsEveryCoefficientAndMatchesItsSnapshot(string fixture)
    {
        FluidDocument original = FluidFile.Load(Repository.Fixture(fixture));
        FluidDocument there = Files.Convert(original, original.Format == FluidFormat.Fld ? FluidFormat.CoolProp : FluidFormat.Fld);
        FluidDocument back = Files.Convert(there, original.Format);

        Assert.Equal(Coefficients(original.Fluid), Coefficients(back.Fluid));
        Assert.Equal(Constants(original.Fluid), Constants(back.Fluid));
        string both = $"{there.Source.Text}\n{new string('=', 100)}\n{back.Source.Text}";
        return Verify(WithSolvedNumbersRounded(Expansions().Replace(both, "[...]"), original.Source.Text))
            .UseFileName(fixture).UseDirectory("RoundTrips");
    }

    // The last digits of a solved number depend on the processor's vectors, and so does the padding after it.
    private static string WithSolvedNumbersRounded(string text, string typed)
    {
        static string Digits(Match number) => number.Groups["digits"].Value.Replace(".", "", StringComparison.Ordinal).Trim('0');

        HashSet<string> given = [.. Number().Matches(typed).Select(Digits)];
        string Rounded(Match number) => Digits(number).Length <= 6 || given.Contains(Digits(number))
            ? number.Value
            : Decimals.Format(Decimals.Round(Decimals.Parse(number.Value), 6));

        return Padding().Replace(Number().Replace(text.ReplaceLineEndings("\n"), Rounded), " !");
    }

    [GeneratedRegex(@"(?<digits>\d+\.?\d*)([eE][-+]?\d+)?")]
    private static partial Regex Number();

    // The last coefficients of a superancillary are rounding error. SuperancillaryTests checks its values.
    [GeneratedRegex(@"\[(\s*\{""xmin"".*)+\s*\]")]
    private static partial Regex Expansions();

    [GeneratedRegex(" +!")]
    private static partial Regex Padding();

    private static object[] Coefficients(Fluid fluid)
    {
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(Assert.Single(fluid.Equations));
        return
        [
            (equation.MolarMass, equation.GasConstant, equation.ReducingTemperature, equation.ReducingDensity),
            .. equation.Terms,
            .. equation.IdealGas?.Terms ?? [],
            .. fluid.Correlations.OfType<Ancillary>().Select(each => (each.Form, each.ReducingTemperature, each.ReducingValue, each.Terms)),
        ];
    }

    private static (double, double) Constants(Fluid fluid)
    {
        IntegrationConstants constants = Assert.IsType<IntegrationConstants>(
            (fluid.Equations[0].RestatedIdealGas ?? fluid.Equations[0].IdealGas)?.Constants);
        return (constants.A1, constants.A2);
    }

    // Returns how many numbers the table prints.
    private static int Check(string name, Fluid fluid)
    {
        Func<State, double>[] columns =
        [
            state => state.Pressure / 1e6, state => state.IsochoricHeatCapacity, state => state.IsobaricHeatCapacity,
            state => state.SpeedOfSound, state => state.Enthalpy / 1e3, state => state.Entropy,
        ];
        Evaluator evaluator = fluid.CreateEvaluator();
        int count = 0;
        foreach (string[] cells in File.ReadLines(Repository.Fixture($"checks/{name}.csv")).Skip(1).Select(line => line.Split(',')))
        {
            State state = evaluator.AtTemperatureAndDensity(Decimals.Parse(cells[0]), Decimals.Parse(cells[1], 3));
            foreach ((string printed, Func<State, double> column) in cells[2..].Zip(columns).Where(cell => cell.First.Length > 0))
            {
                Close.ToPrintedDigit(printed, column(state), $"{name} at {cells[0]} K and {cells[1]} mol/L");
                count++;
            }
        }

        return count;
    }
}
