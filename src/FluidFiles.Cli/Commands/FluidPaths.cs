using FluidFiles.Documents;

namespace FluidFiles.Cli.Commands;

/// <summary>Paths on the command line that stand for fluid files.</summary>
internal static class FluidPaths
{
    /// <summary>The fluid and mixture files of a folder, or else the path itself.</summary>
    public static IReadOnlyList<string> Expand(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        string[] files = [.. FilesIn(path)];
        return files.Length > 0 ? files : throw new UsageException(ToolFaults.NoFluidFiles(path));
    }

    /// <summary>The fluid and mixture files of a folder, without the schema that CoolProp keeps beside its departure functions.</summary>
    public static IEnumerable<string> FilesIn(string folder) => FormatNames.FilesIn(folder)
        .Union(Directory.EnumerateFiles(folder).Where(path => MixtureFormatTable.OfName(path) is not null))
        .Where(path => Path.GetFileName(path) != "mixture_departure_functions_schema.json")
        .Order(StringComparer.Ordinal);
}
