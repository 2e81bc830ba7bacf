using FluidFiles.Model;

namespace FluidFiles.Validation.Tests;

/// <summary>Validating and comparing fluids that have no text, or no longer agree with their text.</summary>
public class FluidInCodeTests
{
    private const string Coefficient = "equations[0].terms[2].n";

    private static readonly FluidDocument Document = FluidFile.Load(Repository.Fixture("C4F10.FLD"));
    private static readonly Fluid Mistyped = Document.Fluid.WithValue(Coefficient, 0.76128126);
    private static readonly CancellationToken Cancelled = new(canceled: true);

    [Theory]
    [MemberData(nameof(PublishedFileTests.Fixtures), MemberType = typeof(PublishedFileTests))]
    public void Validate_FluidOfAFixture_FindsNothing(string fixture) =>
        Assert.Empty(FluidValidator.Validate(FluidFile.Load(Repository.Fixture(fixture)).Fluid));

    [Fact]
    public void Validate_WrongSign_NamesThePathAndTheValue()
    {
        IReadOnlyList<Diagnostic> found = FluidValidator.Validate(Mistyped);

        Diagnostic typo = Assert.Single(found, each => each.Code == "FF5501");
        Assert.StartsWith($"{Coefficient}: error FF5501: 0.76128126 seems to have a wrong sign: with -0.76128126,", typo.ToString());
        Assert.All(found, each => Assert.True(each is { File: null, Line: null, Span: null, SuggestedRepairs: [], ValuePath: not null }));
    }

