namespace FluidFiles.Formats;

/// <summary>Numbers that a reader knows by their position alone, with the words that its messages have for them.</summary>
/// <param name="Numbers">Their places.</param>
/// <param name="Name">What they are, such as "numbers of terms".</param>
/// <param name="Part">Where they stand, such as "FEQ block".</param>
internal sealed record NamedRow(IReadOnlyList<TextSpan> Numbers, string Name, string Part);
