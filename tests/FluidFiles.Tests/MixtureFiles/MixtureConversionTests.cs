using FluidFiles.Model;
using static FluidFiles.TestSupport.MixtureSamples;

namespace FluidFiles.Tests.MixtureFiles;

public sealed class MixtureConversionTests : IDisposable
{
    private static readonly MixtureSaveOptions Plain = new() { Fluids = new FluidLibrary([], _ => null) };

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("out.fluid.json")]
    [InlineData("HMX.BNC")]
    public void Hmx_WrittenFromTheModel_KeepsEveryRowAndTerm(string name)
    {
        MixtureData before = Load(Hmx).Data;

        (MixtureData after, IReadOnlyList<Diagnostic> report) = Convert(Load(Hmx), name, Plain with { Normalize = true, Strict = true });

        Assert.Equal(
            before.Pairs.Select(pair => (pair.Key, pair.Rules, pair.Citation)),
            after.Pairs.Select(pair => (pair.Key, pair.Rules, pair.Citation)));
        Assert.Equal(before.Pairs[0].Auxiliary, after.Pairs[0].Auxiliary);
        Assert.Equal(before.Functions, after.Functions);
        Assert.DoesNotContain(report, each => each.Severity != Severity.Info);
    }

    [Fact]
    public void Hmx_ToCoolProp_KeepsTheRulesInUseAndReportsTheRest()
    {
        (MixtureData data, IReadOnlyList<Diagnostic> report) = Convert(Load(Hmx), "out/", Plain with { Format = FluidFormat.CoolProp });

        Assert.Equal(new ComponentId { Name = "R32", CasNumber = "75-10-5" }, data.Pairs[0].First);
        Assert.Equal([new KunzWagnerRule(0.98, 1.05, 1.02, 0.97) { Weight = 0.75, Function = "HMX-BGA" }], data.Pairs[0].Rules);
        Assert.Equal([new LemmonRule(-0.5, -4e-7) { Weight = 1.1, Function = "HMX-LJ3" }], data.Pairs[2].Rules);
        Assert.Equal([new KunzWagnerRule(1.001, 0.985, 1, 1)], data.Pairs[3].Rules);
        Assert.Equal(Load(Hmx).Data.Functions.Skip(1), data.Functions, (first, second) => first.HasSameTerms(second));
        Assert.Collection(
            report.Where(each => each.Severity == Severity.Warning),
            loss => Assert.Contains("(11,5): warning FF3002: The format has no place for superseded rules: 1", $"{loss}"),
            loss => Assert.Contains("critical-line rows: 1", loss.Message),
            loss => Assert.Contains("transport rows: 1", loss.Message));
    }

    [Fact]
    public void Save_StrictWithALoss_WritesNothing()
    {
        MixtureSaveOptions strict = Plain with { Format = FluidFormat.CoolProp, Strict = true };

        Assert.Throws<FluidFileException>(() => MixtureFile.Save(Load(Hmx), scratch.PathOf("out/"), strict));
        Assert.Empty(Directory.EnumerateFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void Hmx_WithExponentialsBesideKunzWagnerTerms_LosesThatPairToCoolProp()
    {
        MixtureDocument mixed = Load(Hmx.Edited("0.011  1.5   2.  0.", "0.011  1.5   2.  1."));

        (MixtureData data, IReadOnlyList<Diagnostic> report) = Convert(mixed, "out/", Plain with { Format = FluidFormat.CoolProp });

        Assert.DoesNotContain(data.Pairs, pair => pair.Label == "R32/R134a");
        Assert.Contains(report, each => each is { Code: "FF3002", Line: 17 });
    }

    [Fact]
    public void UnknownHash_IsReportedWhateverItsCommentSays_UnlessAFluidFileHasIt()
    {
        MixtureDocument novel = Load(Hmx.Edited("7b05bb60/25c5a3a0", "7b05bb60/0123abc0"));
        FluidIdentity identity = new() { Name = "Novel", CasNumber = "1-23-0", Facts = [new Fact(FactKind.RefpropHash, "0123abc0")] };
        FluidFile.Save(new Fluid { Identity = identity }, scratch.PathOf("x.fluid.json"));
        MixtureSaveOptions options = Plain with { Format = FluidFormat.CoolProp };

        (MixtureData without, IReadOnlyList<Diagnostic> report) = Convert(novel, "a/", options);
        (MixtureData with, _) = Convert(novel, "b/", options with { Fluids = new FluidLibrary([scratch.Root], _ => null) });

        Assert.Equal(3, without.Pairs.Count);
        Assert.Contains(report, each => each is { Code: "FF7301", Line: 10 });
        Assert.Equal(new ComponentId { Name = "Novel", CasNumber = "1-23-0", Hash = "0123abc0" }, with.Pairs[0].Second);
    }

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.Fld9)]
    public void LemmonsForm_ToHmx_BecomesTheGammaThatNistPrints(FluidFormat format)
    {
        MixtureDocument shipped = MixtureFile.Load("refrigerant-pairs");

        (MixtureData data, _) = Convert(shipped, "HMX.BNC", Plain with { Format = format, Only = ["R125+R32"], Strict = true });

        KunzWagnerRule rule = Assert.IsType<KunzWagnerRule>(Assert.Single(Assert.Single(data.Pairs).Rules));
        Close.ToPrintedDigit("1.0420901", rule.GammaT);
        Close.ToPrintedDigit("1.0050934", rule.GammaV);
        Assert.Equal(shipped.Data.Functions[0].Terms, Assert.Single(data.Functions).Terms);
    }

    [Fact]
    public void LemmonsForm_WithoutTheFluids_BecomesAnLJRowInLitresWithAWarning()
    {
        MixtureDocument pairs = Load(CoolPropPairs.Edited("\"R134a\"", "\"R143a\"").Edited("811-97-2", "420-46-2"));

        (MixtureData data, IReadOnlyList<Diagnostic> report) = Convert(pairs, "HMX.BNC", Plain with { Only = ["R125/420-46-2"] });

        Assert.Equal(new LemmonRule(-0.5, -4e-7) { Function = "LJ0" }, data.Pairs[0].Rules[0]);
        Assert.Matches(@"LJ0 +-0\.5 +-0\.0004 ", File.ReadAllText(scratch.PathOf("HMX.BNC")));
        Assert.Contains(report, each => each.Code == "FF3003");
    }

    [Theory]
    [InlineData(40, 0)]
    [InlineData(41, 1)]
    public void Hmx_WithMoreThanFortyModels_IsWarnedOf(int count, int warnings)
    {
        MixtureData data = new()
        {
            Functions =
                [.. Enumerable.Range(1, count).Select(i => new DepartureFunction { Name = $"fit {i}", Terms = [new PowerTerm(i, 1, 1)] })],
        };

        (MixtureData written, IReadOnlyList<Diagnostic> report) = Convert(new MixtureDocument(data), "HMX.BNC", Plain);

        Assert.Equal(count, written.Functions.Count(function => function.Name.Length == 3));
        Assert.Equal(warnings, report.Count(each => each.Code == "FF7205"));
    }

    [Fact]
    public void Blend_ByMass_GoesToMixByMoleAndOnToCoolProp()
    {
        (MixtureData mix, _) = Convert(MixtureFile.Load("R513A"), "R513A.MIX", Plain);
        (MixtureData json, _) = Convert(MixtureFile.Load(scratch.PathOf("R513A.MIX")), "predefined_mixtures.json", Plain);

        // 56 g of 114.0416 g/mol and 44 g of 102.032 g/mol.
        Close.ToPrintedDigit("0.532426", mix.Blends[0].Fractions[0]);
        Close.ToPrintedDigit("0.108426", mix.Blends[0].MolarMass!.Value);
        Assert.Contains("\r\nR1234YF.FLD\r\nR134A.FLD\r\n", File.ReadAllText(scratch.PathOf("R513A.MIX")));
        Assert.True(json.Blends[0].HasSameComposition(mix.Blends[0]));
    }

    // The pseudo-pure equation of R410A, Lemmon, Int. J. Thermophys. 24, 991 (2003), has 344.494 K, 4.9012 MPa and 6.324 mol/L.
    [Fact]
    public void Blend_ToMix_GetsItsCriticalPointOrElseAWarning()
    {
        (MixtureData known, _) = Convert(MixtureFile.Load("R410A"), "A.MIX", Plain);
        (MixtureData novel, IReadOnlyList<Diagnostic> report) = Convert(Load(CoolPropBlends.Edited("R125", "Water")), "B.MIX", Plain);

        Close.Relative(344.494, known.Blends[0].Critical!.Temperature!.Value, 1e-5);
        Close.Relative(4.9012e6, known.Blends[0].Critical!.Pressure!.Value, 1e-4);
        Close.Relative(6324, known.Blends[0].Critical!.Density!.Value, 1e-3);
        Assert.Null(novel.Blends[0].Critical);
        Assert.Equal("FF3003", Assert.Single(report, each => each.Severity == Severity.Warning).Code);
    }

    [Fact]
    public void Blends_WithHostileNames_StayInTheirFolder()
    {
        Convert(Load(CoolPropBlends.Edited("Sample", "../up")), "out/", Plain with { Format = FluidFormat.Fld });

        Assert.Equal([scratch.PathOf("out/___up.MIX")], Directory.EnumerateFiles(scratch.Root, "*", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("R32+Water")]
    [InlineData("R410A")]
    public void Only_WhatTheFileLacks_IsRefused(string name)
    {
        FluidFileException refusal = Assert.Throws<FluidFileException>(() => Convert(Load(Hmx), "a.BNC", Plain with { Only = [name] }));

        Assert.Equal("FF7304", Assert.Single(refusal.Diagnostics).Code);
    }

    [OutsideFact(Needs.Corpus)]
    public void NistsFile_ThroughTheNativeFormatAndBack_KeepsEveryRowAndTerm()
    {
        MixtureDocument nist = MixtureFile.Load(Corpus.PathOf("mixtures/nist-2024/HMX.BNC"));
        Convert(nist, "a.fluid.json", Plain);

        (MixtureData back, _) = Convert(MixtureFile.Load(scratch.PathOf("a.fluid.json")), "HMX.BNC", Plain with { Strict = true });

        Assert.Equal(nist.Data.Pairs, back.Pairs);
        Assert.Equal(nist.Data.Functions, back.Functions);
    }

    private (MixtureData Data, IReadOnlyList<Diagnostic> Report) Convert(MixtureDocument document, string name, MixtureSaveOptions options)
    {
        IReadOnlyList<Diagnostic> report = MixtureFile.Save(document, scratch.PathOf(name), options);
        return (MixtureFile.Load(scratch.PathOf(name)).Data, report);
    }
}
