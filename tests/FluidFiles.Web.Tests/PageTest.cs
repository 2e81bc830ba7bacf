namespace FluidFiles.Web.Tests;

/// <summary>One published page and one open window for all tests, since each start takes seconds.</summary>
public sealed class PageFixture : IAsyncLifetime
{
    private PublishedPage? published;
    private Visit? window;

    public PublishedPage Published => published ?? throw new InvalidOperationException("There is no browser.");

    public Visit Window => window ?? throw new InvalidOperationException("There is no browser.");

    public async Task InitializeAsync()
    {
        if (Chromium.Find() is not null)
        {
            published = await PublishedPage.Start(isBuilt: true);
            window = await published.Open();
        }
    }

    public async Task DisposeAsync()
    {
        if (published is not null)
        {
            await published.DisposeAsync();
        }
    }
}

[CollectionDefinition(nameof(SharedPage))]
public sealed class SharedPage : ICollectionFixture<PageFixture>;

/// <summary>A test in the shared window. Each ends by showing that no script failed and that nothing left the page.</summary>
[Collection(nameof(SharedPage))]
public abstract class PageTest(PageFixture fixture) : IAsyncLifetime
{
    /// <summary>The coefficient of term 7 of Gao et al. (2021), and the same with a digit lost.</summary>
    protected const string Coefficient = "-0.64918553";
    protected const string WithLostDigit = "-0.6418553";

    protected static string C4F10 { get; } = File.ReadAllText(Repository.Fixture("C4F10.FLD"));

    protected PublishedPage Published => fixture.Published;

    protected Visit User => fixture.Window;

    public Task InitializeAsync() => User.ShowTab("Check");

    public Task DisposeAsync()
    {
        Assert.Empty(User.Mishaps);
        return Task.CompletedTask;
    }
}
