using FluidFiles.Validation.CheckTables;

namespace FluidFiles.Validation;

/// <summary>
/// The values that a publication prints for checking an implementation of its equation. It is safe to share between threads.
/// </summary>
/// <remarks>
/// The table is CSV with a header such as <c>T/K,rho/(mol/dm3),p/MPa,w/(m/s)</c>. T and rho fix a state unless a row starts with
/// T and p, and every other cell must be met to half a unit of its last digit. A column <c>fluid</c> says which fluid a row is for.
/// Columns of viscosity, conductivity and surface tension are held against the recommended models.
/// </remarks>
public sealed class CheckValues
{
    private CheckValues(string name, (List<CheckRow> Rows, List<Diagnostic> Remarks) read)
    {
        Name = name;
        Rows = read.Rows;
        Remarks = read.Remarks;
    }

    internal string Name { get; }

    internal IReadOnlyList<CheckRow> Rows { get; }

    /// <summary>What reading the table found, such as a column that is not checked.</summary>
    internal IReadOnlyList<Diagnostic> Remarks { get; }

    /// <summary>Reads a table from a file.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="FluidFileException">The table, or a row of it, cannot be read.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static CheckValues Load(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return Load(stream, path);
    }

    /// <summary>Reads a table from a stream, which stays open.</summary>
    /// <param name="stream">The table.</param>
    /// <param name="name">What diagnostics call it.</param>
    /// <exception cref="FluidFileException">The table, or a row of it, cannot be read.</exception>
    public static CheckValues Load(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return new CheckValues(name, CheckRowReader.Read(stream, name));
    }
}
