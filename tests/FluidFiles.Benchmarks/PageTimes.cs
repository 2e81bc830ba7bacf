using System.Globalization;
using FluidFiles.Web.Tests.Harness;

namespace FluidFiles.Benchmarks;

/// <summary>Times the published page in Chromium, by the page's own clock, as a user would meet it.</summary>
internal static class PageTimes
{
    private const int Rounds = 5;

    // A user takes at least this long to find a file, and the page prepares itself meanwhile.
    private static readonly TimeSpan TimeToChoose = TimeSpan.FromSeconds(3);

    // A coefficient, an exponent, a Gaussian's width, a vibration and an ancillary; then JSON, and a long equation.
    private static readonly (string File, string Right, string Wrong)[] Slips =
    [
        ("C4F10.FLD", "-0.64918553", "-0.6418553"),
        ("C4F10.FLD", "2.65", "2.56"),
        ("C4F10.FLD", "-1.803", "-1.303"),
        ("C4F10.FLD", "810.0", "81.0"),
        ("C4F10.FLD", "4.5997", "-4.5997"),
        ("C4F10.json", "-0.64918553", "-0.6418553"),
        ("Water.fluid.json", "0.31802509345418", "0.3802509345418"),
    ];

    public static async Task Print(TextWriter output)
    {
        await using PublishedPage page = await PublishedPage.Start(isBuilt: false);
        List<(string Case, double Milliseconds)> times = [];
        for (int round = 0; round < Rounds; round++)
        {
            await using Visit visit = await page.Open();
            times.Add(("usable", await visit.Page.EvaluateAsync<double>("performance.getEntriesByName('ready')[0].startTime")));
            await visit.Page.EvaluateAsync(Stopwatch);
            await Task.Delay(TimeToChoose);
            await TimeSlips(visit, times);
            await TimeTyping(visit, times);
            await TimeEdits(visit, times, isLast: round == Rounds - 1);
        }

        output.WriteLine("case,median_ms,worst_ms");
        foreach (IGrouping<string, double> each in times.GroupBy(time => time.Case, time => time.Milliseconds))
        {
            double[] sorted = [.. each.Order()];
            output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{each.Key},{sorted[sorted.Length / 2]:F0},{sorted[^1]:F0}"));
        }
    }

    // Notes when the latest check was asked for, when it first showed a finding and when it ended, and the slowest answer to a key.
    private static string Stopwatch =>
        """
        () => {
          const verdict = document.querySelector("#verdict");
          const findings = document.querySelector("#findings");
          const start = () => (window.times = { start: performance.now() });
          addEventListener("change", start, { capture: true });
          monaco.editor.getEditors()[0].onDidChangeModelContent(start);
          new MutationObserver(() => {
            const elapsed = performance.now() - times.start;
            times.shown ??= findings.inert ? undefined : elapsed;
            times.ended ??= verdict.ariaBusy === "false" ? elapsed : undefined;
          }).observe(document.querySelector(".results"), { subtree: true, attributes: true });
          window.slowestKey = 0;
          new PerformanceObserver(list => list.getEntries()
            .filter(event => event.name.startsWith("key"))
            .forEach(event => (slowestKey = Math.max(slowestKey, event.duration)))
          ).observe({ type: "event", durationThreshold: 16 });
        }
        """;

    private static async Task<(double Shown, double Ended)> LatestCheck(Visit visit)
    {
        await visit.Verdict.WaitForAsync();
        double[] times = await visit.Page.EvaluateAsync<double[]>("[times.shown, times.ended]");
        return (times[0], times[1]);
    }

    private static async Task TimeSlips(Visit visit, List<(string, double)> times)
    {
        string sound = File.ReadAllText(Repository.Fixture("C4F10.FLD"));
        await visit.Open("C4F10.FLD", sound.Replace(Slips[0].Right, Slips[0].Wrong, StringComparison.Ordinal));
        times.Add(("slip named in the first file opened", (await LatestCheck(visit)).Ended));
        foreach ((string file, string right, string wrong) in Slips)
        {
            await visit.Open(file, File.ReadAllBytes(Repository.Fixture(file)));
            await visit.Replace(right, wrong);
            (double shown, double ended) = await LatestCheck(visit);
            await visit.Button("Apply repair").WaitForAsync();
            times.Add(("first findings after a slip", shown));
            times.Add(($"slip named: {wrong} in {file}", ended));
        }
    }

    // The pauses are long enough for each key to start a search, which the next one then cancels.
    private static async Task TimeTyping(Visit visit, List<(string, double)> times)
    {
        await visit.Open("C4F10.FLD", File.ReadAllBytes(Repository.Fixture("C4F10.FLD")));
        await visit.Select(Slips[0].Right);
        await visit.Page.Keyboard.TypeAsync(Slips[0].Right, new() { Delay = 400 });
        times.Add(("verdict after the last key of a number", (await LatestCheck(visit)).Ended));
        times.Add(("slowest key while searches run", await visit.Page.EvaluateAsync<double>("slowestKey")));
    }

    private static async Task TimeEdits(Visit visit, List<(string, double)> times, bool isLast)
    {
        foreach (string path in Directory.EnumerateFiles(Repository.Fixture("")).Where(path => Path.GetExtension(path) != ".md").Order())
        {
            string name = Path.GetFileName(path);
            bool isOfPaper = Repository.PaperFluids.Contains(Path.GetFileNameWithoutExtension(name));
            if (isOfPaper || isLast)
            {
                await visit.Open(name, File.ReadAllBytes(path));
                await visit.Select(" ");
                await visit.Page.Keyboard.InsertTextAsync("  ");
                string subject = isOfPaper ? "the papers' fluids" : name;
                times.Add(($"verdict after an edit: {subject}", (await LatestCheck(visit)).Ended));
            }
        }
    }
}
