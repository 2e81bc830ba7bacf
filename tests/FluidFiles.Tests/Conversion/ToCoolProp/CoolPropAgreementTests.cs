using FluidFiles.Tests.Formats.CoolProp;

namespace FluidFiles.Tests.Conversion.ToCoolProp;

/// <summary>CoolProp itself, given what we write and what we read.</summary>
public sealed class CoolPropAgreementTests
{
    private const double Tolerance = 1e-9;

    /// <summary>The FLD files that have reference states; the corpus's other two hold made-up numbers.</summary>
    public static TheoryData<string> RealFldFiles =>
        [.. Corpus.Reference("fld-states.csv").Select(row => $"fld/{row.Text("file")}").Distinct()];

    public static TheoryData<string> NistsConversions => [.. Corpus.Files("converted", "coolprop-5")];

    [OutsideFact(Needs.Corpus)]
    public void RealFldFiles_InTheCorpus_AreTwentyTwo() => Assert.Equal(22, RealFldFiles.Count);

    [OutsideTheory(Needs.Corpus | Needs.CoolProp)]
    [MemberData(nameof(RealFldFiles))]
    [MemberData(nameof(NistsConversions))]
    public void Save_OfACorpusFile_WorksInCoolProp(string file) => AssertWorks(FluidFile.Load(Corpus.PathOf(file)).Fluid);

    [OutsideTheory(Needs.Corpus | Needs.CoolProp)]
    [MemberData(nameof(RealFldFiles))]
    public void Save_OfAnFld_GivesCoolPropTheReferenceValues(string file)
    {
        using CoolPropFluid theirs = CoolPropFluid.Load(Json(FluidFile.Load(Corpus.PathOf(file)).Fluid));
        (string, string)[] columns = [("p", "P"), ("cv", "Cvmolar"), ("cp", "Cpmolar"), ("w", "speed_of_sound")];
        foreach (ReferenceRow row in Corpus.Reference("fld-states.csv").Where(row => $"fld/{row.Text("file")}" == file && row["eos"] == 0))
        {
            theirs.Homogeneous(row["T"], row["rho"]);
            foreach ((string column, string key) in columns)
            {
                Close.Relative(row[column], theirs[key], Tolerance, $"{column} of {row}");
            }
        }
    }

    [OutsideTheory(Needs.CoolProp)]
    [InlineData("C4F10")]
    [InlineData("C5F12")]
    [InlineData("C6F14")]
    [InlineData("R1243ZF")]
    public void Fixture_InEitherFormat_WorksInCoolProp(string name)
    {
        CoolPropText typed = CoolPropText.OfFixture(name);

        AssertWorks(typed.Fluid, typed.Text);
        AssertWorks(FluidFile.Load(Repository.Fixture($"{name}.FLD")).Fluid with { Correlations = [] });
    }

    [OutsideTheory(Needs.CoolProp)]
    [InlineData("alpha0", """{"type": "IdealGasHelmholtzGERG2004Cosh", "n": [1.5, -2], "theta": [0.8, -3], "Tcrit": 380}""")]
    [InlineData("alpha0", """{"type": "IdealGasHelmholtzGERG2004Sinh", "n": [1.5, 2], "theta": [0.8, -3], "Tcrit": 380}""")]
    [InlineData("alpha0", """{"type": "IdealGasHelmholtzCP0AlyLee", "c": [1, 2, 300, 4, 500], "Tc": 380, "T0": 290}""")]
    [InlineData("alpha0", """{"type": "IdealGasHelmholtzCP0PolyT", "c": [90, 1, 0.01], "t": [-1, 0, 1.1], "Tc": 380, "T0": 290}""")]
    [InlineData("alpha0", """{"type": "IdealGasHelmholtzCP0Constant", "cp_over_R": 2, "Tc": 380, "T0": 290}""")]
    [InlineData("alpha0", """{"type": "IdealGasHelmholtzPower", "n": [1, 2, -0.3], "t": [0, 1, -1.5]}""")]
    [InlineData("alpha0", """{"type": "IdealGasHelmholtzPlanckEinsteinFunctionT", "n": [2], "v": [700], "Tcrit": 380}""")]
    [InlineData("alpha0", """{"type": "IdealGasHelmholtzPlanckEinsteinGeneralized", "n": [-2], "t": [1.5], "c": [0.7], "d": [2]}""")]
    [InlineData("alphar",
        """{"type": "ResidualHelmholtzLemmon2005", "n": [1e-3, 1e-3], "t": [1, 2], "d": [1, 2], "l": [0, 1], "m": [2, -1]}""")]
    [InlineData("alphar",
        """{"type": "ResidualHelmholtzExponential", "n": [1e-3, 1e-3], "t": [1, 2], "d": [1, 2], "l": [0, 2], "g": [3, 0]}""")]
    [InlineData("alphar", """
        {"type": "ResidualHelmholtzDoubleExponential", "n": [1e-3, 1e-3], "t": [1, 2], "d": [1, 2],
         "gd": [2, 3], "ld": [0, 2], "gt": [2, 3], "lt": [1, 0]}
        """)]
    public void Read_OfARareTerm_MeansWhatItDoesInCoolProp(string list, string block)
    {
        CoolPropText file = CoolPropText.OfFixture().With($"\"{list}\": [", $"\"{list}\": [{block},");
        using CoolPropFluid original = CoolPropFluid.Load(file.Text), rewritten = CoolPropFluid.Load(Json(file.Fluid));

        State ours = file.Fluid.CreateEvaluator().Homogeneous(420, 3000);

        AssertSame(ours, original, file.Equation);
        AssertSame(ours, rewritten, file.Equation);
    }

