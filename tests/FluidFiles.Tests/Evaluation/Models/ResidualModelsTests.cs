using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Models;
using FluidFiles.Model;

namespace FluidFiles.Tests.Evaluation.Models;

public class ResidualModelsTests
{
    public static TheoryData<string, int> Equations => new()
    {
        { "C3F8-martin-hou", 0 }, { "C3F8-bwr", 0 }, { "R1216-peng-robinson", 0 }, { "R1216-peng-robinson", 1 },
        { "F4H5-saft-vr", 0 }, { "F4H6-saft-vr", 0 }, { "F4H8-saft-vr", 0 },
    };

    // Each derivative is held against the difference of one of the order below, and so in the end against αr itself.
    [Theory]
    [MemberData(nameof(Equations))]
    public void Derivatives_OverTheSurface_AgreeWithFiniteDifferences(string name, int equation)
    {
        const double Step = 1e-5;
        ResidualModel model = ModelOf(FluidFile.Load(name).Fluid.Equations[equation]);
        foreach ((double tau, double delta) in new[] { (0.7, 0.05), (0.9, 1.2), (1.05, 0.4), (1.3, 2.4), (1.8, 2.7) })
        {
            Jet at = At(model, tau, delta);
            Jet byTau = (At(model, tau * (1 + Step), delta) - At(model, tau * (1 - Step), delta)) / (2 * Step);
            Jet byDelta = (At(model, tau, delta * (1 + Step)) - At(model, tau, delta * (1 - Step))) / (2 * Step);

            // τ ∂/∂τ of Aij is i Aij + A(i+1)j, and likewise for δ.
            (double Differenced, double Analytic)[] pairs =
            [
                (byTau.A00, at.A10), (byTau.A10, at.A10 + at.A20), (byTau.A20, (2 * at.A20) + at.A30),
                (byDelta.A00, at.A01), (byDelta.A01, at.A01 + at.A02), (byDelta.A02, (2 * at.A02) + at.A03),
                (byTau.A01, at.A11), (byTau.A02, at.A12), (byDelta.A20, at.A21),
            ];
            Assert.All(pairs, pair => Close.Relative(pair.Differenced, pair.Analytic, 1e-7, $"τ = {tau}, δ = {delta}", scale: 0.1));
        }
    }

    [Theory]
    [MemberData(nameof(Equations))]
    public void Alpha_AtZeroDensity_VanishesAndGivesTheVirialLimit(string name, int equation)
    {
        const double Dilute = 1e-7;
        ResidualModel model = ModelOf(FluidFile.Load(name).Fluid.Equations[equation]);

        Jet limit = model.Alpha(Jet.Tau(1.1), Jet.ZeroDensity);

        Assert.All([limit.A00, limit.A10, limit.A20], value => Assert.Equal(0, value, tolerance: 1e-14));
        Close.Relative(At(model, 1.1, Dilute).A01 / Dilute, limit.A01, 1e-5);
    }

    [Theory]
    [InlineData(300, 50)]
    [InlineData(300, 4500)]
    [InlineData(600, 2000)]
    public void SaftVr_OneKindOfSegment_IsTheHomonuclearEquation(double temperature, double density)
    {
        SaftVrEquation original = Assert.IsType<SaftVrEquation>(FluidFile.Load("F4H5-saft-vr").Fluid.Equations[0]);
        SquareWellBlock block = original.Blocks[0];
        SaftVrEquation split = original with { Blocks = [block with { Segments = 1.2 }, block with { Segments = 2.5 }], Xi = 1, Gamma = 1 };
        SaftVrEquation whole = original with { Blocks = [block with { Segments = 3.7 }] };
        double expected = Homonuclear(whole.Blocks[0], temperature, density);

        Assert.All([split, whole], equation => Close.Relative(
            expected, At(ModelOf(equation), equation.ReducingTemperature / temperature, density / equation.ReducingDensity).A00, 1e-8));
    }

