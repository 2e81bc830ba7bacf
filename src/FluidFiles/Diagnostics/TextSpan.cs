namespace FluidFiles;

/// <summary>A range of a file's decoded text, such as <see cref="ReadResult.Text"/>, in UTF-16 code units.</summary>
/// <param name="Start">The offset of the first character, counted from 0.</param>
/// <param name="Length">The number of characters. It is 0 for a position between two characters.</param>
public readonly record struct TextSpan(int Start, int Length)
{
    /// <summary>The offset just after the last character.</summary>
    public int End => Start + Length;

    internal static TextSpan Between(int start, int end) => new(start, end - start);

    internal bool Contains(int offset) => offset >= Start && offset < End;
}
