using FluidFiles.Conversion;
using FluidFiles.Formats;

namespace FluidFiles.Documents;

/// <summary>Gives a fluid all that a format requires, and removes and reports what it cannot hold. An error refuses the fluid.</summary>
internal delegate Fluid CompleteFluid(Fluid fluid, ICollection<Diagnostic> report, CancellationToken cancellation);

/// <summary>Puts an edited fluid into the form in which the file that gave <paramref name="original"/> would state it.</summary>
internal delegate Fluid RestateEdit(Fluid edited, Fluid original, ICollection<Diagnostic> report, CancellationToken cancellation);

/// <summary>Adds to a completed fluid the tables that a format's program keeps beside the equation, or removes them.</summary>
internal delegate Fluid AddTables(Fluid fluid, bool omit, ICollection<Diagnostic> report, CancellationToken cancellation);

/// <summary>The program that a format is meant for.</summary>
/// <param name="Name">Its name in messages.</param>
/// <param name="ExpectedEncoding">The encoding that it expects, in words.</param>
/// <param name="CanRead">Whether it can be expected to read an encoding.</param>
internal sealed record TargetProgram(string Name, string ExpectedEncoding, Func<TextEncoding, bool> CanRead);

/// <summary>All that the library, validation and the tool know about one format. <see cref="FormatTable"/> lists them.</summary>
internal sealed record FormatDescriptor
{
    public required FluidFormat Format { get; init; }

    /// <summary>The word by which a user chooses the format.</summary>
    public required string Name { get; init; }

    /// <summary>The extensions of its files, in any letter case. New files get the first.</summary>
    public required IReadOnlyList<string> Extensions { get; init; }

    /// <summary>Whether a text, which has no leading white space, is for this format's reader.</summary>
    public required Func<ReadOnlySpan<char>, bool> Recognizes { get; init; }

    public required Func<ReadLog, ParsedFile> Read { get; init; }

    /// <summary>Where several formats share one reader, whether a file that it has read is in this one.</summary>
    public Func<ParsedFile, bool> HasLayout { get; init; } = _ => true;

    public required CompleteFluid Complete { get; init; }

    public AddTables AddTables { get; init; } = (fluid, _, _, _) => fluid;

    /// <summary>Tells what <see cref="Complete"/> will make of correlations. Null for a format that holds them all.</summary>
    public CreateCorrelationTarget? CorrelationTarget { get; init; }

    public required RestateEdit RestateEdit { get; init; }

    /// <summary>Writes completed fluids. It is given exactly one, unless <see cref="HoldsSeveralFluids"/>.</summary>
    public required Func<IReadOnlyList<Fluid>, string> Write { get; init; }

    /// <summary>Whether a file that begins with this text is a list of fluids. Null for a format that holds only one.</summary>
    public Func<ReadOnlySpan<char>, bool>? StartsList { get; init; }

    public bool HoldsSeveralFluids => StartsList is not null;

    /// <summary>An older format whose files are valid in this one as they stand.</summary>
    public FluidFormat? Includes { get; init; }

    /// <summary>The encoding of new text that is not all ASCII. It is a function so that a code page is loaded only if needed.</summary>
    public Func<TextEncoding> NonAsciiEncoding { get; init; } = () => TextEncoding.PlainUtf8;

    /// <summary>Whether lines must end in CRLF.</summary>
    public bool NeedsCrLf { get; init; }

    /// <summary>Null where only FluidFiles reads the format.</summary>
    public TargetProgram? Program { get; init; }

    /// <summary>The name of its JSON schema in <c>schemas/</c>, without <c>.schema.json</c>; null if it has none.</summary>
    public string? Schema { get; init; }

    /// <summary>Gives the commented file that a user fills in from a paper.</summary>
    public required Func<string> StartingFile { get; init; }
}
