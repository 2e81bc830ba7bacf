using System.Text;
using System.Xml.Linq;
using Microsoft.Playwright;

namespace FluidFiles.Web.Tests;

public sealed class PrivacyTests(PageFixture fixture) : PageTest(fixture)
{
    private const string Markup = "<img src=x onerror=alert(1)><marquee>[a](b)";

    [BrowserFact]
    public async Task Markup_InANameAndInComments_IsShownAsText()
    {
        string text = C4F10
            .Replace("n-Perfluorobutane          !Short name", $"<marquee>x<img>   !{Markup}", StringComparison.Ordinal)
            .Replace("\r\nFEQ ", "\r\nFE<img>", StringComparison.Ordinal);
        ILocator madeFromMarkup = User.Page.Locator("marquee, img:not([alt]), .monaco-hover a");
        await User.Open($"{Markup}.FLD", text);

        await Expect(User.Page.Locator("#file-name")).ToHaveTextAsync($"{Markup}.FLD");
        await Expect(User.InEditor(Markup)).ToBeVisibleAsync();
        await User.Select("-1.366");
        await User.InEditor("-1.803").HoverAsync();
        await Expect(User.Page.Locator(".monaco-hover:visible")).ToContainTextAsync("FE<");
        await Expect(madeFromMarkup).ToHaveCountAsync(0);

        await User.ShowTab("Compare");
        await User.Choose($"{Markup}.json", Encoding.UTF8.GetBytes(C4F10), "#compare-other-file");
        await Expect(User.Output("compare")).ToContainTextAsync($"{Markup}.json");
        await Expect(User.Output("compare")).ToContainTextAsync("<marquee>x<img>");
        await Expect(madeFromMarkup).ToHaveCountAsync(0);

        await User.ShowTab("Plot");
        await User.Page.SelectOptionAsync("#plot-kind", "virial");
        XDocument svg = XDocument.Parse(Encoding.UTF8.GetString((await User.Download("Download SVG")).Content));
        Assert.Contains(svg.Descendants(), each => !each.HasElements && each.Value == "<marquee>x<img>: virial coefficients");

        await User.Replace(Coefficient, "<marquee>");
        await Expect(User.Output("plot")).ToContainTextAsync("'<marquee>'");
        await Expect(User.Page.Locator("#findings")).ToContainTextAsync("'<marquee>'");
        await Expect(madeFromMarkup).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task Policy_KeepsThePageAndItsWorkers_FromAnyOtherHost()
    {
        const string Send = "address => fetch(address, { mode: 'no-cors' }).then(() => 'sent', () => 'blocked')";
        using ScratchFolder folder = new();
        File.WriteAllText(folder.PathOf("index.html"), "<p>A page without a policy</p>");
        using StaticHost other = new(folder.Root);
        using StaticHost plain = new(folder.Root);
        string elsewhere = other.Address + "elsewhere";
        await using Visit visit = await Published.Open();

        Assert.Equal("blocked", await visit.Page.EvaluateAsync<string>(Send, elsewhere));
        Assert.NotEmpty(visit.Page.Workers);
        foreach (IWorker worker in visit.Page.Workers)
        {
            Assert.Equal("blocked", await worker.EvaluateAsync<string>(Send, elsewhere));
        }

        Assert.Empty(other.OtherRequests);

        // The same request from a page without the policy arrives, so it is the policy that stops it.
        await visit.Page.GotoAsync(plain.Address);
        Assert.Equal("sent", await visit.Page.EvaluateAsync<string>(Send, elsewhere));
        Assert.Single(other.OtherRequests);
    }
}
