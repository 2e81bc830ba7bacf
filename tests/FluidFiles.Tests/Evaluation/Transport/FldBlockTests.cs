using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;
using static FluidFiles.CorrelatedProperty;

namespace FluidFiles.Tests.Evaluation.Transport;

/// <summary>Check values are the publications', as the tests of pychemqt and iapws quote them. Densities are in mol/L.</summary>
public sealed class FldBlockTests
{
    private const string Butane = "fld/2b089426-butane.FLD";
    private const string Methane = "fld/8b1e4358-methane.FLD";
    private const string Argon = "fld/487dac96-argon.FLD";

    // The tables of Younglove (1982) and Younglove and Ely (1987) have three digits, at densities that have four.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(Argon, 100, 0.123, 8.24)]
    [InlineData(Argon, 151.3, 13.99, 28.7)]
    [InlineData(Argon, 90, 34.48, 241)]
    [InlineData(Methane, 115, 0.1081, 4.59)]
    [InlineData(Methane, 150, 30.21, 197)]
    [InlineData(Butane, 415, 1.538, 13.2)]
    [InlineData(Butane, 385, 7.648, 67.2)]
    public void Viscosity_Vs2_GivesThePublishedTable(string file, double temperature, double density, double micropascalSeconds)
    {
        TransportEvaluator evaluator = TransportCorpus.Fluid(file).CreateTransportEvaluator(new() { ViscosityModel = "VS2" });

        Close.Relative(micropascalSeconds, 1e6 * evaluator.At(Viscosity, temperature, 1000 * density), 2e-3);
    }

    // The enhancement is 2 %, 7 % and 8 % of the last three values of butane.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(Methane, 300, 0.04069, 0.0341)]
    [InlineData(Methane, 120, 25.56, 0.175)]
    [InlineData(Butane, 300, 0.04186, 0.0164)]
    [InlineData(Butane, 340, 8.951, 0.0915)]
    [InlineData(Butane, 415, 1.538, 0.0381)]
    [InlineData(Butane, 468, 2.237, 0.0525)]
    [InlineData(Butane, 555, 3.154, 0.073)]
    public void ThermalConductivity_Tc2_GivesThePublishedTable(string file, double temperature, double density, double expected)
    {
        TransportEvaluator evaluator = TransportCorpus.Fluid(file).CreateTransportEvaluator(new() { ConductivityModel = "TC2" });

        Close.Relative(expected, evaluator.At(ThermalConductivity, temperature, 1000 * density), 3e-3);
    }

    // The values are those of Friend et al. (1989) in CoolProp 8.0.0. Younglove and Ely print 0.0241, 0.0289 and 0.111 here.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(170, 1.905, 0.02313)]
    [InlineData(196, 2.424, 0.02686)]
    [InlineData(185.5, 15.64, 0.07842)]
    public void ThermalConductivity_Tc2OfMethaneNearItsCriticalPoint_IsCloseToTheLaterCorrelation(
        double temperature, double density, double expected)
    {
        TransportEvaluator evaluator = TransportCorpus.Fluid(Methane).CreateTransportEvaluator(new() { ConductivityModel = "TC2" });

        Close.Relative(expected, evaluator.At(ThermalConductivity, temperature, 1000 * density), 0.06);
    }

    // The block is another correlation than that of Holland et al. (1983), whose Table 8 this is.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(250, 8.66)]
    [InlineData(400, 13.57)]
    public void Viscosity_DiluteEthyleneWithCi0_IsCloseToThePublishedOne(double temperature, double micropascalSeconds)
    {
        Fluid fluid = TransportCorpus.Fluid("fld/9f4fd827-ethylene.FLD");

        Close.Relative(
            micropascalSeconds, 1e6 * fluid.CreateTransportEvaluator(new() { ViscosityModel = "VS2" }).At(Viscosity, temperature, 0), 0.02);
    }

    // The release of IAPWS on the static dielectric constant, in kg/m³.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(298.15, 999.242866, "78.590725")]
    [InlineData(873.15, 26.0569558, "1.1262097")]
    public void DielectricConstant_De2_GivesThePublishedDigits(double temperature, double massDensity, string printed)
    {
        TransportEvaluator evaluator = TransportCorpus.Fluid("fld/b4c706c2-water.FLD").CreateTransportEvaluator();

        Close.ToPrintedDigit(printed, evaluator.At(DielectricConstant, temperature, massDensity / Water.MolarMass));
    }

    // Akasaka, Huber, Simoni and Lemmon (2023), Table 8, with CoolProp's R134a as the reference fluid.
    // REFPROP treats a vapour in a way that is not published, and the manual gives the difference.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(Viscosity, 300, 0, 8.94906e-6, 1e-6)]
    [InlineData(ThermalConductivity, 300, 0, 12.45e-3, 1e-5)]
    [InlineData(Viscosity, 300, 8.5, 401.367e-6, 1e-4)]
    [InlineData(ThermalConductivity, 300, 8.5, 75.8546e-3, 1e-4)]
    [InlineData(Viscosity, 405, 3, 30.8929e-6, 1e-4)]
    [InlineData(ThermalConductivity, 405, 3, 53.7456e-3, 1e-4)]
    [InlineData(Viscosity, 380, 6, 99.8964e-6, 1e-4)]
    [InlineData(ThermalConductivity, 380, 6, 53.4108e-3, 1e-4)]
    [InlineData(ThermalConductivity, 300, 0.05, 12.5165e-3, 1e-4)]
    [InlineData(ThermalConductivity, 380, 0.5, 15.7678e-3, 3e-3)]
    [InlineData(Viscosity, 300, 0.05, 8.85946e-6, 0.013)]
    [InlineData(Viscosity, 380, 0.5, 11.898e-6, 0.013)]
    public void Evaluate_CorrespondingStatesOfALargeMolecule_GivesThePublishedValues(
        CorrelatedProperty property, double temperature, double density, double expected, double tolerance)
    {
        Fluid fluid = TransportCorpus.Fluid("mixtures/nist-2024/R1336MZZE.FLD");
        Fluid reference = TransportCorpus.Fluid("coolprop-8/R134a.json");
        TransportEvaluator evaluator = fluid.CreateTransportEvaluator(new() { ReferenceFluids = new Only(reference) });

        Close.Relative(expected, evaluator.At(property, temperature, 1000 * density), tolerance);
    }

