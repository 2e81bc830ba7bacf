namespace FluidFiles.Tests.Evaluation;

public class ReferenceValueTests
{
    // The relative agreement that docs/evaluation.md claims.
    private const double MainProperties = 5e-12;
    private const double SaturationPressure = 2e-11;
    private const double SaturatedDensities = 1e-10;
    private const double CriticalTemperature = 1e-12;
    private const double CriticalDensity = 3e-6;

    // The table's C is the second derivative at this δ rather than the limit. D is so large for two equations that it shows there.
    private const double DeltaOfReferenceC = 2e-15;

    [OutsideFact(Needs.Corpus)]
    public void Homogeneous_EveryCoolPropEquation_GivesTheReferenceStates()
    {
        var equations = Corpus.Reference("coolprop-states.csv").GroupBy(row => (File: row.Text("file"), Index: (int)row["eos"])).ToList();
        Assert.Equal(159, equations.Count);
        foreach (var rows in equations)
        {
            Evaluator evaluator = Fluids.CoolProp(rows.Key.File).CreateEvaluator(rows.Key.Index);
            double r = evaluator.Equation.GasConstant;
            foreach (ReferenceRow row in rows)
            {
                State state = evaluator.Homogeneous(row["T"], row["rho"]);
                VirialCoefficients virials = evaluator.VirialsAt(row["T"]);
                Close.Relative(row["p"], state.Pressure, MainProperties, $"p of {row}");
                Close.Relative(row["h"], state.Enthalpy, MainProperties, $"h of {row}", r * row["T"]);
                Close.Relative(row["s"], state.Entropy, MainProperties, $"s of {row}", r);
                Close.Relative(row["cv"], state.IsochoricHeatCapacity, MainProperties, $"cv of {row}");
                Close.Relative(row["cp"], state.IsobaricHeatCapacity, MainProperties, $"cp of {row}");
                Close.Relative(row["w"], state.SpeedOfSound, MainProperties, $"w of {row}");
                Close.Relative(row["alphar"], state.ResidualHelmholtzEnergy, 1e-10, $"alphar of {row}");
                if (row.Has("B"))
                {
                    double drift = 2 * virials.Fourth * DeltaOfReferenceC * evaluator.Equation.ReducingDensity;
                    Close.Relative(row["pip"], state.PhaseIdentificationParameter, 1e-8, $"pip of {row}");
                    Close.Relative(row["fundamental_derivative"], state.FundamentalDerivative, 1e-8, $"fundamental derivative of {row}");
                    Close.Relative(row["B"], virials.Second, 1e-8, $"B of {row}");
                    Close.Relative(row["C"], virials.Third + drift, 1e-8, $"C of {row}");
                }
            }
        }
    }

    [OutsideFact(Needs.Corpus)]
    public void Saturation_EveryPureFluid_MeetsTheMaxwellSolutionAtFiftyDigits()
    {
        var fluids = Corpus.Reference("coolprop-saturation.csv").GroupBy(row => row.Text("file")).ToList();
        Assert.Equal(130, fluids.Count);
        foreach (var rows in fluids)
        {
            Evaluator evaluator = Fluids.CoolProp(rows.Key).CreateEvaluator();
            foreach (ReferenceRow row in rows)
            {
                Saturation saturation = evaluator.SaturationAtTemperature(row["T"]);
                Close.Relative(row["p"], saturation.Pressure, SaturationPressure, $"p of {row}");
                Close.Relative(row["rhoL"], saturation.LiquidDensity, SaturatedDensities, $"rhoL of {row}");
                Close.Relative(row["rhoV"], saturation.VaporDensity, SaturatedDensities, $"rhoV of {row}");
                Close.Relative(row["T"], evaluator.SaturationAtPressure(row["p"]).Temperature, 1e-9, $"T of {row}");
            }
        }
    }

    [OutsideFact(Needs.Corpus)]
    public void CriticalPoint_EveryPureFluid_IsTheOneThatCoolPropStores()
    {
        IReadOnlyList<ReferenceRow> rows = Corpus.Reference("coolprop-critical.csv");
        Assert.Equal(130, rows.Count);
        foreach (ReferenceRow row in rows)
        {
            State critical = Fluids.CoolProp(row.Text("file")).CreateEvaluator().CriticalPoint;
            Close.Relative(row["T"], critical.Temperature, CriticalTemperature, $"T of {row}");
            Close.Relative(row["rho"], critical.Density, CriticalDensity, $"rho of {row}");
        }
    }

    [OutsideTheory(Needs.Corpus | Needs.CoolProp)]
    [InlineData("Air")]
    [InlineData("R404A")]
    [InlineData("R407C")]
    [InlineData("R410A")]
    [InlineData("R507A")]
    [InlineData("SES36")]
    public void AtPressureAndQuality_PseudoPureFluid_AgreesWithCoolProp(string name)
    {
        Evaluator evaluator = Fluids.CoolProp($"{name}.json").CreateEvaluator();
        using CoolPropFluid theirs = CoolPropFluid.BuiltIn(name);
        foreach ((double pressure, double quality) in ((double, double)[])[(1e5, 0), (1e5, 0.3), (1e5, 1), (2e6, 0), (2e6, 0.8), (2e6, 1)])
        {
            State state = evaluator.AtPressureAndQuality(pressure, quality);
            theirs.Update("PQ_INPUTS", pressure, quality);
            Close.Relative(theirs["T"], state.Temperature, 1e-8, "T");
            Close.Relative(theirs["Dmolar"], state.Density, 1e-7, "rho");
            Close.Relative(theirs["Hmolar"], state.Enthalpy, 1e-7, "h", 1e4);
        }
    }
}
