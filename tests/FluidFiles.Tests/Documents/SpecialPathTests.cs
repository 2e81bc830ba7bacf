using System.Diagnostics;

namespace FluidFiles.Tests.Documents;

public sealed class SpecialPathTests : IDisposable
{
    private static readonly FluidDocument Butane = FluidFile.Load(Repository.Fixture("C4F10.FLD"));
    private static readonly SaveOptions Force = new() { Format = FluidFormat.Fld, Overwrite = true };

    private readonly ScratchFolder folder = new();

    // "short" leads to "real/deep", so its parent is "real", where the framework would take the scratch folder.
    [UnixFact]
    public void Save_ThroughALinkWithTwoDots_WritesTheFileThatTheSystemMeans()
    {
        Directory.CreateDirectory(folder.PathOf("real/deep"));
        Directory.CreateSymbolicLink(folder.PathOf("short"), "real/deep");
        File.CreateSymbolicLink(folder.PathOf("real/deep/link.FLD"), "../target.FLD");
        File.WriteAllText(folder.PathOf("target.FLD"), "a bystander");

        foreach (string path in (string[])["short/link.FLD", "short/../target.FLD"])
        {
            File.WriteAllText(folder.PathOf("real/target.FLD"), "old");
            FluidFile.Save(Butane, folder.PathOf(path), Force);

            Assert.Equal(Butane.Text, File.ReadAllText(folder.PathOf("real/target.FLD")));
            Assert.Equal("a bystander", File.ReadAllText(folder.PathOf("target.FLD")));
        }
    }

    [UnixFact]
    public void Save_ThroughALoopOfLinks_Fails()
    {
        File.CreateSymbolicLink(folder.PathOf("loop.FLD"), "loop.FLD");
        Assert.Throws<IOException>(() => FluidFile.Save(Butane, folder.PathOf("loop.FLD"), Force));
    }

    [UnixFact]
    public async Task Save_ToANamedPipe_WritesIntoItAndLeavesItThere()
    {
        string pipe = folder.PathOf("pipe");
        using Process maker = Process.Start("mkfifo", [pipe]);
        await maker.WaitForExitAsync();
        Task<string> reader = Task.Run(() =>
        {
            using StreamReader text = new(new FileStream(pipe, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            return text.ReadToEnd();
        });

        FluidFile.Save(Butane, pipe, Force);

        Assert.Equal(Butane.Text, await reader.WaitAsync(TimeSpan.FromMinutes(1)));
        Assert.Equal(0, new FileInfo(pipe).Length);
    }

    public void Dispose() => folder.Dispose();

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() =>
            Skip = OperatingSystem.IsWindows() ? "Windows resolves paths otherwise, and has no such pipes." : null;
    }
}
