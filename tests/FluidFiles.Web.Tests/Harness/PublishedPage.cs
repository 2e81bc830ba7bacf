using System.Diagnostics;
using System.Reflection;
using Microsoft.Playwright;

namespace FluidFiles.Web.Tests.Harness;

/// <summary>The page as <c>dotnet publish</c> gives it, on a static host, with a browser to open it.</summary>
public sealed class PublishedPage : IAsyncDisposable
{
    private readonly ScratchFolder folder;
    private readonly IPlaywright playwright;
    private readonly IBrowser browser;

    private PublishedPage(ScratchFolder folder, IPlaywright playwright, IBrowser browser)
    {
        this.folder = folder;
        this.playwright = playwright;
        this.browser = browser;
        Host = new StaticHost(folder.PathOf("wwwroot"));
    }

    public StaticHost Host { get; }

    /// <param name="isBuilt">Whether the page has been built in the caller's configuration, as it has for the tests.</param>
    public static async Task<PublishedPage> Start(bool isBuilt)
    {
        string executable = Chromium.Find() ?? throw new FileNotFoundException($"Install Chromium, or name it in {Chromium.Variable}.");
        ScratchFolder folder = new();
        await Publish(folder.Root, isBuilt);
        IPlaywright playwright = await Playwright.CreateAsync();
        return new PublishedPage(folder, playwright, await playwright.Chromium.LaunchAsync(new() { ExecutablePath = executable }));
    }

    /// <summary>Opens the page in a new profile, whose cache is empty, and waits until it can be used.</summary>
    public async Task<Visit> Open(int width = 1280, int height = 800)
    {
        IBrowserContext context = await browser.NewContextAsync(new()
        {
            ViewportSize = new() { Width = width, Height = height },
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        Visit visit = new(await context.NewPageAsync(), Host);
        await visit.Load();
        return visit;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        Host.Dispose();
        folder.Dispose();
    }

    private static async Task Publish(string output, bool isBuilt)
    {
        string project = Path.Combine(Repository.Root, "src", "FluidFiles.Web");
        string configuration = $"{typeof(PublishedPage).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()?.Configuration}";
        string[] arguments = ["publish", project, "--configuration", configuration, "--output", output, "--disable-build-servers"];
        using Process process = new();
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        process.StartInfo = new(dotnet, isBuilt ? [.. arguments, "--no-build"] : arguments) { RedirectStandardOutput = true };
        process.Start();
        string log = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"The page could not be published.\n{log}");
        }
    }
}
