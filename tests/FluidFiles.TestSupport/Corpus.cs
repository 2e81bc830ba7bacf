using nietras.SeparatedValues;

namespace FluidFiles.TestSupport;

/// <summary>The public fluid files and the reference values, which live outside the repository.</summary>
public static class Corpus
{
    public const string Variable = "FLUIDFILES_CORPUS";

    private static string Root =>
        Environment.GetEnvironmentVariable(Variable) ?? throw new InvalidOperationException($"{Variable} is not set.");

    /// <summary>The full path of a file such as <c>fld/R152A.FLD</c>.</summary>
    public static string PathOf(string file) => Path.Combine(Root, "corpus", file);

    /// <summary>The full path of a file of measurements, such as <c>simulated/R32.csv</c>.</summary>
    public static string Measurements(string file) => Path.Combine(Root, "measurements", file);

    /// <summary>The files of the given folders, or of all, in the form that <see cref="PathOf"/> takes.</summary>
    public static IEnumerable<string> Files(params string[] folders) =>
        (folders.Length > 0 ? folders : ["fld", "coolprop-8", "coolprop-5", "converted"])
        .SelectMany(folder => Directory.EnumerateFiles(PathOf(folder)).Select(file => $"{folder}/{Path.GetFileName(file)}"))
        .Order(StringComparer.Ordinal);

    /// <summary>The rows of a table such as <c>fld-states.csv</c>.</summary>
    public static IReadOnlyList<ReferenceRow> Reference(string table)
    {
        using SepReader reader = Sep.New(',').Reader(options => options with { Unescape = true })
            .FromFile(Path.Combine(Root, "reference", table));
        List<ReferenceRow> rows = [];
        foreach (SepReader.Row row in reader)
        {
            Dictionary<string, string> cells = [];
            foreach (string column in reader.Header.ColNames)
            {
                cells[column] = row[column].ToString();
            }

            rows.Add(new ReferenceRow(cells));
        }

        return rows;
    }
}
