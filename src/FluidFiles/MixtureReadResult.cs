using FluidFiles.Documents;

namespace FluidFiles;

/// <summary>What came of reading mixture files: all their diagnostics and, if none is an error, the document.</summary>
public sealed class MixtureReadResult
{
    internal MixtureReadResult(Diagnostic refusal)
        : this(refusal.File ?? "", [], [refusal], isFolder: false)
    {
    }

    internal MixtureReadResult(string name, IReadOnlyList<MixtureSource> files, IReadOnlyList<Diagnostic> diagnostics, bool isFolder)
    {
        Name = name;
        Files = files;
        Diagnostics = diagnostics;
        bool hasErrors = diagnostics.Any(each => each.Severity == Severity.Error);
        Document = hasErrors ? null : new MixtureDocument(name, files, diagnostics, isFolder);
    }

    /// <summary>The document, or null after an error.</summary>
    public MixtureDocument? Document { get; }

    /// <summary>The faults of syntax and structure, file by file in the order of the text. Reading does not judge the values.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal string Name { get; }

    /// <summary>The files that are text in a known format, with or without errors.</summary>
    internal IReadOnlyList<MixtureSource> Files { get; }

    internal static MixtureReadResult Join(string name, IReadOnlyList<MixtureReadResult> results, bool isFolder) =>
        new(name, [.. results.SelectMany(each => each.Files)], [.. results.SelectMany(each => each.Diagnostics)], isFolder);

    internal MixtureDocument DocumentOrThrow() => Document ?? throw new FluidFileException(Diagnostics);
}
