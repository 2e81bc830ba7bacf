using System.Globalization;
using System.Text;
using System.Xml.Linq;
using FluidFiles.Plots;
using Microsoft.Playwright;

namespace FluidFiles.Web.Tests;

public sealed class ToolTests(PageFixture fixture) : PageTest(fixture)
{
    // Gao et al. (2021), Table 14, and the normal boiling point of their Table 1.
    [BrowserFact]
    public async Task Calculator_WithTypedAndChosenUnits_GivesThePapersValues()
    {
        ILocator inputs = User.Page.Locator("#calculate-values input");
        await User.Open("C4F10.FLD", C4F10);
        await User.ShowTab("Calculate");
        await User.Page.SelectOptionAsync("#calculate-units", "SI");

        await User.Page.SelectOptionAsync("#calculate-given", "Temperature and density");
        await inputs.First.FillAsync("360");
        await inputs.Last.FillAsync("5.2 mol/L");
        Close.ToPrintedDigit("226.8389", await Result("Speed of sound"));

        await User.Page.SelectOptionAsync("#calculate-units", "Engineering");
        Close.ToPrintedDigit("31.28110", await Result("Pressure"));

        await User.Page.SelectOptionAsync("#calculate-given", "Saturation at a pressure");
        await inputs.FillAsync("1.01325");
        Close.ToPrintedDigit("271.123", await Result("Temperature") + 273.15);

        await inputs.FillAsync("1 K");
        await Expect(User.Output("calculate")).ToContainTextAsync("'K' is not a unit of p");
        await Expect(User.Output("calculate").Locator("table")).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task Plot_IsTheOneThatTheLibraryDrawsForTheTool()
    {
        await User.Open("C4F10.FLD", C4F10);
        await User.ShowTab("Plot");
        await User.Page.SelectOptionAsync("#plot-kind", "virial");

        await Expect(User.Output("plot").GetByRole(AriaRole.Img)).ToBeVisibleAsync();
        (string name, byte[] svg) = await User.Download("Download SVG");

        string expected = FluidPlot.Draw(FluidFile.Load("C4F10").Fluid.CreateEvaluator(), "virial");
        Assert.Equal("C4F10-virial.svg", name);
        Assert.Equal(Shapes(expected), Shapes(Encoding.UTF8.GetString(svg)));

        // The angles of labels are written with all their digits, the last of which depend on the machine.
        static IEnumerable<string> Shapes(string svg) => XDocument.Parse(svg).Descendants()
            .Where(each => !each.HasElements)
            .Select(each => $"{each.Name.LocalName} {each.Attribute("points")} {each.Value}");
    }

    [BrowserFact]
    public async Task Convert_WithLosses_ShowsEachBesideTheDownload_AndNamesOptionsByTheirLabels()
    {
        FluidDocument water = FluidFile.Load("Water");
        IReadOnlyList<Diagnostic> report = FluidFile.Write(water, Stream.Null, new() { Format = FluidFormat.Fld });
        Diagnostic[] losses = [.. report.Where(each => each.Severity == Severity.Warning)];
        await User.Open("Water.fluid.json", water.Text);
        await User.ShowTab("Convert");
        await User.Page.SelectOptionAsync("#convert-format", "Fld");

        await Expect(User.Output("convert").Locator("li.warning .message")).ToHaveTextAsync(losses.Select(each => each.Message));
        await Expect(User.Button("Download Water.FLD")).ToBeVisibleAsync();
        Assert.NotEmpty(losses);

        await User.Open("bare.fluid.json", FluidFile.Load("R1216-span-wagner").Text);
        await User.Page.SelectOptionAsync("#convert-format", "CoolProp");
        await Expect(User.Output("convert")).ToContainTextAsync("Take one from another file with “Ideal gas from”.");
    }

    [BrowserFact]
    public async Task Convert_OneFluidOfAList_GivesThatFluid()
    {
        string[] fluids = [File.ReadAllText(Repository.Fixture("C4F10.json")), File.ReadAllText(Repository.Fixture("C5F12.json"))];
        await User.Open("list.json", $"[{string.Join(',', fluids)}]");
        await User.ShowTab("Convert");

        await User.Page.SelectOptionAsync("#convert-format", "Fld");
        await User.Page.SelectOptionAsync("#convert-fluid", "n-Perfluoropentane");
        (string name, byte[] fld) = await User.Download("Download n-Perfluoropentane.FLD");

        Assert.Equal("678-26-2", FluidFile.Read(new MemoryStream(fld), name).Document?.Fluid.Identity.CasNumber);
    }

    [BrowserFact]
    public async Task Convert_WhileItApproximates_HoldsUpNoDownload()
    {
        byte[] martinHou = File.ReadAllBytes(Repository.Fixture("C3F8-martin-hou.fluid.json"));
        await User.Open("C3F8.fluid.json", martinHou);
        await User.ShowTab("Convert");
        await Expect(User.Output("convert")).ToContainTextAsync("“Approximate” can refit");

        await User.Page.RunAndWaitForWorkerAsync(() => User.Page.CheckAsync("#convert-approximate"));

        Assert.Equal(martinHou, (await User.Download()).Content);
        await Expect(User.Page.Locator("#convert-progress")).ToBeVisibleAsync();
        await User.Page.UncheckAsync("#convert-approximate");
    }

    [BrowserFact]
    public async Task Compare_WithASecondFile_FindsItTheSame_UntilAnEdit()
    {
        using MemoryStream native = new();
        FluidFile.Write(FluidFile.Load("C4F10"), native, new() { Format = FluidFormat.Native });
        await User.Open("C4F10.FLD", C4F10);
        await User.ShowTab("Compare");

        await User.Choose("second.fluid.json", native.ToArray(), "#compare-other-file");
        await Expect(User.Output("compare")).ToContainTextAsync("The files mean the same");

        await User.Replace(Coefficient, "-0.64918554");
        await Expect(User.Output("compare")).ToContainTextAsync("1 difference");
        await Expect(User.Output("compare").Locator(".differences").First).ToContainTextAsync($"-0.64918554line 56{Coefficient}");
    }

    private async Task<double> Result(string property)
    {
        ILocator heading = User.Page.GetByRole(AriaRole.Rowheader, new() { Name = property, Exact = true });
        ILocator cell = User.Output("calculate").Locator("tr", new() { Has = heading }).Locator("td").First;
        return double.Parse(await cell.InnerTextAsync(), CultureInfo.InvariantCulture);
    }
}