    [OutsideFact(Needs.CoolProp)]
    public void Read_OfAPrefactor_DiffersFromCoolPropOnlyAsItsWarningSays()
    {
        CoolPropText file = CoolPropText.OfFixture().With("\"alpha0\"", "\"alpha0_prefactor\": 1.01, \"alpha0\"");
        using CoolPropFluid theirs = CoolPropFluid.Load(file.Text).Homogeneous(420, 3000);

        State ours = file.Fluid.CreateEvaluator().Homogeneous(420, 3000);

        Assert.Contains("-0.01 ln(delta)", Assert.Single(file.Diagnostics).Message, StringComparison.Ordinal);
        Close.Relative(theirs["Hmolar"], ours.Enthalpy, Tolerance);
        Close.Relative(theirs["Cpmolar"], ours.IsobaricHeatCapacity, Tolerance);
        Close.Relative(theirs["Smolar"], ours.Entropy - (0.01 * file.Equation.GasConstant * Math.Log(3000 / 2637.0)), Tolerance);
    }

    private static string Json(Fluid fluid) => Files.Text(Files.Write(fluid, FluidFormat.CoolProp).Bytes);

    private static void AssertWorks(Fluid source, string? json = null)
    {
        using CoolPropFluid theirs = CoolPropFluid.Load(json ?? Json(source));
        Evaluator ours = source.CreateEvaluator();
        (double coldest, double critical) = (theirs["T_min"], theirs["T_critical"]);
        foreach (double share in (double[])[0.05, 0.15, 0.3, 0.5, 0.7, 0.9, 0.98])
        {
            double temperature = coldest + (share * (critical - coldest));
            Saturation phases = ours.SaturationAtTemperature(temperature);
            AssertFindsDensity(ours.AtTemperatureAndPressure(temperature, 0.5 * phases.Pressure), theirs, ours.Equation);
            AssertFindsDensity(ours.AtTemperatureAndPressure(temperature, Math.Max(1.2 * phases.Pressure, 1e6)), theirs, ours.Equation);

            // CoolProp's Maxwell solver stops at about this accuracy.
            Close.Relative(
                phases.LiquidDensity, theirs.AtTemperatureAndQuality(temperature, 0)["Dmolar"], 1e-6, $"liquid at {temperature} K");
        }

        AssertFindsDensity(ours.AtTemperatureAndPressure(1.1 * critical, 2 * theirs["p_critical"]), theirs, ours.Equation);
    }

    private static void AssertFindsDensity(State state, CoolPropFluid theirs, EquationOfState equation)
    {
        AssertSame(state, theirs, equation);
        double density = theirs.AtTemperatureAndPressure(state.Temperature, state.Pressure)["Dmolar"];

        // CoolProp's density solver stops at 1e-8 in pressure.
        Close.Relative(state.Density, density, 1e-7, $"density at {state.Temperature} K and {state.Pressure} Pa");
    }

    private static void AssertSame(State ours, CoolPropFluid theirs, EquationOfState equation)
    {
        string at = $"at {ours.Temperature} K and {ours.Density} mol/m3";
        theirs.Homogeneous(ours.Temperature, ours.Density);

        // A liquid's pressure is the small difference of terms that are at least ρRT, and carries their rounding.
        Close.Relative(theirs["P"], ours.Pressure, Tolerance, $"p {at}", scale: ours.Density * equation.GasConstant * ours.Temperature);
        Close.Relative(theirs["Hmolar"], ours.Enthalpy, Tolerance, $"h {at}", scale: equation.GasConstant * ours.Temperature);
        Close.Relative(theirs["Smolar"], ours.Entropy, Tolerance, $"s {at}", scale: equation.GasConstant);
        Close.Relative(theirs["Cvmolar"], ours.IsochoricHeatCapacity, Tolerance, $"cv {at}");
        Close.Relative(theirs["Cpmolar"], ours.IsobaricHeatCapacity, Tolerance, $"cp {at}");
        Close.Relative(theirs["speed_of_sound"], ours.SpeedOfSound, Tolerance, $"w {at}");
    }
}
