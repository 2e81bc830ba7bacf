namespace FluidFiles.Tests.Model;

public sealed class FluidValuesTests
{
    private static readonly Fluid Wagner = FluidFile.Load("R1216-wagner").Fluid;
    private static readonly Fluid Butane = FluidFile.Load("C4F10").Fluid;

    // Coquelet et al. (2010), Table 6. The file gives the pressure in MPa.
    [Theory]
    [InlineData("correlations[0].terms[2].n", "-5.03405", -5.03405)]
    [InlineData("correlations[0].reducingValue", "3136000", 3136000.0)]
    [InlineData("correlations[0].form", "wagner", null)]
    [InlineData("correlations[0].kind", "ancillary", null)]
    [InlineData("identity.cas", "116-15-4", null)]
    public void FindValue_PathOfNativeFile_GivesValueInSiUnits(string path, string text, double? number)
    {
        FluidValue? value = Wagner.FindValue(path);

        Assert.Equal((text, number), (value?.Text, value?.Number));
    }

    [Fact]
    public void FindValue_AbsentValue_IsNull() => Assert.Null(Wagner.FindValue("correlations[0].range.pmax"));

    [Fact]
    public void WithValue_ReducingPressureDoubled_DoublesVaporPressure()
    {
        Fluid edited = Wagner.WithValue("correlations[0].reducingValue", 2 * 3.136e6);

        Assert.Equal(2 * Wagner.CreateCurveEvaluator().VaporPressure(300).Value, edited.CreateCurveEvaluator().VaporPressure(300).Value);
    }

    [Theory]
    [InlineData("C4F10")]
    [InlineData("C3F8-martin-hou")]
    [InlineData("R1216-peng-robinson")]
    [InlineData("F4H5-saft-vr")]
    [InlineData("F4H5-tait")]
    public void WithValue_AnyNumber_ChangesThatOneAlone(string name)
    {
        Fluid fluid = FluidFile.Load(name).Fluid;
        IReadOnlyList<FluidValue> before = fluid.ListValues();
        string[] paths = [.. before.Where(value => value.Number is not null).Select(value => value.Path)];

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.Equal($"{path}=0.125", $"{fluid.WithValue(path, 0.125).ListValues().Except(before).Single()}"));
    }

    [Fact]
    public void WithValue_SurfaceTensionOfFldFile_IsSaved()
    {
        FluidDocument document = TransportSamples.Load(TransportSamples.Complete);
        int index = document.Fluid.Correlations.Index().Single(each => each.Item.Property == CorrelatedProperty.SurfaceTension).Index;

        Fluid edited = document.Fluid.WithValue($"correlations[{index}].terms[0].n", 0.046);

        Fluid saved = Files.Load(Files.Bytes(document.WithFluid(edited))).Fluid;
        double theta = 1 - (300 / 386.326);
        double expected = (0.046 * Math.Pow(theta, 1.25)) + (0.001 * Math.Pow(theta, 2.25));
        Close.Relative(expected, saved.CreateTransportEvaluator().SurfaceTension(300), 1e-14);
    }

    [Fact]
    public void WithValue_AbsentOptionalValue_IsAdded()
    {
        Fluid edited = Wagner.WithValue("stated.tripleLiquid.T", 116.65).WithValue("correlations[0].code", "PS1");

        Assert.Equal(new StatedState { Temperature = 116.65 }, edited.Stated.TripleLiquid);
        Assert.Equal("PS1", edited.Correlations[0].Code);
    }

    [Fact]
    public void WithValue_ChoiceAndFlag_AreReadFromText()
    {
        Assert.Equal("linear", Wagner.WithValue("correlations[0].form", "linear").FindValue("correlations[0].form")?.Text);
        Assert.True(Butane.WithValue("equations[0].pseudoPure", "true").Equations[0].IsPseudoPure);
    }

    [Theory]
    [InlineData("equations[0].term[1].n", "Did you mean 'equations[0].terms[1].n'?")]
    [InlineData("equations[0].terms[99].n", "is not a path")]
    [InlineData("equations[-1].molarMass", "is not a path")]
    [InlineData("equations[0", "is not a path")]
    [InlineData("equations[0]", "is not a path")]
    [InlineData("", "is not a path")]
    [InlineData("equations[0].restatedIdealGas.constants.a3", "is not a path")]
    [InlineData("identity.name", "does not hold a number")]
    [InlineData("equations[0].kind", "cannot be changed")]
    public void WithValue_NumberAtWrongPath_SaysWhy(string path, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Butane.WithValue(path, 1)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("correlations[0].form", "is one of linear, exponential, wagner, not 'cubic'")]
    [InlineData("correlations[0].reducingValue", "holds a number")]
    public void WithValue_WrongText_SaysWhy(string path, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Wagner.WithValue(path, "cubic")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("stated.critical.p", "3.2MPa", 3.2e6)]
    [InlineData("stated.critical.T", "85C", 358.15)]
    [InlineData("stated.molarMass", "150.02 g/mol", 0.15002)]
    [InlineData("stated.critical.rho", "150.0225kg/m3", 1000)]
    [InlineData("correlations[0].terms[0].n", "−7.5e0", -7.5)]
    public void WithValue_NumberAsText_IsReadWithItsUnit(string path, string text, double expected) =>
        Close.Relative(expected, Wagner.WithValue(path, text).FindValue(path)?.Number ?? double.NaN, 1e-15);

    [Fact]
    public void WithValue_OneOfTwoAbsentConstants_IsRefused()
    {
        Fluid fluid = FluidFile.Load("C3F8-bwr").Fluid;

        Assert.Throws<ArgumentException>(() => fluid.WithValue("equations[0].idealGas.constants.a1", 1));
    }

    [Fact]
    public void WithValue_NotANumber_IsRefused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Butane.WithValue("equations[0].molarMass", double.NaN));

    [Fact]
    public void Find_CatalogueEntryOfFldFile_GivesItsText()
    {
        string text = Files.Edited("C4F10.FLD", "-1.                        !Dipole", "0.25                       !Dipole");
        FluidIdentity identity = TransportSamples.Load(text).Fluid.Identity;

        Assert.Equal("0.25", identity.Find(FactKind.DipoleMoment));
        Assert.Null(identity.Find(FactKind.Smiles));
    }

    [Fact]
    public void ReferenceState_OfIdealGas_TellsItsDefiningState()
    {
        ReferenceState reference = ReferenceState.IdealGas(298.15, 1e5, 10, 20);

        Assert.Equal("OT0", reference.Code);
        Assert.Equal(new StatedState { Temperature = 298.15, Pressure = 1e5, Enthalpy = 10, Entropy = 20 }, reference.DefiningState);
        Assert.Null(ReferenceState.Iir.DefiningState);
    }
}
