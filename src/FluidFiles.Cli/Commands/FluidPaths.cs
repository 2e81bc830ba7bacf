using FluidFiles.Documents;

namespace FluidFiles.Cli.Commands;

/// <summary>Paths on the command line that stand for fluid files.</summary>
internal static class FluidPaths
{
    /// <summary>The fluid files of a folder, or else the path itself.</summary>
    public static IReadOnlyList<string> Expand(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        string[] files = [.. FormatNames.FilesIn(path)];
        return files.Length > 0 ? files : throw new UsageException(ToolFaults.NoFluidFiles(path));
    }
}