    [Fact]
    public void Validate_ConstantChangedInOnePlace_RefersToTheOtherByItsPath()
    {
        IReadOnlyList<Diagnostic> found = FluidValidator.Validate(Document.Fluid.WithValue("stated.critical.T", 390));

        Assert.Equal(["stated.critical.T", "equations[0].stated.critical.T"], found.Select(each => each.ValuePath));
        Assert.EndsWith("at equations[0].stated.critical.T.", found[0].Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Validate_ImpossibleConstant_IsAnErrorAtItsPath(double molarMass)
    {
        Fluid fluid = Document.Fluid with { Equations = [Document.Fluid.Equations[0] with { MolarMass = molarMass }] };

        Diagnostic fault = Assert.Single(FluidValidator.Validate(fluid));

        Assert.Equal(("FF0005", Severity.Error, "equations[0].molarMass"), (fault.Code, fault.Severity, fault.ValuePath));
        Assert.Contains(FluidDiff.Compare(Document.Fluid, fluid).Differences, each => each.RightPath == "equations[0].molarMass");
    }

    [Fact]
    public void Validate_DocumentWithAnEditThatBreaksIt_ReportsTheEdit()
    {
        Assert.Empty(FluidValidator.Validate(Document));
        Assert.Contains(FluidValidator.Validate(Document.WithFluid(Mistyped)), each => each is { Code: "FF5501", ValuePath: Coefficient });
    }

    [Fact]
    public void Validate_DocumentWithAnEditThatRepairsIt_FindsNothing()
    {
        FluidDocument faulty = Sample.Of("C4F10.FLD").Replace("-0.76128126", "0.76128126").Load();

        Assert.Contains(FluidValidator.Validate(faulty), each => each is { Code: "FF5501", Line: not null });
        Assert.Empty(FluidValidator.Validate(faulty.WithFluid(Document.Fluid)));
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_FluidOfAPublicFile_FindsWhatItsFileHasInPhysics() => Assert.All(
        Corpus.Files().Where((_, i) => Effort.IsThorough || i % 12 == 1),
        file =>
        {
            FluidDocument document = FluidFile.Load(Corpus.PathOf(file));
            Assert.Equal(OfPhysics(FluidValidator.Validate(document)), OfPhysics(FluidValidator.Validate(document.Fluid)));
        });

    [Fact]
    public void Compare_TwoFluids_GivesPathsAndEffects()
    {
        DiffResult result = FluidDiff.Compare(Document.Fluid, Mistyped);

        Difference difference = Assert.Single(result.Differences);
        Assert.Equal((Coefficient, "-0.76128126", null), (difference.LeftPath, difference.Left, difference.LeftLine));
        Assert.Equal((Coefficient, "0.76128126", null), (difference.RightPath, difference.Right, difference.RightLine));
        Assert.Equal(["p", "cp", "w"], result.Effects.Select(effect => effect.Property));
    }

    [Fact]
    public void Compare_EditedDocument_GivesALineOnlyForTheText()
    {
        Difference difference = Assert.Single(FluidDiff.Compare(Document, Document.WithFluid(Mistyped)).Differences);
        Assert.Equal((Sample.Of("C4F10.FLD").LineOf("-0.76128126"), null), (difference.LeftLine, difference.RightLine));
    }

    // The kinds come from the model's own lists, so a new kind of term is covered without a change here.
    [Fact]
    public void Compare_AnyNumberOfAnyKindOfResidualTerm_IsNamedByItsPath() => Assert.All(FilledPrototypes<ResidualTerm>(), term =>
    {
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(Document.Fluid.Equations[0]);
        Fluid fluid = Document.Fluid with { Equations = [equation with { Terms = [term, .. equation.Terms] }] };
        Assert.All(FieldWalker.Flatten(term).Where(field => field.Value is double), field =>
        {
            string path = $"equations[0].terms[0].{field.Path}";
            Assert.Equal(path, Assert.Single(FluidDiff.Compare(fluid, fluid.WithValue(path, 7)).Differences).LeftPath);
        });
    });

    [Fact]
    public void ValidateCompareAndFix_Cancelled_Throw()
    {
        ValidationOptions validation = new() { Cancellation = Cancelled };
        DiffOptions diff = new() { Cancellation = Cancelled };

        Assert.Throws<OperationCanceledException>(() => FluidValidator.Validate(Mistyped, validation));
        Assert.Throws<OperationCanceledException>(() => FluidValidator.Validate(Document, validation));
        Assert.Throws<OperationCanceledException>(() => FluidValidator.Fix(Repository.Fixture("C4F10.FLD"), Cancelled));
        Assert.Throws<OperationCanceledException>(() => FluidDiff.Compare(Document, Document, diff));
        Assert.Throws<OperationCanceledException>(() => FluidDiff.Compare(Document.Fluid, Mistyped, diff));
    }

    [Fact]
    public void Validate_CancelledWhileItRuns_Throws()
    {
        using CancellationTokenSource source = new();
        string block = TransportSamples.Block("#TRN", "ECS", TransportSamples.CorrespondingStates("A"));
        Fluid fluid = TransportSamples.Load(TransportSamples.Fld(block)).Fluid;
        ValidationOptions options = new() { ReferenceFluids = new CancellingResolver(source), Cancellation = source.Token };

        Assert.Throws<OperationCanceledException>(() => FluidValidator.Validate(fluid, options));
    }

    private static IEnumerable<(string Code, string? Path)> OfPhysics(IEnumerable<Diagnostic> found) => found
        .Where(each => string.CompareOrdinal(each.Code, "FF5100") > 0 || each.Code.StartsWith("FF455", StringComparison.Ordinal))
        .Select(each => (each.Code, each.ValuePath))
        .Order();

    private static IEnumerable<T> FilledPrototypes<T>() where T : class, IPart<T> => T.Prototypes.Select(prototype =>
        FieldWalker.Flatten(prototype)
            .Where(field => field.Value is double)
            .Aggregate(prototype, (term, field) => FieldSetter.Replace(term, field.Path, _ => field.Path == "n" ? 1e-3 : 2.0)));

    private sealed class CancellingResolver(CancellationTokenSource source) : IFluidResolver
    {
        public Fluid? Find(string name)
        {
            source.Cancel();
            return null;
        }
    }
}
