using System.Globalization;

namespace FluidFiles.Tests.Evaluation;

/// <summary>What Gao et al. (C4F10, C5F12, C6F14) and Akasaka and Lemmon (R-1243zf) print beside their equations.</summary>
public class PaperValueTests
{
    // Gao's Table 1 pads C5F12's 2.063 MPa, as the paper gives it elsewhere, to 2063.0 kPa. The equation has 2062.9 kPa.
    [Theory]
    [InlineData("C4F10", 386.326, 2637, "2.3224", "0.372")]
    [InlineData("C5F12", 421.0, 2170, "2.063", "0.436")]
    [InlineData("C6F14", 448.0, 1825, "1.7416", "0.497")]
    [InlineData("R1243ZF", 376.93, 4300, "3.5137", "0.2595")]
    public void CriticalPoint_PaperFluid_GivesTable1(string name, double temperature, double density, string megapascals, string acentric)
    {
        Evaluator evaluator = Of(name);
        State critical = evaluator.CriticalPoint;
        Close.Relative(temperature, critical.Temperature, 1e-6);
        Close.Relative(density, critical.Density, 1e-4);
        Close.ToPrintedDigit(megapascals, critical.Pressure / 1e6);
        Close.ToPrintedDigit(acentric, -1 - Math.Log10(evaluator.SaturationAtTemperature(0.7 * temperature).Pressure / critical.Pressure));
    }

    [Theory]
    [InlineData("C4F10", "271.123", "6.705", "0.0472")]
    [InlineData("C5F12", "302.453", "5.522", "0.0427")]
    [InlineData("C6F14", "330.274", "4.669", "0.0394")]
    [InlineData("R1243ZF", "247.666", "11.572", "0.05160")]
    public void SaturationAtPressure_OneAtmosphere_GivesTable1(string name, string temperature, string liquid, string vapor)
    {
        Saturation boiling = Of(name).SaturationAtPressure(101325);
        Close.ToPrintedDigit(temperature, boiling.Temperature);
        Close.ToPrintedDigit(liquid, boiling.LiquidDensity / 1e3);
        Close.ToPrintedDigit(vapor, boiling.VaporDensity / 1e3);
    }

    [Theory]
    [InlineData("C4F10", 144.0, "1.0766", "8.604", "0.000899")]
    [InlineData("C5F12", 148.21, "0.10638", "7.118", "0.0000863")]
    [InlineData("C6F14", 187.07, "4.1329", "5.881", "0.00266")]
    [InlineData("R1243ZF", 122.35, "0.3728", "14.543", "0.0003664")]
    public void SaturationAtTemperature_TriplePoint_GivesTable1(
        string name, double temperature, string pascals, string liquid, string vapor)
    {
        Saturation triple = Of(name).SaturationAtTemperature(temperature);
        Close.ToPrintedDigit(pascals, triple.Pressure);
        Close.ToPrintedDigit(liquid, triple.LiquidDensity / 1e3);
        Close.ToPrintedDigit(vapor, triple.VaporDensity);
    }

    [Theory]
    [InlineData("C4F10", 7.00619051416, -4.93953188697, 23978.6621588168, 126.4487693542)]
    [InlineData("C5F12", 9.47670389005, -6.53756604064, 19950.2774798140, 102.7828432107)]
    [InlineData("C6F14", 14.4861274604, -9.80302171399, 13334.6172770744, 73.6733472083)]
    [InlineData("R1243ZF", -12.2722866918, 8.2858157407, 39116.723279, 214.74827915)]
    public void Constants_FromTheReferenceState_AreThePapers(string name, double a1, double a2, double enthalpy, double entropy)
    {
        Evaluator evaluator = Of(name);
        Assert.NotNull(evaluator.Fluid.ReferenceState);
        Close.Relative(a1, evaluator.Constants.A1, 1e-10, "a1");
        Close.Relative(a2, evaluator.Constants.A2, 1e-10, "a2");

        State idealGas = evaluator.FromDerivatives(273.15, 1000 / (evaluator.Equation.GasConstant * 273.15), default);
        Close.Relative(enthalpy, idealGas.Enthalpy, 1e-10, "h0");
        Close.Relative(entropy, idealGas.Entropy, 1e-10, "s0");
    }

    [OutsideFact(Needs.Corpus)]
    public void AtTemperatureAndDensity_PublishedFiles_GiveAllCheckValues()
    {
        Dictionary<string, string> files = new()
        {
            ["C4F10"] = "n-Perfluorobutane.json",
            ["C5F12"] = "n-Perfluoropentane.json",
            ["C6F14"] = "n-Perfluorohexane.json",
            ["R1243zf"] = "R1243zf.json",
        };
        (string Header, StateProperty Property, double Unit)[] columns =
        [
            ("p/MPa", StateProperty.Pressure, 1e6), ("cv/(J/(mol K))", StateProperty.IsochoricHeatCapacity, 1),
            ("cp/(J/(mol K))", StateProperty.IsobaricHeatCapacity, 1), ("w/(m/s)", StateProperty.SpeedOfSound, 1),
            ("h/(kJ/mol)", StateProperty.Enthalpy, 1e3), ("s/(J/(mol K))", StateProperty.Entropy, 1),
        ];
        int numbers = 0;
        foreach (ReferenceRow row in Corpus.Reference("paper-check-values.csv"))
        {
            State state = Fluids.CoolProp(files[row.Text("fluid")]).CreateEvaluator()
                .AtTemperatureAndDensity(row["T/K"], row["rho/(mol/dm3)"] * 1e3);
            foreach ((string header, StateProperty property, double unit) in columns.Where(column => row.Has(column.Header)))
            {
                Close.ToPrintedDigit(row.Text(header), state.Get(property) / unit, $"{header} of {row}");
                numbers++;
            }
        }

        Assert.Equal(129, numbers);
    }

    [Fact]
    public void FromDerivatives_GaosTable8_GivesTable9()
    {
        Evaluator evaluator = Of("C4F10");
        Dictionary<(double, double), double[]> simulated = Table("gao-table-8.csv").ToDictionary(row => (row[0], row[1]));
        List<double> errors = [];
        foreach (double[] printed in Table("gao-table-9.csv"))
        {
            double[] a = simulated[(printed[0], printed[1])];
            State state = evaluator.FromDerivatives(a[0], a[1] * 1e3, new ResidualDerivatives(a[2], a[4], a[6], a[8], a[10], a[12]));
            double[] computed = [state.Pressure / 1e3, state.SpeedOfSound, state.IsobaricHeatCapacity, state.IsochoricHeatCapacity];
            errors.AddRange(
                computed.Zip(printed[2..], (ours, theirs) => Math.Abs((ours / theirs) - 1)).Where(error => !double.IsNaN(error)));
            Fluids.Failure(EvaluationFailure.Undefined, () => state.PhaseIdentificationParameter);
        }

        // Table 8 has five decimals, which near the critical point leaves cp uncertain by 5e-5.
        Assert.True(errors.Count > 200);
        Assert.InRange(errors.Max(), 0, 6e-5);
        Assert.InRange(errors.Average(), 0, 1e-5);
    }

    private static Evaluator Of(string name) => Fluids.Shipped($"{name}.FLD").CreateEvaluator();

    private static IEnumerable<double[]> Table(string name) => File.ReadLines(Repository.Fixture($"data/{name}"))
        .Where(line => line is [>= '0' and <= '9', ..])
        .Select(line => line.Split(',')
            .Select(cell => cell.Length == 0 ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture)).ToArray());
}
