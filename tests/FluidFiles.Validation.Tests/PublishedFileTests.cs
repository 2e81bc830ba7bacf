namespace FluidFiles.Validation.Tests;

/// <summary>Sound files must stay quiet.</summary>
public class PublishedFileTests
{
    private static readonly Lazy<ILookup<string, Diagnostic>> CoolProp = new(() => Corpus.Files("coolprop-8").AsParallel()
        .SelectMany(
            file => FluidValidator.Validate(Corpus.PathOf(file)), (file, each) => (Name: Path.GetFileNameWithoutExtension(file), each))
        .ToLookup(pair => pair.Name, pair => pair.each));

    public static TheoryData<string> Fixtures =>
        [.. Directory.EnumerateFiles(Repository.Fixture(""))
            .Where(file => file.EndsWith(".FLD", StringComparison.Ordinal) || file.EndsWith(".json", StringComparison.Ordinal))
            .Select(file => Path.GetFileName(file))];

    [Theory]
    [MemberData(nameof(Fixtures))]
    public void Validate_Fixture_FindsNothing(string fixture) => Assert.Empty(FluidValidator.Validate(Repository.Fixture(fixture)));

    [Theory]
    [InlineData("R1243ZF.FLD", FluidFormat.CoolProp)]
    [InlineData("C5F12.FLD", FluidFormat.Native)]
    [InlineData("C6F14.json", FluidFormat.Fld)]
    [InlineData("R1243ZF.json", FluidFormat.Fld9)]
    public void Validate_ConvertedFixture_FindsNothing(string fixture, FluidFormat format) =>
        Assert.Empty(FluidValidator.Validate(new MemoryStream(Files.Write(Sample.Of(fixture).Load().Fluid, format).Bytes), "converted"));

    [OutsideFact(Needs.Corpus)]
    public void Validate_CoolPropsFluids_FindsNoErrorAndNoWarningIn87()
    {
        Assert.DoesNotContain(CoolProp.Value.SelectMany(file => file), each => each.Severity == Severity.Error);
        Assert.Equal(136 - 87, CoolProp.Value.Count(file => file.Any(each => each.Severity == Severity.Warning)));
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_CoolPropsFluids_GetOnlyWarningsThatTheManualLists()
    {
        string[] pages = ["validation.md", "validating-correlations.md"];
        string manual = string.Concat(pages.Select(page => File.ReadAllText(Path.Combine(Repository.Root, "docs", page))));
        IEnumerable<(string Code, int Files)> warned = CoolProp.Value
            .SelectMany(file => file.Where(each => each.Severity == Severity.Warning).Select(each => each.Code).Distinct())
            .CountBy(code => code).Select(count => (count.Key, count.Value));

        // The findings in correlations are listed by fluid, and the others are counted.
        IEnumerable<string> rows =
            warned.Select(kind => kind.Code.StartsWith("FF45", StringComparison.Ordinal) ? kind.Code : $"| {kind.Code} | {kind.Files} |");
        Assert.All(rows, row => Assert.Contains(row, manual, StringComparison.Ordinal));
    }

    // Two Aly-Lee terms, an old molar mass, a lowest temperature above the triple point, and a label for a CAS number.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("n-Heptane", "FF2108")]
    [InlineData("CarbonDioxide", "FF5102")]
    [InlineData("R114", "FF5208")]
    [InlineData("R410A", "FF5101")]
    public void Validate_WhatOnlyLooksWrong_IsNotReported(string fluid, string code) =>
        Assert.DoesNotContain(CoolProp.Value[fluid], each => each.Code == code);

    [OutsideFact(Needs.Corpus)]
    public void Validate_NistsFldFiles_FindsNoErrorAndNamesNoToken()
    {
        // The two placeholders have an ideal gas without heat capacity, which is an error indeed.
        IEnumerable<string> real =
            Corpus.Files("fld").Where(file => FluidFile.Load(Corpus.PathOf(file)).Fluid.Identity.CasNumber != "00-00-0");
        Assert.All(
            real.Where((_, i) => Effort.IsThorough || i % 11 == 4),
            file => Assert.DoesNotContain(
                FluidValidator.Validate(Corpus.PathOf(file)), each => each.Severity == Severity.Error || each.Code == "FF5502"));
    }
}
