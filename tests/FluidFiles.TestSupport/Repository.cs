namespace FluidFiles.TestSupport;

/// <summary>The files of the checkout under test.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The fluids that ship in both formats.</summary>
    public static IReadOnlyList<string> PaperFluids { get; } = ["C4F10", "C5F12", "C6F14", "R1243ZF"];

    public static string Fixture(string name) => Path.Combine(Root, "fixtures", name);

    private static string FindRoot()
    {
        DirectoryInfo? folder = new(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "FluidFiles.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new DirectoryNotFoundException("The tests run from inside a checkout.");
    }
}