    [Fact]
    public void Read_LargeMoleculeRow_GivesNoDiagnostic() => Assert.Empty(TransportSamples.Load(LargeMolecule("NUL")).Diagnostics);

    [Fact]
    public void Read_LargeMoleculeRowAndAPointerToNoBlock_NamesThatPointer()
    {
        Diagnostic fault = Assert.Single(FluidFile.Parse(LargeMolecule("TK3")).Diagnostics);

        Assert.Equal("FF4524", fault.Code);
        Assert.Contains("TK3", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.Fld9)]
    [InlineData(FluidFormat.CoolProp)]
    public void Convert_LargeMoleculeFactor_StillScalesTheDiluteGas(FluidFormat format)
    {
        TransportOptions options = new() { ReferenceFluids = new Only(TransportSamples.Load(TransportSamples.Complete).Fluid) };
        Fluid plain = TransportSamples.Load(
            TransportSamples.Fld(TransportSamples.Block("#TRN", "ECS", TransportSamples.CorrespondingStates("OTHER.FLD")))).Fluid;
        Fluid converted = Files.Load(Files.Write(TransportSamples.Load(LargeMolecule("NUL")).Fluid, format).Bytes).Fluid;

        Assert.All([Viscosity, ThermalConductivity], property => Close.Relative(
            0.8 * plain.CreateTransportEvaluator(options).At(property, 300, 0),
            converted.CreateTransportEvaluator(options).At(property, 300, 0), 1e-12));
    }

    // Poling, Prausnitz and O'Connell (2001), Examples 9-12 (ammonia), 10-1 (2-methylbutane) and 10-4 (propylene).
    [Fact]
    public void Chung_TextbookExamples_GiveTheirValues()
    {
        Chung ammonia = new(new(405.5, 1e6 / 72.4, 0.017031, 0.256, 1.47));
        Chung isopentane = new(new(460.39, 3300, 0.072151, 0.272, 0));
        Chung propylene = new(new(364.9, 1e6 / 184.6, 0.042081, 0.142, 0.4));

        Close.ToPrintedDigit("45.5", 1e6 * ammonia.Viscosity(520, 1e6 / 48.2, 18.2e-6));
        Close.ToPrintedDigit("0.0229", isopentane.DiluteConductivity(373.15, (135.8 / 8.314) + 1, 8.72e-6));
        Close.ToPrintedDigit("0.062", propylene.Conductivity(473, 1e6 / 172.1, 0.0389));
    }

    // The values are those of CoolProp 8.0.0's Chung. Its constants were worked out from each block by the paper's relations.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("fld/NEWR1234YF.FLD", 300, 0.04, 12.77026774)]
    [InlineData("fld/NEWR1234YF.FLD", 300, 9.6, 93.84873956)]
    [InlineData("fld/4ca42637-isooctane.FLD", 400, 0.03, 7.985927225)]
    [InlineData("fld/4ca42637-isooctane.FLD", 298.15, 6.03, 362.4935209)]
    public void Viscosity_Vs5_GivesCoolPropsValues(string file, double temperature, double density, double micropascalSeconds)
    {
        TransportEvaluator evaluator = TransportCorpus.Fluid(file).CreateTransportEvaluator(new() { ViscosityModel = "VS5" });

        Close.Relative(micropascalSeconds, 1e6 * evaluator.At(Viscosity, temperature, 1000 * density), 1e-8);
    }

    // The block is a prediction, and the file's recommended model was fitted to measurements.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(0.04)]
    [InlineData(9.6)]
    public void ThermalConductivity_Tc5_PredictsTheFittedModel(double density)
    {
        Fluid fluid = TransportCorpus.Fluid("fld/NEWR1234YF.FLD");
        TransportEvaluator chung = fluid.CreateTransportEvaluator(new() { ConductivityModel = "TC5" });
        double fitted = fluid.CreateTransportEvaluator().At(ThermalConductivity, 300, 1000 * density);

        Close.Relative(fitted, chung.At(ThermalConductivity, 300, 1000 * density), 0.15);
    }

    [OutsideFact(Needs.Corpus)]
    public void ToCoolProp_RecommendedViscosityIsLost_DoesNotPromoteThePredictionOfChung()
    {
        Fluid written = Files.Load(Files.Write(TransportCorpus.Fluid("fld/NEWR1234YF.FLD"), FluidFormat.CoolProp).Bytes).Fluid;

        Assert.IsNotType<ChungViscosity>(written.Recommended(Viscosity));
    }

    private static string LargeMolecule(string enhancement)
    {
        string data = TransportSamples.CorrespondingStates("OTHER.FLD")
            .Swap("TC1\nNUL", "TC1\nBIG\n0.8 0. 0. 0.").Swap("\nNUL", $"\n{enhancement}");
        return TransportSamples.Fld(TransportSamples.Block("#TRN", "ECS", data));
    }

    private sealed class Only(Fluid fluid) : IFluidResolver
    {
        public Fluid Find(string name) => fluid;
    }
}
