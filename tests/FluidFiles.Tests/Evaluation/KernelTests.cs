using CsCheck;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Tests.Evaluation;

public class KernelTests
{
    private const string Seed = "0000018ohqW1";

    // The runtime emulates vectors that the processor lacks, so every width is tested everywhere.
    private static readonly KernelFactory[] Widths =
        [new KernelFactory<Scalar>(), new KernelFactory<VectorLanes>(), new KernelFactory<Lanes512>()];

    [Fact]
    public void Exp_OfAVector_IsWithinTwoUlps() =>
        Gen.Double[-590, 700].Sample(x => Close.Relative(Math.Exp(x), First(Lanes512.Exp(x)), 4.5e-16), seed: Seed, iter: 5000, threads: 1);

    [Fact]
    public void Log_OfAVector_IsWithinTwoUlps() => Gen.OneOf(Gen.Double[-600, 600], Gen.Double[-1, 1]).Select(Math.Exp)
        .Sample(x => Close.Relative(Math.Log(x), First(Lanes512.Log(x)), 4.5e-16), seed: Seed, iter: 5000, threads: 1);

    [Fact]
    public void ExpAndLog_OutsideTheirDomains_AreNotFinite()
    {
        Assert.All([0, -1, double.NaN, double.PositiveInfinity], (double x) => Assert.True(double.IsNaN(First(Lanes512.Log(x)))));
        Assert.All([711, 1e300, double.NaN], (double x) => Assert.False(double.IsFinite(First(Lanes512.Exp(x)))));
    }

    [Theory]
    [InlineData(1.3, 0.01)]
    [InlineData(0.98, 1.1)]
    [InlineData(1.01, 0.8)]
    [InlineData(2.1, 2.9)]
    public void Derivatives_EveryTermAndWidth_AgreeWithDifferences(double tau, double delta)
    {
        const double Step = 1e-6;
        foreach (KernelFactory width in Widths)
        {
            ResidualModel model = width.Residual((MultiparameterEquation)Fluids.WithEveryTerm.Equations[0]);
            Jet At(double t, double d) => model.Derivatives(new Coordinates<Scalar>(t, d));
            Jet a = At(tau, delta);
            Jet byTau = (At(tau * (1 + Step), delta) - At(tau * (1 - Step), delta)) / (2 * Step);
            Jet byDelta = (At(tau, delta * (1 + Step)) - At(tau, delta * (1 - Step))) / (2 * Step);
            (double Analytic, double Numeric)[] pairs =
            [
                (a.A00, model.Alpha(tau, delta).A00), (a.A10, byTau.A00), (a.A01, byDelta.A00),
                (a.A20, byTau.A10 - a.A10), (a.A11, byTau.A01), (a.A02, byDelta.A01 - a.A01),
                (a.A30, byTau.A20 - (2 * a.A20)), (a.A21, byDelta.A20), (a.A12, byTau.A02), (a.A03, byDelta.A02 - (2 * a.A02)),
            ];
            Assert.All(pairs, pair => Close.Relative(pair.Numeric, pair.Analytic, 1e-7, scale: 1));
        }
    }

    [Fact]
    public void Homogeneous_SpansOfAnyWidthAndLength_AgreeWithSingleStates()
    {
        double[] temperatures = [.. Enumerable.Range(0, 21).Select(i => 390.0 + (7 * i))];
        double[] densities = [.. Enumerable.Range(0, 21).Select(i => 10.0 + (300 * i))];
        foreach (Evaluator evaluator in Widths.Select(width => FluidEvaluation.Create(Fluids.WithEveryTerm, 0, width)))
        {
            double[][] whole = Columns(evaluator, temperatures, densities, incomplete: 0);
            double[][] tail = Columns(evaluator, temperatures[18..], densities[18..], incomplete: 0);
            for (int column = 0; column < whole.Length; column++)
            {
                StateProperty property = PropertyColumns.Properties[column];
                Assert.Equal(whole[column][18..], tail[column]);
                Assert.All(whole[column], (value, row) =>
                    Close.Relative(evaluator.Homogeneous(temperatures[row], densities[row]).Get(property), value, 1e-12));
            }
        }
    }

    [Theory]
    [InlineData("C4F10.FLD")]
    [InlineData("C3F8-bwr.fluid.json")]
    public void Homogeneous_SpansWithBadRows_LeavesOnlyThoseCellsEmpty(string file)
    {
        Evaluator evaluator = Fluids.Shipped(file).CreateEvaluator();
        double[][] columns = Columns(evaluator, [400, 400, -400, double.NaN, 400, 400], [100, 0, 100, 100, -1, 100], incomplete: 4);

        Assert.All(columns, column => Assert.True(column[0] == column[5] && column[2..5].All(double.IsNaN)));
        Assert.Equal([false, false, true, false, false, false], columns.Select(column => double.IsNaN(column[1])));
        Assert.Equal(evaluator.Homogeneous(400, 0).SpeedOfSound, columns[^1][1]);
    }

    [Fact]
    public void Homogeneous_SpansWithFlags_MarkTheRowsOutsideTheRange()
    {
        bool[] flags = new bool[3];
        Fluids.C4F10.CreateEvaluator().Homogeneous([400, 500, 400], [100, 100, 7000], new PropertyColumns { IsExtrapolated = flags });
        Assert.Equal([false, true, true], flags);
    }

    [Fact]
    public void Homogeneous_SpansThatDoNotFit_AreRefused()
    {
        Evaluator evaluator = Fluids.C4F10.CreateEvaluator();
        double[] densities = [1, 2];
        Assert.Throws<ArgumentException>(() => evaluator.Homogeneous([400], densities, default));
        Assert.Throws<ArgumentException>(
            () => evaluator.Homogeneous([400, 400], densities, new PropertyColumns { Entropy = new double[1] }));
        Assert.Throws<ArgumentException>(() => evaluator.Homogeneous([400, 400], densities, new PropertyColumns { Pressure = densities }));
    }

    private static double First(Lanes512 lanes) => Lanes512.Sum(lanes * Lanes512.Load([0.5, 0.5, 0, 0, 0, 0, 0, 0]));

    private static double[][] Columns(Evaluator evaluator, double[] temperatures, double[] densities, int incomplete)
    {
        double[][] c = [.. Enumerable.Range(0, 6).Select(_ => new double[temperatures.Length])];
        Assert.Equal(incomplete, evaluator.Homogeneous(temperatures, densities, new PropertyColumns
        {
            Pressure = c[0],
            Enthalpy = c[1],
            Entropy = c[2],
            IsochoricHeatCapacity = c[3],
            IsobaricHeatCapacity = c[4],
            SpeedOfSound = c[5],
        }));
        return c;
    }
}