    [Theory]
    [InlineData(250, 9000)]
    [InlineData(330, 500)]
    [InlineData(450, 4000)]
    public void PengRobinson_Translated_GivesThePressureForm(double temperature, double density)
    {
        const double R = 8.314472, Tc = 358.9, Pc = 3.136e6;
        double x = 1 - Math.Sqrt(temperature / Tc);
        double root = 1 + (0.8926 * x) + (temperature < Tc ? (-0.51 * x * x) + (3.1585 * x * x * x) : 0);
        (double a, double b, double u) = (0.45723553 * Math.Pow(R * Tc * root, 2) / Pc, 0.07779607 * R * Tc / Pc, (1 / density) + 5.21e-6);

        State state = FluidFile.Load("R1216-peng-robinson").Fluid.CreateEvaluator(1).Homogeneous(temperature, density);

        Close.Relative((R * temperature / (u - b)) - (a / ((u * u) + (2 * u * b) - (b * b))), state.Pressure, 1e-12);
    }

    // Fang's Eq. 5 and Table II, in atm, L and mol.
    [Theory]
    [InlineData(250, 0.05)]
    [InlineData(350, 3)]
    [InlineData(300, 6)]
    public void BenedictWebbRubin_AnyState_GivesThePressureForm(double t, double d)
    {
        const double R = 0.08205;
        double expected = (R * t * d) + (((0.108688 * R * t) - 4.0739 - (110.3093e4 / t / t)) * d * d)
            + (((0.0765592 * R * t) - 4.3497) * Math.Pow(d, 3)) + (4.3497 * 0.004 * Math.Pow(d, 6))
            + (39.7196e4 * Math.Pow(d, 3) * (1 + (0.065 * d * d)) * Math.Exp(-0.065 * d * d) / t / t);

        Close.Relative(expected * 101325, FluidFile.Load("C3F8-bwr").Fluid.CreateEvaluator().Homogeneous(t, 1000 * d).Pressure, 1e-12);
    }

    private static Jet At(ResidualModel model, double tau, double delta) => model.Alpha(Jet.Tau(tau), Jet.Delta(delta));

    private static ResidualModel ModelOf(EquationOfState equation) =>
        Assert.IsAssignableFrom<ResidualModel>(ResidualModels.Create(equation, KernelFactory.Widest));

    // The equation for one kind of segment, with Carnahan and Starling's spheres and its inner derivatives taken by differences.
    private static double Homonuclear(SquareWellBlock block, double temperature, double density)
    {
        const double H = 1e-5;
        static double Contact(double eta) => (1 - (eta / 2)) / Math.Pow(1 - eta, 3);
        static double Mean(double eta, double l) => -4 * eta * (Math.Pow(l, 3) - 1) * Contact(
            ((2.25855 - (1.50349 * l) + (0.249434 * l * l)) * eta)
            + ((-0.669270 + (1.40049 * l) - (0.827739 * l * l)) * eta * eta)
            + ((10.1576 - (15.0427 * l) + (5.30827 * l * l)) * eta * eta * eta));

        (double m, double lambda, double beta) = (block.Segments, block.Range, block.Depth / temperature);
        double eta = Math.PI / 6 * m * density * 6.02214076e23 * Math.Pow(block.Diameter, 3);
        double byEta = (Mean(eta * (1 + H), lambda) - Mean(eta * (1 - H), lambda)) / (2 * H);
        double byLambda = (Mean(eta, lambda * (1 + H)) - Mean(eta, lambda * (1 - H))) / (2 * H);
        double compressibility = Math.Pow(1 - eta, 4) / Math.Pow(1 + (2 * eta), 2);
        double monomer = (((4 * eta) - (3 * eta * eta)) / Math.Pow(1 - eta, 2)) + (beta * Mean(eta, lambda))
            + (beta * beta * compressibility * byEta / 2);
        double g = Contact(eta) + (beta * (byEta - (byLambda / 3)) / (4 * eta));
        return (m * monomer) - ((m - 1) * Math.Log(g / (1 + beta)));
    }
}
