using FluidFiles.Documents;

namespace FluidFiles;

/// <summary>What came of one output of <see cref="FluidFile.ConvertFolder"/>.</summary>
public sealed class ConvertedFile
{
    internal ConvertedFile(string input, string output, IReadOnlyList<Diagnostic> diagnostics)
    {
        Input = input;
        Output = output;
        Diagnostics = diagnostics;
    }

    /// <summary>The path of the file that was read.</summary>
    public string Input { get; }

    /// <summary>The path of the file that was written, or was to be.</summary>
    public string Output { get; }

    /// <summary>The diagnostics of reading the input, and the report of converting it.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether the output was written, which it was unless a diagnostic is an error.</summary>
    public bool Succeeded => Diagnostics.All(each => each.Severity != Severity.Error);

    /// <summary>Whether it failed because a file could not be read or written, rather than for the content.</summary>
    public bool WasInaccessible => Diagnostics.Any(FolderConversion.IsInaccessible);
}
