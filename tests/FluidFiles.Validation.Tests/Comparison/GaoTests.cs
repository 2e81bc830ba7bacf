using FluidFiles.Model;

namespace FluidFiles.Validation.Tests.Comparing;

/// <summary>K. Gao et al., Equations of state for n-perfluorobutane, n-perfluoropentane and n-perfluorohexane.</summary>
public class GaoTests
{
    [Fact]
    public void FromDerivatives_OfTable8_GivesTable9()
    {
        Evaluator evaluator = Data.Fluid("C4F10").CreateEvaluator();
        Dictionary<(double, double), double[]> derivatives = Rows("gao-table-8").ToDictionary(row => (row[0], row[1]));

        double[] errors = [.. Rows("gao-table-9")
            .SelectMany(row => row[2..].Zip(Properties(evaluator, derivatives[(row[0], row[1])])))
            .Where(pair => !double.IsNaN(pair.First))
            .Select(pair => Math.Abs((pair.Second / pair.First) - 1))
            .OrderDescending()];

        // The worst is cp at 400 K and 2 mol/dm³, where (∂p/∂ρ)T is the small difference of numbers with five decimals.
        Assert.Equal(248, errors.Length);
        Assert.InRange(errors[0], 0, 5e-5);
        Assert.InRange(errors[1], 0, 2e-5);
    }

    // Table 9 lacks its misread cells here, so all 68 points are made again from Table 8.
    [Theory]
    [InlineData("w", "8.2")]
    [InlineData("cp", "2.4")]
    [InlineData("cv", "0.70")]
    public void Of_TheSimulatedStates_HasTheAverageDeviationOfTable11(string property, string percent)
    {
        Fluid fluid = Data.Fluid("C4F10");
        Evaluator evaluator = fluid.CreateEvaluator();
        IEnumerable<string> rows = Rows("gao-table-8").Select(row =>
            string.Join(',', row[..2].Concat(Properties(evaluator, row)).Select(value => Decimals.Format(value))));

        Comparison comparison =
            Data.CompareText(fluid, $"T,rho/(mol/dm3),p/kPa,w,cp,cv\n{string.Join('\n', rows)}", new() { AtDensity = true });

        Assert.Equal(68, comparison.For(property).Count);
        Close.ToPrintedDigit(percent, comparison.For(property).AverageAbsolute);
    }

    /// <summary>The columns of Table 9 for a row of Table 8.</summary>
    private static double[] Properties(Evaluator evaluator, double[] row)
    {
        ResidualDerivatives residual = new(A00: row[2], A10: row[4], A01: row[6], A20: row[8], A11: row[10], A02: row[12]);
        State state = evaluator.FromDerivatives(row[0], 1000 * row[1], residual);
        return [state.Pressure / 1000, state.SpeedOfSound, state.IsobaricHeatCapacity, state.IsochoricHeatCapacity];
    }

    private static IEnumerable<double[]> Rows(string table) => File.ReadLines(Data.PathOf(table))
        .Where(line => char.IsAsciiDigit(line[0]))
        .Select(line => line.Split(',').Select(cell => cell.Length == 0 ? double.NaN : Decimals.Parse(cell)).ToArray());
}
