using System.Text;
using Microsoft.Playwright;

namespace FluidFiles.Web.Tests;

public sealed class FileTests(PageFixture fixture) : PageTest(fixture)
{
    private static readonly string WithAccent = C4F10.Replace("not in the paper", "à voir", StringComparison.Ordinal);

    [BrowserTheory]
    [InlineData("iso-8859-1", false, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\r\n")]
    public async Task Download_OfAnEditedFile_KeepsItsEncodingAndLineEnds(string encodingName, bool hasMark, string lineEnd)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        byte[] Bytes(string text) => [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))];
        await User.Open("mine.fld", Bytes(WithAccent));

        await User.Replace("Table 6.", "Table 6.\n?Geprüft");
        (string name, byte[] content) = await User.Download();

        Assert.Equal("mine.fld", name);
        Assert.Equal(Bytes(ReplaceFirst(WithAccent, "Table 6.", "Table 6.\n?Geprüft")), content);
    }

    [BrowserFact]
    public async Task Download_OfAFileWithMixedLineEnds_KeepsThatOfEachLine()
    {
        string mixed = C4F10.Replace("!Synonym\r\n", "!Synonym\n", StringComparison.Ordinal)
            .Replace("!Version number\r\n", "!Version number\r", StringComparison.Ordinal);
        await User.Open("mixed.FLD", mixed);

        await User.Select("!Synonym");
        await User.Page.Keyboard.PressAsync("Control+Shift+K");
        await User.Page.Keyboard.PressAsync("Control+Z");
        await User.Replace("!Full name", "!Full name\n!added");

        string expected = ReplaceFirst(mixed, "!Full name", "!Full name\r\n!added");
        Assert.Equal(expected, Encoding.UTF8.GetString((await User.Download()).Content));
    }

    [BrowserFact]
    public async Task Character_ThatTheEncodingLacks_IsReportedAndNeverReplaced()
    {
        await User.Open("mine.FLD", Encoding.Latin1.GetBytes(WithAccent));

        await User.Replace("voir", "η");
        await Expect(User.Findings.First).ToContainTextAsync("'η' cannot be saved in Windows-1252");
        await User.Button("Download").ClickAsync();
        (_, byte[] content) = await User.Download("Download as UTF-8");

        Assert.Equal(WithAccent.Replace("voir", "η", StringComparison.Ordinal), Encoding.UTF8.GetString(content));
    }

    [BrowserFact]
    public async Task File_OverTheLimitOrNotText_GetsTheLibrarysRefusal_AndTheOpenOneStays()
    {
        using ScratchFolder folder = new();
        using (FileStream huge = File.Create(folder.PathOf("huge.FLD")))
        {
            huge.SetLength((64 << 20) + 1);
        }

        File.WriteAllText(folder.PathOf("long.FLD"), C4F10 + string.Concat(Enumerable.Repeat("line\r\n", 200_000)));
        File.WriteAllBytes(folder.PathOf("picture.FLD"), [1, 2, 3, 0, 0, 4]);
        await User.Open("C4F10.FLD", C4F10);

        foreach (string path in Directory.GetFiles(folder.Root))
        {
            await User.Page.SetInputFilesAsync("#file", path);

            await Expect(User.Notice).ToContainTextAsync(Assert.Single(FluidFile.Read(path).Diagnostics).Message);
            await Expect(User.Verdict).ToHaveTextAsync("Nothing wrong");
            await Expect(User.Page.Locator("#file-name")).ToHaveTextAsync("C4F10.FLD");
        }
    }

    [BrowserFact]
    public async Task DroppedFile_ReplacesEditsThatWereNotDownloaded_WithAWayBack()
    {
        await User.Open("C4F10.FLD", C4F10);
        await User.Replace("Decafluorobutane", "Edited");
        IJSHandle dragged = await User.Page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'dropped.FLD')); return data; }", C4F10);

        await User.Page.Locator("#editor").DispatchEventAsync("drop", new { dataTransfer = dragged });
        await Expect(User.Page.Locator("#file-name")).ToHaveTextAsync("dropped.FLD");
        await User.Button("Go back").ClickAsync();

        Assert.Equal(ReplaceFirst(C4F10, "Decafluorobutane", "Edited"), Encoding.UTF8.GetString((await User.Download()).Content));
    }

    [BrowserFact]
    public async Task Edits_ThatWereSetAsideTwoFilesAgo_AreStillInTheMenu()
    {
        await User.Open("first.FLD", C4F10);
        await User.Replace("Decafluorobutane", "Edited");
        await User.Open("second.FLD", C4F10);
        await User.Open("third.FLD", C4F10);

        await User.Button("Start from").ClickAsync();
        await User.Button("first.FLD").ClickAsync();

        Assert.Equal(ReplaceFirst(C4F10, "Decafluorobutane", "Edited"), Encoding.UTF8.GetString((await User.Download()).Content));
    }

    [BrowserFact]
    public async Task Json_TypedOverAnFldFile_IsDownloadedAsJson()
    {
        await User.Open("mine.FLD", C4F10);

        await User.Select("Decafluorobutane");
        await User.Page.Keyboard.PressAsync("ControlOrMeta+A");
        await User.Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", FluidFile.Load("R1216-wagner").Text);
        await User.Page.Keyboard.PressAsync("ControlOrMeta+V");
        await Expect(User.Page.Locator("#file-facts")).ToContainTextAsync("FluidFiles JSON");

        Assert.Equal("mine.fluid.json", (await User.Download()).Name);
    }

    [BrowserFact]
    public async Task StartingFileAndShippedFluid_OpenFromTheMenu()
    {
        await User.Button("Start from").ClickAsync();
        await User.Button("REFPROP 10 FLD").ClickAsync();
        await Expect(User.Verdict).ToContainTextAsync("error");
        Assert.Equal(FluidFile.StartingFile(FluidFormat.Fld), Encoding.UTF8.GetString((await User.Download()).Content));

        await User.Button("Start from").ClickAsync();
        await User.Button("R1243ZF").ClickAsync();
        await Expect(User.Verdict).ToHaveTextAsync("Nothing wrong");
        Assert.Equal(File.ReadAllBytes(Repository.Fixture("R1243ZF.FLD")), (await User.Download()).Content);
    }

    private static string ReplaceFirst(string text, string old, string replacement)
    {
        int at = text.IndexOf(old, StringComparison.Ordinal);
        return text.Remove(at, old.Length).Insert(at, replacement);
    }
}
