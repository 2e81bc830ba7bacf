namespace FluidFiles.Web.Tests;

/// <summary>A fact that shows as skipped without a browser.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = SkipReason;

    internal static string? SkipReason => Chromium.Find() is null ? $"No Chromium is on the path or in {Chromium.Variable}." : null;
}

/// <summary>A theory that shows as skipped without a browser.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = BrowserFactAttribute.SkipReason;
}
