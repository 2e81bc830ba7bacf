using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Tests.Evaluation;

public class PropertyEvaluatorTests
{
    private static readonly PropertyEvaluator Butane = Fluids.C4F10.CreatePropertyEvaluator();

    [Fact]
    public void Table_EveryStateProperty_HasOneRowWithAFormula() => Assert.All(Enum.GetValues<StateProperty>(), property =>
        Assert.NotNull(Assert.Single(FluidProperty.All, row => row.StateProperty == property).Formula));

    [Fact]
    public void Table_EveryRow_HasAValueForAFluidWithEveryModel()
    {
        string sublimation = TransportSamples.Block("#SBL", "SB2", "100 1\n1 0 0 0 0 0\n-1 -1").ReplaceLineEndings("\r\n");
        string text = TransportSamples.Complete.Swap("@END", sublimation + "@END");
        PropertyEvaluator properties = TransportSamples.Load(text).Fluid.CreatePropertyEvaluator();
        PropertySet vapor = properties.At(InputPair.TemperatureQuality, 300, 1);
        PropertySet saturation = properties.SaturationAtTemperature(300);
        PropertySet belowTriplePoint = properties.At(InputPair.TemperatureDensity, 90, 0);

        Assert.All(FluidProperty.All, row => Assert.True(double.IsFinite(StateFor(row).Get(row).ByMass)));

        PropertySet StateFor(FluidProperty row)
        {
            if (row.Correlation == CorrelatedProperty.SublimationPressure)
            {
                return belowTriplePoint;
            }

            return row.Needs(Requires.Saturation) ? saturation : vapor;
        }
    }

    // Gao et al. (2022), Table 14: 360 K and 5.2 mol/dm³.
    [Fact]
    public void Get_InputsAndResultsWithUnits_GiveThePapersCheckValue()
    {
        PropertySet state = Butane.At(InputPair.TemperatureDensity, Butane.Parse("T", "86.85C"), Butane.Parse("density", "5.2 mol/L"));

        Close.ToPrintedDigit("3.128110", state.Get("p").In("MPa"));
        Close.Relative(5200 * Fluids.C4F10.Equations[0].MolarMass, state.Get("rho").ByMass, 1e-15);
        Close.Relative(state.Get("cp").ByMass / 1000, state.Get("isobaric heat capacity").In("kJ/(kg K)"), 1e-15);
        Assert.Equal(86.85, state.Get("T").In("C"));
        Assert.Equal(Phase.Liquid, state.Phase);
    }

    [Fact]
    public void Get_WrongNameUnitOrKindOfState_SaysWhatIsWrong()
    {
        PropertySet state = Butane.At(InputPair.TemperatureDensity, 360, 5200);
        State other = Fluids.Shipped("C5F12.FLD").CreateEvaluator().Homogeneous(400, 10);

        Assert.Contains("Did you mean 'rho'?", Assert.Throws<ArgumentException>(() => state.Get("densty")).Message);
        Assert.Contains("not a unit of p", Assert.Throws<FormatException>(() => state.Get("p").In("K")).Message);
        Assert.Contains("not a number", Assert.Throws<FormatException>(() => Butane.Parse("T", "warm")).Message);
        Assert.Contains("saturation curve", Fluids.Failure(EvaluationFailure.Undefined, () => state.Get("hL")).Message);
        Assert.Contains("one phase", Fluids.Failure(EvaluationFailure.Undefined, () => Butane.SaturationAtPressure(1e5).Get("h")).Message);
        Assert.Throws<ArgumentException>(() => Butane.Of(other));
    }

    [Fact]
    public void Get_OutsideTheRange_IsFlagged()
    {
        PropertySet hot = Butane.At(InputPair.TemperaturePressure, 900, 1e5);
        Assert.Equal((true, "FF4010"), (hot.Get("rho").IsExtrapolated, hot.Warning?.Code));
    }

    [Fact]
    public void ByMass_FluidWithoutAMolarMass_IsRefusedOnlyWhereItIsNeeded()
    {
        Fluid curves = Fluids.Shipped("R1216-wagner.fluid.json");
        Fluid massless = curves with { Stated = curves.Stated with { MolarMass = null } };
        PropertySet saturation = massless.CreatePropertyEvaluator().SaturationAtTemperature(300);

        Assert.Equal(saturation.Get("p").Value, saturation.Get("p").ByMass);
        Assert.Contains("no molar mass", Fluids.Failure(EvaluationFailure.Unavailable, () => saturation.Get("rhoL").ByMass).Message);
    }

    [Fact]
    public void GetFailure_ReasonOfATryMethod_IsTheKindThatIsThrown()
    {
        Fluid fluid = TransportSamples.Load(TransportSamples.Complete).Fluid;
        Evaluator evaluator = fluid.CreateEvaluator();
        TransportEvaluator transport = fluid.CreateTransportEvaluator();
        State gas = evaluator.Homogeneous(400, 10);

        Assert.False(evaluator.TryAt(InputPair.TemperatureQuality, 500, 0.5, out _, out Diagnostic? reason));
        Assert.Equal(EvaluationFailure.OutOfRange, reason.GetFailure());
        Assert.False(transport.TryViscosity(evaluator.AtTemperatureAndQuality(300, 0.5), out _, out reason));
        Assert.Equal(EvaluationFailure.Undefined, reason.GetFailure());
        Assert.False(transport.TrySublimationPressure(100, out _, out reason));
        Assert.Equal(EvaluationFailure.Unavailable, reason.GetFailure());
        Assert.Null(evaluator.Homogeneous(900, 10).Warning?.GetFailure());

        Assert.Equal((true, transport.Viscosity(gas)), (transport.TryViscosity(gas, out double value, out _), value));
        Assert.Equal((true, transport.ThermalConductivity(gas)), (transport.TryThermalConductivity(gas, out value, out _), value));
        Assert.Equal((true, transport.DielectricConstant(gas)), (transport.TryDielectricConstant(gas, out value, out _), value));
        Assert.Equal((true, transport.SurfaceTension(300)), (transport.TrySurfaceTension(300, out value, out _), value));
        Assert.Equal((true, transport.MeltingPressure(150)), (transport.TryMeltingPressure(150, out value, out _), value));
        Assert.Equal((true, transport.MeltingTemperature(1e4)), (transport.TryMeltingTemperature(1e4, out value, out _), value));
    }

    [Fact]
    public void Get_OnceWarm_AllocatesNothing()
    {
        Evaluator evaluator = Fluids.C4F10.CreateEvaluator();
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            PropertySet state = Butane.At(InputPair.TemperaturePressure, 300, 1e6);
            _ = state.Get("h").ByMass + state.Get("cp0").Value + Butane.SaturationAtTemperature(300).Get("hV").Value;
            _ = evaluator.Homogeneous(400, 100).Derivative(StateProperty.SpeedOfSound, StateProperty.Pressure, StateProperty.Entropy);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        _ = Allocated();
        GC.Collect();
        Assert.Equal(0, Allocated());
    }
}
