namespace FluidFiles.Validation.Culprits;

/// <summary>A kind of mistake in typing a file.</summary>
/// <param name="Name">The mistake, as a message names it.</param>
/// <param name="Cost">
/// The decimal logarithm of the odds against one given repair of this kind. A kind that offers many repairs fits by chance
/// more often, so it needs that much more evidence.
/// </param>
internal sealed record Slip(string Name, double Cost)
{
    public static Slip Sign { get; } = new("a wrong sign", 0);

    public static Slip DecimalPlace { get; } = new("a factor of ten", 0.3);

    public static Slip PowerOfTen { get; } = new("a wrong power of ten", 1);

    public static Slip Transposition { get; } = new("two transposed digits", 1);

    public static Slip ExtraDigit { get; } = new("a doubled or surplus digit", 1);

    public static Slip LostDigit { get; } = new("a lost digit", 2);

    public static Slip WrongDigit { get; } = new("a wrong digit", 2);

    public static Slip Swap { get; } = new("two swapped values", 1);

    /// <summary>Any other value, solved for. The check that it is solved from is no evidence for it.</summary>
    public static Slip WrongValue { get; } = new("a wrong value", 2);
}
