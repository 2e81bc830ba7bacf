namespace FluidFiles.Diagnostics;

/// <summary>A stretch of a file's decoded text, in UTF-16 code units.</summary>
internal readonly record struct TextSpan(int Start, int Length)
{
    public int End => Start + Length;

    public static TextSpan Between(int start, int end) => new(start, end - start);
}
