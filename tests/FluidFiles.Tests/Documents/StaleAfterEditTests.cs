using FluidFiles.Model;

namespace FluidFiles.Tests.Documents;

/// <summary>A saved edit renews or drops what it makes stale, says so, and moves nothing else.</summary>
public sealed class StaleAfterEditTests
{
    private static readonly FluidDocument Fld = FluidFile.Load(Repository.Fixture("C4F10.FLD"));
    private static readonly FluidDocument Json = FluidFile.Load(Repository.Fixture("C4F10.json"));

    [Theory]
    [InlineData("equations[0].idealGas.terms[0].c", "15", false)]
    [InlineData("equations[0].idealGas.terms[0].c", "15", true)]
    [InlineData("equations[0].idealGas.terms[1].theta", "400", false)]
    [InlineData("equations[0].gasConstant", "8.3144", false)]
    [InlineData("equations[0].reducingTemperature", "386.4", false)]
    [InlineData("equations[0].reducingDensity", "2640", false)]
    [InlineData("referenceState", "IIR", false)]
    public void Save_AnEditOfAnFld_RenewsPx0(string path, string value, bool normalize)
    {
        FluidDocument edited = Fld.WithFluid(Fld.Fluid.WithValue(path, value));

        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(edited, new SaveOptions { Strict = true, Normalize = normalize });

        Assert.Single(report, note => note.ValuePath == "equations[0].restatedIdealGas");
        Fluid saved = Files.Load(bytes).Fluid;
        EquationOfState byPx0 = saved.Equations[0] with { IdealGas = saved.Equations[0].RestatedIdealGas };
        State expected = edited.Fluid.CreateEvaluator().Homogeneous(400, 100);
        State actual = (saved with { ReferenceState = null, Equations = [byPx0] }).CreateEvaluator().Homogeneous(400, 100);
        Close.Relative(expected.IsobaricHeatCapacity, actual.IsobaricHeatCapacity, 1e-12);
        Close.Relative(expected.Enthalpy, actual.Enthalpy, 1e-12);
        Close.Relative(expected.Entropy, actual.Entropy, 1e-12);
    }

    [Fact]
    public void Save_AHeatCapacityThatPx0CannotHold_DropsTheBlock()
    {
        Fluid edited = Fld.Fluid.WithValue("equations[0].idealGas.terms[0].t", -1);

        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(Fld.WithFluid(edited), new SaveOptions());

        Assert.Equal("FF3006", Assert.Single(report).Code);
        Assert.Null(Files.Load(bytes).Fluid.Equations[0].RestatedIdealGas);
    }

    [Fact]
    public void Save_AnEditedFluidWithoutItsDocument_WarnsOfPx0()
    {
        Fluid edited = Fld.Fluid.WithValue("equations[0].idealGas.terms[0].c", 15);

        Diagnostic warning = Assert.Single(Files.Write(edited, FluidFormat.Fld).Report, note => note.Severity == Severity.Warning);

        Assert.Contains("contradicts the heat capacity", warning.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("equations[0].idealGas.terms[0].c", "15")]
    [InlineData("equations[0].idealGas.constants.a2", "-5")]
    [InlineData("referenceState", "IIR")]
    public void Save_ACaloricEditOfACoolPropFile_MovesOnlyTheStoredHAndS(string path, string value)
    {
        FluidDocument edited = Json.WithFluid(Json.Fluid.WithValue(path, value));

        Fluid saved = Files.Load(Files.Bytes(edited, new SaveOptions { Strict = true })).Fluid;

        Assert.Equal(Mechanical(Json.Fluid), Mechanical(saved));
        StatedState anchor = Assert.IsType<StatedState>(saved.Equations[0].Stated.Anchor);
        State expected = edited.Fluid.CreateEvaluator().Homogeneous(anchor.Temperature ?? 0, anchor.Density ?? 0);
        Close.Relative(expected.Enthalpy, anchor.Enthalpy ?? 0, 1e-12);
        Close.Relative(expected.Entropy, anchor.Entropy ?? 0, 1e-12);
    }

    [Fact]
    public void Save_AnEditOfThePressureInACoolPropFile_WarnsOfTheStoredStates()
    {
        FluidDocument edited = Json.WithFluid(Json.Fluid.WithValue("equations[0].reducingDensity", 2640));

        Diagnostic warning = Assert.Single(Files.Write(edited, new SaveOptions()).Report);

        Assert.Equal(("FF3006", "equations[0].stated"), (warning.Code, warning.ValuePath));
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData(false)]
    [InlineData(true)]
    public void Convert_WithAnotherReferenceState_KeepsEveryPressureAndDensity(bool normalize)
    {
        FluidDocument source = FluidFile.Load(Corpus.PathOf("coolprop-8/R134a.json"));

        Fluid saved = Files.Load(Files.Bytes(source, new() { ReferenceState = ReferenceState.Ashrae, Normalize = normalize })).Fluid;

        Assert.Equal(Mechanical(source.Fluid), Mechanical(saved));
        Assert.Equal(0, saved.CreateEvaluator().AtTemperatureAndQuality(233.15, 0).Enthalpy, 1e-6);
    }

    [Fact]
    public void ConvertFolder_AGrossFault_WarnsAndIsNoLoss()
    {
        using ScratchFolder scratch = new();
        File.WriteAllText(scratch.PathOf("faulty.FLD"), Files.Edited("C4F10.FLD", "-0.76128126", "0.76128126"));
        File.Copy(Repository.Fixture("C4F10.FLD"), scratch.PathOf("sound.FLD"));

        IReadOnlyList<ConvertedFile> results =
            FluidFile.ConvertFolder(scratch.Root, scratch.PathOf("out"), new SaveOptions { Format = FluidFormat.Native, Strict = true });

        Assert.All(results, result => Assert.True(result.Succeeded));
        ConvertedFile warned = Assert.Single(results, result => result.Diagnostics.Any(each => each.Code == "FF5830"));
        Assert.Equal(scratch.PathOf("faulty.FLD"), warned.Input);
    }

    private static IEnumerable<Field> Mechanical(Fluid fluid) => FieldWalker.Flatten(fluid)
        .Where(field => field.Path.Contains("stated.", StringComparison.Ordinal) && field.Path[^2..] is not (".h" or ".s"));
}
