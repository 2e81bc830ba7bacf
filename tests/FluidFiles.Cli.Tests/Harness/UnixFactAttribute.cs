namespace FluidFiles.Cli.Tests.Harness;

/// <summary>A fact about signals or pipes, which shows as skipped on Windows.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows has no such signals." : null;
}
