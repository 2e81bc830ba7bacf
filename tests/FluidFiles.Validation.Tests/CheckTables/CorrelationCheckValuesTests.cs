using System.Text;

namespace FluidFiles.Validation.Tests.CheckTables;

public sealed class CorrelationCheckValuesTests
{
    // The values are CoolProp 8.0.0's for propane.
    private const string Table = """
        T/K,rho/(mol/dm3),viscosity/(uPa s),conductivity/(mW/(m K))
        200,14.2,323.141,156.095
        300,11.5,107.455,99.6774
        300,0.1,8.19155,18.5560
        400,5,23.7897,57.4386
        500,8,46.7399,82.5404
        """;

    private const string Saturation = """
        T/K,surface_tension/(mN/m),viscosityL/(uPa s)
        150,26.2919,653.144
        250,13.1449,160.019
        350,1.44306,51.5593
        """;

    [Theory]
    [InlineData(Table, 10, "thermal conductivity")]
    [InlineData(Saturation, 6, "surface tension")]
    public void Report_ValuesAreMet_CountsTheModelsAsChecked(string table, int values, string property)
    {
        ValidationReport report = FluidValidator.Report("Propane", Options(table));

        Assert.StartsWith($"{values} of the {values} values", Assert.Single(report.Diagnostics).Message, StringComparison.Ordinal);
        Assert.Equal(
            ["viscosity", property],
            report.Coverage.Where(part => part.Evidence == Evidence.CheckValues).Select(part => part.Name.Split(" model")[0]));
    }

    [Theory]
    [InlineData(Table, "0.148658", "0.148568")]
    [InlineData(Table, "205.319740877", "205.139740877")]
    [InlineData(Saturation, "0.05334", "0.05343")]
    public void Validate_SlipThatOnlyTheTableShows_IsNamed(string table, string meant, string typed)
    {
        Sample sample = new Sample(TransportSamples.Propane).Replace(meant, typed);
        Assert.Empty(sample.WarningsAndErrors());

        Diagnostic typo = Assert.Single(sample.Validate(Options(table)), each => each.SuggestedRepairs.Count > 0);

        Assert.Equal((sample.EditedLine, meant), (typo.Line, typo.SuggestedRepairs[0].Replacement));
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_SlipBesideATermThatIsZero_IsNotTakenForASwapWithIt()
    {
        // The fourth term of octane's residual conductivity has the coefficient 0, and like the first the exponent 0.
        const string Exponent = "correlations[4].residual.terms[0].t";
        Fluid octane = FluidFile.Load(Corpus.PathOf("coolprop-8/n-Octane.json")).Fluid;
        TransportEvaluator sound = octane.CreateTransportEvaluator();
        (double T, double Rho)[] states = [(250, 6500), (350, 5900), (450, 5200), (600, 3000), (650, 1000)];
        IEnumerable<string> rows = states.Select(state => FormattableString.Invariant(
            $"{state.T},{state.Rho},{sound.At(CorrelatedProperty.ThermalConductivity, state.T, state.Rho):E4}\n"));

        IReadOnlyList<Diagnostic> found =
            FluidValidator.Validate(octane.WithValue(Exponent, 7), Options($"T,rho,conductivity\n{string.Concat(rows)}"));

        Assert.Equal([Exponent], found.Select(each => each.ValuePath).Where(path => path?.Contains("residual") == true));
    }

    [Fact]
    public void Validate_OneValueIsMisprinted_BlamesNoNumberOfTheFile()
    {
        IReadOnlyList<Diagnostic> found = FluidValidator.Validate("Propane", Options(Table.Swap("107.455", "107.545")));

        Assert.Equal(["FF5601"], found.Where(each => each.Severity > Severity.Info).Select(each => each.Code));
    }

    [Fact]
    public void Validate_FileHasNoSuchModel_SaysThatTheColumnWasNotChecked()
    {
        ValidationOptions options = Options("T/K,rho/(mol/dm3),p/MPa,viscosity\n360,5.2,3.128110,1e-4\n");

        IReadOnlyList<Diagnostic> found = FluidValidator.Validate("C4F10", options);

        Assert.Equal(["FF5603", "FF6020"], found.Select(each => each.Code));
        Assert.StartsWith("1 of the 1 values", found[0].Message, StringComparison.Ordinal);
    }

    // The head of Table 14 of Gao et al. (2022), as it is pasted from the paper.
    [Fact]
    public void Validate_CellSaysInfinite_IsPassedOver()
    {
        ValidationOptions options = Options(
            "T/K\tρ/mol·dm-3\tp/MPa\th/kJ∙mol–1\ts/J·mol-1·K-1\n225.0\t0.0\t0.0\t14.88551\tInfinite\t\t\n"
            + "225.0\t7.8\t37.55722\t-8.747458\t-55.99954\t\t\n");

        IReadOnlyList<Diagnostic> found = FluidValidator.Validate("C4F10", options);

        Assert.Equal([("FF5603", null), ("FF6021", 2)], found.Select(each => (each.Code, each.Line)));
        Assert.StartsWith("5 of the 5 values", found[0].Message, StringComparison.Ordinal);
    }

    private static ValidationOptions Options(string table) =>
        new() { CheckValues = CheckValues.Load(new MemoryStream(Encoding.UTF8.GetBytes(table)), "table") };
}
