using System.Text;
using Microsoft.Playwright;

namespace FluidFiles.Web.Tests;

public sealed class AccessTests(PageFixture fixture) : PageTest(fixture)
{
    private const int MostTabStops = 30;

    [BrowserFact]
    public async Task PastedText_InANarrowWindow_IsMendedAndConvertedByKeyboardAlone()
    {
        await using Visit visit = await Published.Open(width: 360, height: 700);
        IKeyboard keyboard = visit.Page.Keyboard;
        string fromAPaper = C4F10.ReplaceLineEndings("\n").Replace("-0.76128126", "−0.76128126", StringComparison.Ordinal);
        await visit.Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", fromAPaper);

        await TabTo(visit, visit.Page.GetByRole(AriaRole.Textbox, new() { Name = "The text of the fluid file" }));
        await keyboard.PressAsync("ControlOrMeta+V");
        await Expect(visit.Verdict).ToHaveTextAsync("1 error");
        await AssertNoSidewaysScrolling(visit);

        await TabTo(visit, visit.Button("Apply repair"));
        await keyboard.PressAsync("Enter");
        await Expect(visit.Verdict).ToHaveTextAsync("Nothing wrong");

        await TabTo(visit, visit.Page.GetByRole(AriaRole.Tab, new() { Name = "Check" }));
        await keyboard.PressAsync("ArrowRight");
        await Expect(visit.Output("convert")).ToContainTextAsync("No losses");
        await AssertNoSidewaysScrolling(visit);
        await TabTo(visit, visit.Button("Download n-Perfluorobutane.json"));
        IDownload converted = await visit.Page.RunAndWaitForDownloadAsync(() => keyboard.PressAsync("Enter"));

        State state = FluidFile.Load(await converted.PathAsync()).Fluid.CreateEvaluator().AtTemperatureAndDensity(360, 5200);
        (string name, byte[] pasted) = await visit.Download();
        Close.ToPrintedDigit("226.8389", state.SpeedOfSound);
        Assert.Equal(("n-Perfluorobutane.FLD", C4F10), (name, Encoding.UTF8.GetString(pasted)));
        Assert.Empty(visit.Mishaps);
    }

    private static async Task TabTo(Visit visit, ILocator target)
    {
        for (int stop = 0; stop < MostTabStops; stop++)
        {
            await visit.Page.Keyboard.PressAsync("Tab");
            if (await target.EvaluateAsync<bool>("element => element === document.activeElement"))
            {
                return;
            }
        }

        Assert.Fail($"The Tab key does not reach {target}.");
    }

    private static async Task AssertNoSidewaysScrolling(Visit visit) =>
        Assert.Equal(0, await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
}
