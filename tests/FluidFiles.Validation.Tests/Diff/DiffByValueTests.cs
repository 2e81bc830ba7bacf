using FluidFiles.Model;

namespace FluidFiles.Validation.Tests.Diff;

/// <summary>Two files are the same only if every property that either gives agrees.</summary>
public sealed class DiffByValueTests
{
    private static readonly DiffOptions Common = new() { CommonOnly = true };
    private static readonly Fluid Butane = Sample.Of("C4F10.FLD").Load().Fluid;

    [OutsideFact(Needs.Corpus)]
    public void Compare_ABlendAndItsEquationAsAPureFluid_GivesTheGapInPressure()
    {
        FluidDocument blend = Sample.Of("coolprop-8/R407C.json").Load();
        FluidDocument fld = Files.Convert(blend, FluidFormat.Fld);
        FluidDocument pure = new Sample(fld.Text).Replace("#PB", "#XB").Replace("#PD", "#XD").Load();

        Assert.DoesNotContain(
            FluidDiff.Compare(blend, fld).Differences, each => each.Subject.Contains("pressure", StringComparison.Ordinal));
        DiffResult result = FluidDiff.Compare(blend, pure, Common);
        Assert.Contains(result.Differences, each => each.Subject == "equation: pseudoPure");

        // The bubble pressure of 705 kPa would be 643 kPa.
        Assert.True(EffectOn("psat", result).RelativeChange < (643.0 / 705) - 1);
    }

    [OutsideFact(Needs.Corpus)]
    public void Compare_AConductivityWithoutItsCriticalEnhancement_FindsTheEffectNearTheCriticalPoint()
    {
        FluidDocument document = Sample.Of("coolprop-8/Ammonia.json").Load();
        Fluid plain = document.Fluid with
        {
            Correlations =
                [.. document.Fluid.Correlations.Select(each => each is AdditiveConductivity sum ? sum with { Enhancement = null } : each)],
        };
        DiffResult result = FluidDiff.Compare(document, Files.Convert(document.WithFluid(plain), FluidFormat.Native), Common);

        Assert.StartsWith("thermal conductivity, up to", Assert.Single(result.Differences).Subject, StringComparison.Ordinal);
        Effect effect = Assert.Single(result.FurtherEffects);
        Assert.Equal("conductivity", effect.Property);
        Assert.True(effect.RelativeChange < -0.26);
        Close.Relative(405.56, effect.Temperature, 0.02);
    }

    [OutsideFact(Needs.Corpus)]
    public void Compare_WithAndWithoutTransport_DiffersUnlessOnlyWhatBothHaveCounts()
    {
        FluidDocument full = Sample.Of("coolprop-8/R134a.json").Load();
        Fluid fluid = full.Fluid with { Correlations = [.. full.Fluid.Correlations.OfType<Ancillary>()] };
        FluidDocument bare = Files.Convert(full.WithFluid(fluid), FluidFormat.Fld);
        string[] lacking = ["viscosity", "thermal conductivity", "surface tension"];

        Assert.Equal(lacking, FluidDiff.Compare(full, bare).Differences.Select(each => each.Subject));
        Assert.Equal(lacking, FluidDiff.Compare(bare, full).Differences.Select(each => each.Subject));
        DiffResult common = FluidDiff.Compare(full, bare, Common);
        Assert.Empty(common.Differences);
        Assert.Subset(common.Remarks.Select(each => each.Subject).ToHashSet(), lacking.ToHashSet());
    }

    [OutsideFact(Needs.Corpus)]
    public void Compare_AnEditOfANarrowTerm_FindsTheEffectWhereItActs()
    {
        Sample sample = Sample.Of("fld/NEWR1234YF.FLD");
        Effect effect = EffectOn("cp", FluidDiff.Compare(sample.Load(), sample.Replace("0.2845275", "0.2945275").Load()));

        // The change is 32 % at 371 K and 4180 mol/m³, so the largest is no less.
        Assert.True(Math.Abs(effect.RelativeChange) >= 0.32, $"{effect}");
        Close.Relative(371, effect.Temperature, 0.01);
        Close.Relative(4180, effect.Density, 0.15);
    }

