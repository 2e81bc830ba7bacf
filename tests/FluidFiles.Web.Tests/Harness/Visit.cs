using System.Collections.Concurrent;
using System.Text;
using Microsoft.Playwright;

namespace FluidFiles.Web.Tests.Harness;

/// <summary>The page in one window, and what a user does there.</summary>
public sealed class Visit : IAsyncDisposable
{
    // Far beyond any wait on a busy machine. No test is about time.
    private const int PatienceInMilliseconds = 60_000;

    private readonly StaticHost host;
    private readonly ConcurrentQueue<string> mishaps = [];

    internal Visit(IPage page, StaticHost host)
    {
        this.host = host;
        Page = page;
        page.SetDefaultTimeout(PatienceInMilliseconds);
        Assertions.SetDefaultExpectTimeout(PatienceInMilliseconds);
        page.PageError += (_, error) => mishaps.Enqueue(error);
        page.Console += (_, message) => NoteViolation(message.Text);
        page.Request += (_, request) => NoteRequest(request.Url);
    }

    public IPage Page { get; }

    /// <summary>Errors of scripts, violations of the page's policy, and requests for anything but its own files.</summary>
    public IEnumerable<string> Mishaps => mishaps.Concat(host.OtherRequests);

    /// <summary>The verdict, once the check of the present text has ended.</summary>
    public ILocator Verdict => Page.Locator("#verdict[aria-busy=false]");

    public ILocator Findings => Page.Locator("#findings:not([inert]) li");

    public ILocator Notice => Page.Locator("#notice");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>A tool's result, once it is that of the present text.</summary>
    public ILocator Output(string tool) => Page.Locator($"#{tool}-output:not([inert])");

    /// <summary>A piece of the editor's text that is in view.</summary>
    public ILocator InEditor(string text) => Page.Locator(".view-line").GetByText(text).First;

    public Task ShowTab(string name) => Page.GetByRole(AriaRole.Tab, new() { Name = name, Exact = true }).ClickAsync();

    public Task Choose(string name, byte[] content, string input = "#file") =>
        Page.SetInputFilesAsync(input, new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = content });

    public Task Open(string name, string text) => Open(name, Encoding.UTF8.GetBytes(text));

    /// <summary>Chooses a file, and waits for its verdict.</summary>
    public async Task Open(string name, byte[] content)
    {
        await Choose(name, content);
        await Verdict.WaitForAsync();
    }

    /// <summary>Selects the first occurrence of a text in the editor, and moves the keyboard there.</summary>
    public Task Select(string text) => Page.EvaluateAsync(
        """
        text => {
          const editor = monaco.editor.getEditors()[0];
          const { range } = editor.getModel().findMatches(text, false, false, true, null, false, 1)[0];
          editor.setSelection(range);
          editor.revealRangeInCenter(range, monaco.editor.ScrollType.Immediate);
          editor.focus();
        }
        """,
        text);

    public async Task Replace(string text, string replacement)
    {
        await Select(text);
        await Page.Keyboard.InsertTextAsync(replacement);
    }

    public async Task<(string Name, byte[] Content)> Download(string button = "Download")
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();

    internal async Task Load()
    {
        await Page.GotoAsync(host.Address);
        await Page.Locator("body[data-state=ready]").WaitForAsync();
    }

    private void NoteViolation(string logged)
    {
        if (logged.Contains("Content Security Policy", StringComparison.Ordinal))
        {
            mishaps.Enqueue(logged);
        }
    }

    // A blob or a data address names something that is in the browser already.
    private void NoteRequest(string address)
    {
        string[] own = [host.Address, "blob:", "data:"];
        if (!own.Any(start => address.StartsWith(start, StringComparison.Ordinal)))
        {
            mishaps.Enqueue(address);
        }
    }
}
