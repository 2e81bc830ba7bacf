using FluidFiles.Validation.CheckTables;
using FluidFiles.Validation.Correlations;
using FluidFiles.Validation.Identity;
using FluidFiles.Validation.Physics;
using FluidFiles.Validation.Schemas;
using FluidFiles.Validation.Text;

namespace FluidFiles.Validation;

/// <summary>Finds the faults of a fluid file by its structure and its physics, and says how to mend them.</summary>
/// <remarks>An error means that the file cannot be used as meant. Several files can be validated at once, on different threads.</remarks>
public static class FluidValidator
{
    // The reader can make up for a wrongly scaled cp0, and only warns. CoolProp, which the file is for, cannot.
    private const string WronglyScaled = "FF2106";

    /// <summary>Validates a file.</summary>
    /// <param name="path">The file, or the name of a fluid that ships with the library.</param>
    /// <param name="options">What else the file is held against.</param>
    /// <returns>All that was found, in the order of the text. Faulty content never throws.</returns>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static IReadOnlyList<Diagnostic> Validate(string path, ValidationOptions? options = null)
    {
        ReadResult read = FluidFile.Read(path);
        options ??= new ValidationOptions();
        FluidFolders? beside = File.Exists(path) && Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder ? new(folder) : null;
        return Validate(read, options with { ReferenceFluids = options.ReferenceFluids ?? beside });
    }

    /// <summary>Validates the file in a stream, which stays open.</summary>
    /// <param name="stream">The file.</param>
    /// <param name="name">What diagnostics call it.</param>
    /// <param name="options">What else the file is held against.</param>
    /// <returns>All that was found, in the order of the text. Faulty content never throws.</returns>
    public static IReadOnlyList<Diagnostic> Validate(Stream stream, string name, ValidationOptions? options = null) =>
        Validate(FluidFile.Read(stream, name), options);

    /// <summary>
    /// Makes the repairs that are certain, such as pasted characters and line ends, and leaves every other byte as it is.
    /// </summary>
    /// <param name="path">The file. It is replaced in one step, and only if there is something to repair.</param>
    /// <returns>One entry for each repair. No number is ever changed: validate the file afterwards for what is left.</returns>
    /// <exception cref="IOException">The file cannot be opened or written.</exception>
    public static IReadOnlyList<Diagnostic> Fix(string path) => Fixer.Fix(path);

    internal static IReadOnlyList<Diagnostic> Validate(ReadResult read, ValidationOptions? options)
    {
        options ??= new ValidationOptions();
        if (read is not { Source: { } source, Parsed: { } parsed, Format: { } format })
        {
            return read.Diagnostics;
        }

        IEnumerable<Diagnostic> all =
        [
            .. read.Diagnostics.Select(each => each.Code == WronglyScaled ? each with { Severity = Severity.Error } : each),
            .. TextChecks.Run(source, read),
            .. SchemaCheck.Run(source, parsed, format, read.Diagnostics),
            .. parsed.Fluids.SelectMany((_, i) => Examine(new Dossier(source, parsed, i, options.Cancellation), options)),
            .. options.CheckValues?.Remarks ?? [],
        ];
        return [.. all.Distinct().OrderBy(each => (each.File != source.Name, each.Line ?? int.MaxValue, each.Column))];
    }

    private static IEnumerable<Diagnostic> Examine(Dossier file, ValidationOptions options)
    {
        List<Diagnostic> found = [.. IdentityChecks.Run(file.Fluid), .. LimitChecks.Run(file)];
        CheckTable? table = options.CheckValues is { } values ? new CheckTable(values, file.Fluid.Identity, file.Source.Name) : null;
        found.AddRange(table is null ? [] : [table.Tally(file.Fluid)]);
        bool isMainSound = true;
        for (int i = 0; i < file.Fluid.Equations.Count; i++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            (List<Diagnostic> diagnostics, file, bool isSound) = EquationAudit.Run(file, i, i == 0 ? table : null);
            found.AddRange(diagnostics);
            isMainSound &= isSound || i > 0;
        }

        // Correlations are evaluated at the equation's states, so a broken equation would put the blame on them.
        found.AddRange(isMainSound ? CorrelationChecks.Check(file.Fluid, options.ReferenceFluids) : []);
        return found.Select(file.Place);
    }
}