    // At the centre of a bell with t = d = 0, the term adds 2 β n τ² to cv/R.
    [Fact]
    public void Compare_ABellNarrowerThanAnyGrid_IsFoundAtItsCentre()
    {
        MultiparameterEquation equation = (MultiparameterEquation)Butane.Equations[0];
        GaussianTerm bell = new(1e-7, 0, 0, 1, 1e7, 0.913, 1.4);
        Fluid edited = Butane with { Equations = [equation with { Terms = [.. equation.Terms, bell] }] };
        State centre = Butane.CreateEvaluator().Homogeneous(386.326 / 0.913, 1.4 * 2637);

        Effect effect = EffectOn("cp", FluidDiff.Compare(Butane, edited));

        Close.Relative(centre.Temperature, effect.Temperature, 1e-3);
        Assert.True(effect.RelativeChange > 0.99 * 2 * 0.913 * 0.913 * 8.314 / centre.IsobaricHeatCapacity);
    }

    // At a given temperature the saturated densities do not depend on R, and the pressure is proportional to it.
    [Fact]
    public void Compare_AnotherGasConstant_GivesItsEffectOnSaturation()
    {
        Effect effect = Assert.Single(FluidDiff.Compare(Butane, Butane.WithValue("equations[0].gasConstant", 8.3976072442)).FurtherEffects);
        Assert.Equal("psat", effect.Property);
        Close.Relative(0.01, effect.RelativeChange, 1e-7);
    }

    [Fact]
    public void Compare_ModelsThatCannotBeEvaluated_AreTheSameOnlyIfTheirTextIs()
    {
        Assert.Empty(FluidDiff.Compare(WithBlock("1 2 3"), WithBlock("1 2 3")).Differences);
        Assert.Contains(
            FluidDiff.Compare(WithBlock("1 2 3"), WithBlock("1 2 4"), Common).Differences,
            each => each.Subject.EndsWith("could not be compared by value", StringComparison.Ordinal));

        static Fluid WithBlock(string text) => Butane with
        {
            Correlations =
                [new UnknownCorrelation { Property = CorrelatedProperty.Viscosity, Kept = [new(KeptOrigin.Fld, "ETA VS9", text)] }],
        };
    }

    [Fact]
    public void Compare_AnEditOfPx0Alone_IsADifference()
    {
        Sample sample = Sample.Of("C4F10.FLD");
        FluidDocument edited = sample.Replace("810.0", "801.0", after: "PX0").Load();

        Difference difference = Assert.Single(FluidDiff.Compare(sample.Load(), edited).Differences);
        Assert.Contains("second form", difference.Subject, StringComparison.Ordinal);
        Assert.NotEmpty(FluidDiff.Compare(edited, Sample.Of("C4F10.json").Load()).Differences);
    }

    [Fact]
    public void Compare_IdealGasesWithAnUnknownTerm_AreNotCalledTheSame()
    {
        Sample unknown = Sample.Of("C4F10.json").Replace("IdealGasHelmholtzLogTau", "IdealGasJoback");

        Assert.Empty(FluidDiff.Compare(unknown.Load(), unknown.Load()).Differences);
        Assert.Single(FluidDiff.Compare(unknown.Load(), unknown.Replace("15.64", "15.74").Load()).Differences);
        Assert.Single(FluidDiff.Compare(unknown.Load(), Sample.Of("C4F10.json").Load(), Common).Differences);
        Assert.Contains(unknown.Validate(), each => each is { Code: "FF2130", Severity: Severity.Error });
    }

    private static Effect EffectOn(string property, DiffResult result) =>
        result.Effects.Concat(result.FurtherEffects).Single(each => each.Property == property);
}
