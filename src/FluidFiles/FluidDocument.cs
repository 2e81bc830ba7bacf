using FluidFiles.Formats;

namespace FluidFiles;

/// <summary>
/// A fluid file as it was read: its meaning, and its text with every comment, spelling and block. Saved in its own format it gives the
/// same bytes, apart from what was edited. Immutable.
/// </summary>
public sealed class FluidDocument
{
    internal FluidDocument(SourceText source, ParsedFile parsed, FluidFormat format, IReadOnlyList<Diagnostic> diagnostics)
    {
        Source = source;
        Parsed = parsed;
        Format = format;
        Diagnostics = diagnostics;
        Fluids = [.. parsed.Fluids.Select(each => each.Fluid)];
    }

    /// <summary>The fluid; of a file with several, the first.</summary>
    public Fluid Fluid => Fluids[0];

    /// <summary>All the fluids. Only CoolProp's format can hold more than one.</summary>
    public IReadOnlyList<Fluid> Fluids { get; private init; }

    /// <summary>The format, as found from the content.</summary>
    public FluidFormat Format { get; }

    /// <summary>The path or name under which the file was read.</summary>
    public string Name => Source.Name;

    /// <summary>The decoded text as it was read, without any edit or byte-order mark. Spans and repairs refer to it.</summary>
    public string Text => Source.Text;

    /// <summary>The name of the text's encoding, such as <c>UTF-8</c> or <c>Windows-1252</c>, as found from the content.</summary>
    public string EncodingName => Source.Encoding.Name;

    /// <summary>The warnings and notes from reading.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal SourceText Source { get; }

    /// <summary>The text's own syntax and meaning, without the edits.</summary>
    internal ParsedFile Parsed { get; }

    /// <summary>Returns the document with one of its fluids edited.</summary>
    /// <param name="edited">The fluid as it is to be.</param>
    /// <param name="index">Its position in <see cref="Fluids"/>.</param>
    public FluidDocument WithFluid(Fluid edited, int index = 0)
    {
        ArgumentNullException.ThrowIfNull(edited);
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Fluids.Count);
        return new FluidDocument(Source, Parsed, Format, Diagnostics)
        {
            Fluids = [.. Fluids.Select((each, i) => i == index ? edited : each)],
        };
    }

    /// <summary>
    /// Finds the equation that stands at a position in the file. Its index in <see cref="Fluid.Equations"/> differs from that position
    /// where the recommended equation is not the file's first.
    /// </summary>
    /// <param name="position">The position in the file as it was read, counted from 0.</param>
    /// <param name="fluid">The fluid's position in <see cref="Fluids"/>.</param>
    /// <returns>The index in <see cref="Fluid.Equations"/>.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The file has no such fluid, or the fluid no such equation.</exception>
    public int EquationIndexAt(int position, int fluid = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(fluid);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(fluid, Fluids.Count);
        ParsedFluid parsed = Parsed.Fluids[fluid];
        int count = parsed.Fluid.Equations.Count;
        ArgumentOutOfRangeException.ThrowIfNegative(position);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(position, count);
        IEnumerable<int> inFileOrder = Enumerable.Range(0, count).OrderBy(i => parsed.Map.Find($"equations[{i}]")?.Span.Start);
        return inFileOrder.ElementAt(position);
    }

    /// <summary>Places a diagnostic that has no file yet at the text of its subject.</summary>
    internal Diagnostic Place(Diagnostic diagnostic, int fluid = 0)
    {
        if (diagnostic.File is not null)
        {
            return diagnostic;
        }

        TextSpan? span = diagnostic.Subject is { } subject ? Parsed.Fluids[fluid].Map.Nearest(subject) : null;
        return Source.Place(diagnostic, span);
    }
}
