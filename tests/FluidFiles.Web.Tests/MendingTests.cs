using System.Text;
using FluidFiles.Validation;
using Microsoft.Playwright;

namespace FluidFiles.Web.Tests;

public sealed class MendingTests(PageFixture fixture) : PageTest(fixture)
{
    // Gao et al. (2021), Table 14.
    [BrowserFact]
    public async Task LostDigit_IsNamedRepairedAndConverted_ToJsonThatGivesThePapersValues()
    {
        await User.Open("C4F10.FLD", C4F10.Replace(Coefficient, WithLostDigit, StringComparison.Ordinal));

        await Expect(User.Findings.First).ToContainTextAsync($"{WithLostDigit} seems to have a lost digit");
        await Expect(User.Findings.First.Locator("ins")).ToHaveTextAsync(Coefficient);
        await User.Button("line 56").ClickAsync();
        await Expect(User.Page.Locator(".squiggly-error")).ToHaveCountAsync(1);

        await User.Button("Apply repair").ClickAsync();
        await Expect(User.Verdict).ToHaveTextAsync("Nothing wrong");
        await User.ShowTab("Convert");
        await Expect(User.Output("convert")).ToContainTextAsync("No losses");
        (string name, byte[] json) = await User.Download("Download C4F10.json");

        FluidDocument converted = Assert.IsType<FluidDocument>(FluidFile.Read(new MemoryStream(json), name).Document);
        State state = converted.Fluid.CreateEvaluator().AtTemperatureAndDensity(360, 5200);
        ValidationReport report = FluidValidator.Report(converted, new() { CheckValues = CheckValues.Load(PapersTable) });
        Assert.Equal(("C4F10.json", FluidFormat.CoolProp), (name, converted.Format));
        Close.ToPrintedDigit("3.128110", state.Pressure / 1e6);
        Close.ToPrintedDigit("226.8389", state.SpeedOfSound);
        Assert.DoesNotContain(report.Diagnostics, each => each.Severity > Severity.Info);
        Assert.Contains(report.Coverage, part => part.Evidence == Evidence.CheckValues);
    }

    [BrowserTheory]
    [InlineData("-0.76128126", "−0.76128126", "Apply repair")]
    [InlineData("\r\n", "\n", "Apply repair")]
    [InlineData("\n-0.", "\n–0.", "Apply all 7 certain repairs")]
    public async Task CertainRepair_IsAppliedAndUndone_ToTheByte(string right, string wrong, string button)
    {
        string faulty = C4F10.Replace(right, wrong, StringComparison.Ordinal);
        await User.Open("C4F10.FLD", faulty);

        await User.Button(button).ClickAsync();
        await Expect(User.Verdict).ToHaveTextAsync("Nothing wrong");
        Assert.Equal(C4F10, Encoding.UTF8.GetString((await User.Download()).Content));

        await User.Button("Undo").ClickAsync();
        await Expect(User.Button(button)).ToBeVisibleAsync();
        Assert.Equal(faulty, Encoding.UTF8.GetString((await User.Download()).Content));
    }

    [BrowserFact]
    public async Task SearchForATypo_ShowsWhatFailsAndItsProgress_AndGivesWayToTheNextEdit()
    {
        await User.Open("C4F10.FLD", C4F10);
        IWorker[] workers = [.. User.Page.Workers];

        // The edit is made by the page's own thread in the moment that it shows progress, so it cannot come too late.
        await User.Page.EvaluateAsync(
            """
            () => new MutationObserver((_, observer) => {
              if (document.querySelector("#check-progress[value]")) {
                observer.disconnect();
                window.shownMeanwhile = document.querySelector("#findings").textContent;
                monaco.editor.getEditors()[0].getModel().undo();
              }
            }).observe(document.querySelector("#check-progress"), { attributes: true })
            """);
        await User.Replace(Coefficient, WithLostDigit);

        await Expect(User.Verdict).ToHaveTextAsync("Nothing wrong");
        string meanwhile = await User.Page.EvaluateAsync<string>("window.shownMeanwhile");
        Assert.Contains("critical point", meanwhile, StringComparison.Ordinal);
        Assert.DoesNotContain("lost digit", meanwhile, StringComparison.Ordinal);
        Assert.Subset(User.Page.Workers.ToHashSet(), workers.ToHashSet());
    }

    [BrowserFact]
    public async Task PartThatNothingChecks_IsListed_AndTheVerdictSaysSo()
    {
        await User.Open("R32.fluid.json", File.ReadAllBytes(Repository.Fixture("R32.fluid.json")));

        await Expect(User.Verdict).ToContainTextAsync("could not be checked");
        ILocator plausible = User.Page.Locator("#coverage section", new() { HasText = "only for plausibility" });
        await Expect(plausible).ToContainTextAsync("Viscosity");
        await Expect(plausible).ToContainTextAsync("That takes");
    }

    [BrowserFact]
    public async Task CheckValues_PastedFromASpreadsheet_AreHeldAgainstTheFile()
    {
        string pasted = File.ReadAllText(PapersTable).Replace(',', '\t');
        ILocator table = User.Page.Locator("#check-values");
        await User.Open("C4F10.FLD", C4F10);
        await Expect(User.Page.Locator("#coverage")).ToContainTextAsync("Check values of p and cv would show it.");
        await User.Page.GetByText("Check values from a paper").ClickAsync();

        await table.FillAsync(pasted);
        await Expect(User.Page.Locator("#coverage")).ToContainTextAsync("Held against the check values");
        await Expect(User.Verdict).ToHaveTextAsync("Nothing wrong");

        await table.FillAsync(pasted.Replace("226.8389", "226.8489", StringComparison.Ordinal));
        await Expect(User.Findings.First).ToContainTextAsync("check values, line 4");
        await Expect(User.Verdict).ToHaveTextAsync("1 error");

        await table.FillAsync("no table");
        await Expect(User.Verdict).ToContainTextAsync("error");
        await User.Button("Clear").ClickAsync();
        await Expect(User.Verdict).ToHaveTextAsync("Nothing wrong");
    }

    [BrowserFact]
    public async Task Number_UnderThePointerOrTheCursor_IsNamed()
    {
        await User.Open("C4F10.FLD", C4F10);

        await User.Select("-1.366");
        await User.InEditor("-1.803").HoverAsync();

        await Expect(User.Page.Locator(".monaco-hover strong")).ToHaveTextAsync("η of term 11");
        await Expect(User.Page.Locator("#meaning")).ToHaveTextAsync("β of term 11 · equation of state FEQ");
    }

    private static string PapersTable => Repository.Fixture("checks/C4F10.csv");
}
