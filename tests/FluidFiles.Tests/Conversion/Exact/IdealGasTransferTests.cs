using FluidFiles.Conversion;

namespace FluidFiles.Tests.Conversion.Exact;

public class IdealGasTransferTests
{
    private static readonly Fluid Target = FluidFile.Load("R1216-span-wagner").Fluid;

    private static readonly Fluid Donor = new()
    {
        Identity = new() { Name = "donor" },
        Equations =
        [
            new MultiparameterEquation
            {
                MolarMass = 0.15,
                GasConstant = 8.2,
                ReducingTemperature = 420,
                ReducingDensity = 2500,
                IdealGas = new()
                {
                    Constants = new(-7, 3),
                    Terms =
                    [
                        new HeatCapacityTerm(4, 0), new HeatCapacityTerm(1, 0) { IntegratedFrom = 300 }, new HeatCapacityTerm(90, -1),
                        new HeatCapacityTerm(0.01, 1), new PlanckEinsteinTerm(9, 560), new GeneralizedPlanckEinsteinTerm(0.5, 900, 1, 2),
                    ],
                },
            },
        ],
    };

    [Theory]
    [InlineData(270)]
    [InlineData(600)]
    public void Supply_OtherGasConstantAndReducingPoint_KeepsTheIdealGas(double temperature)
    {
        Fluid supplied = IdealGasTransfer.Supply(Target, Donor, []);
        Fluid ideal = supplied with { Equations = [(MultiparameterEquation)supplied.Equations[0] with { Terms = [] }] };

        (State expected, State actual) = (AtOneAtmosphere(Donor, temperature), AtOneAtmosphere(ideal, temperature));

        Close.Relative(expected.IsobaricHeatCapacity, actual.IsobaricHeatCapacity, 1e-13);
        Close.Relative(expected.Enthalpy, actual.Enthalpy, 1e-12);
        Close.Relative(expected.Entropy, actual.Entropy, 1e-12);
    }

    [Fact]
    public void Supply_DonorWithAReferenceState_PassesItOn() =>
        Assert.Equal(
            ReferenceState.Iir, IdealGasTransfer.Supply(Target, Donor with { ReferenceState = ReferenceState.Iir }, []).ReferenceState);

    [Theory]
    [InlineData("R1216-span-wagner", "C4F10", Severity.Error, "another fluid")]
    [InlineData("R1216-span-wagner", "R1216-peng-robinson", Severity.Error, "has no ideal-gas part")]
    [InlineData("C3F8-bwr", "C3F8-martin-hou", Severity.Warning, "was not used")]
    public void Supply_UnfitDonor_ChangesNothingAndSaysWhy(string target, string donor, Severity severity, string cause)
    {
        List<Diagnostic> report = [];
        Fluid fluid = FluidFile.Load(target).Fluid;

        Assert.Equal(fluid, IdealGasTransfer.Supply(fluid, FluidFile.Load(donor).Fluid, report));
        Assert.Equal(severity, Assert.Single(report).Severity);
        Assert.Contains(cause, report[0].Message, StringComparison.Ordinal);
    }

    private static State AtOneAtmosphere(Fluid fluid, double temperature) =>
        fluid.CreateEvaluator().Homogeneous(temperature, 101325 / (fluid.Equations[0].GasConstant * temperature));
}
