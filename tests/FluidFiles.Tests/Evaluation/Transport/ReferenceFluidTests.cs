using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Tests.Evaluation.Transport;

public sealed class ReferenceFluidTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    // A fluid corresponds to itself at every state, so the model must give back the reference's own background.
    [Theory]
    [InlineData("other.fld", "OTHER.FLD")]
    [InlineData("Other.json", "OTHER.FLD")]
    [InlineData("other.fluid.json", "OTHER.FLD")]
    [InlineData("unrelated.FLD", "PERFLUOROBUTANE.FLD")]
    public void Viscosity_ReferenceIsTheSameFluid_HasItsBackground(string file, string reference)
    {
        Fluid own = Load(Complete).Fluid;
        FluidFile.Save(own with { Identity = own.Identity with { Aliases = ["perfluorobutane"] } }, folder.PathOf(file));
        File.WriteAllText(folder.PathOf("broken.json"), "{");

        double Background(TransportEvaluator evaluator) =>
            evaluator.At(CorrelatedProperty.Viscosity, 300, 6500) - evaluator.At(CorrelatedProperty.Viscosity, 300, 0);
        Close.Relative(Background(own.CreateTransportEvaluator()), Background(Borrower(reference)), 1e-10);
    }

    [Theory]
    [InlineData("MISSING.FLD")]
    [InlineData("../outside.FLD")]
    [InlineData("..\\outside.FLD")]
    [InlineData("sub/nested.FLD")]
    [InlineData("nested.FLD")]
    [InlineData("link.FLD")]
    public void Viscosity_ReferenceIsNotInTheFolderItself_IsAnErrorThatNamesIt(string reference)
    {
        string inner = Directory.CreateDirectory(folder.PathOf("inner")).FullName;
        File.WriteAllText(folder.PathOf("outside.FLD"), Complete);
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(inner, "sub")).FullName, "nested.FLD"), Complete);
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(Path.Combine(inner, "link.FLD"), folder.PathOf("outside.FLD"));
        }

        AssertFails(Borrower(reference, inner), "FF4503", $"'{reference}'");
    }

    [Fact]
    public void Find_FullPath_FindsNothing()
    {
        File.WriteAllText(folder.PathOf("other.FLD"), Complete);
        Assert.Null(new FluidFolders(folder.Root).Find(folder.PathOf("other.FLD")));
    }

    [Fact]
    public void Viscosity_ReferenceLacksTheNamedModel_DoesNotTakeAnother()
    {
        File.WriteAllText(folder.PathOf("OTHER.FLD"), Fld(Block("#ETA", "VS4", Friction)));
        AssertFails(Borrower("OTHER.FLD"), "FF4503", "no viscosity model 'VS1'");
    }

    [Fact]
    public void Viscosity_ReferenceFileHasErrors_ShowsThem()
    {
        File.WriteAllText(folder.PathOf("OTHER.FLD"), Complete[..3000]);
        AssertFails(Borrower("OTHER.FLD"), "FF4503", "OTHER.FLD(");
    }

    [Fact]
    public void Viscosity_TwoFilesClaimTheName_NamesBoth()
    {
        File.WriteAllText(folder.PathOf("a.FLD"), Complete);
        File.WriteAllText(folder.PathOf("b.FLD"), Complete.Swap("0.33  0.5", "0.34  0.5"));
        AssertFails(Borrower($"{Load(Complete).Fluid.Identity.Aliases[0]}.FLD"), "FF4503", "'a.FLD', 'b.FLD'");
    }

    [Fact]
    public void Viscosity_ReferencesInACircle_IsAnError()
    {
        File.WriteAllText(folder.PathOf("A.FLD"), Fld(Block("#TRN", "ECS", CorrespondingStates("B.FLD", "ECS"))));
        File.WriteAllText(folder.PathOf("B.FLD"), Fld(Block("#TRN", "ECS", CorrespondingStates("A.FLD", "ECS"))));
        Fluid fluid = FluidFile.Load(folder.PathOf("A.FLD")).Fluid;
        AssertFails(
            fluid.CreateTransportEvaluator(new() { ReferenceFluids = new FluidFolders(folder.Root) }), "FF4504", "'B.FLD' -> 'A.FLD'");
    }

    [Fact]
    public void Viscosity_ReferenceIsNoKnownFluid_SaysSo() =>
        AssertFails(Load(Complete).Fluid.CreateTransportEvaluator(new() { ViscosityModel = "ECS" }), "FF4503", "was not found");

    [OutsideFact(Needs.Corpus)]
    public void Viscosity_NoConformalState_FailsUnlessTheGasIsTooThinForItToMatter()
    {
        TransportEvaluator evaluator = TransportCorpus.Fluid("coolprop-8/R141b.json").CreateTransportEvaluator(TransportCorpus.Options);
        double At(double density) => evaluator.At(CorrelatedProperty.Viscosity, 290, density);
        Assert.Equal(EvaluationFailure.NoSolution, Assert.Throws<EvaluationException>(() => At(20)).Failure);
        Close.Relative(At(0), At(0.01), 1e-4);
    }

    private static void AssertFails(TransportEvaluator evaluator, string code, string words)
    {
        Diagnostic fault = Assert.Throws<EvaluationException>(() => evaluator.At(CorrelatedProperty.Viscosity, 300, 6500)).Diagnostic;
        Assert.Equal(code, fault.Code);
        Assert.Contains(words, fault.Message, StringComparison.Ordinal);
    }

    private TransportEvaluator Borrower(string reference, string? place = null) =>
        Load(Fld(Block("@TRN", "ECS", CorrespondingStates(reference))))
        .Fluid.CreateTransportEvaluator(new() { ReferenceFluids = new FluidFolders(place ?? folder.Root) });
}
