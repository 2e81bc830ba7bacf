namespace FluidFiles.Validation.TypoSearch;

/// <summary>A kind of mistake in typing a number.</summary>
/// <remarks>
/// A kind that offers many repairs fits by chance more often, so it is penalized by about the decimal logarithm of their number. A token
/// has one other sign and two neighbouring powers of ten. With ten digits it has about ten transpositions, surplus digits or partners
/// for a swap, and about a hundred ways to insert or to change a digit. These are rounded counts, not measured rates of human error.
/// </remarks>
/// <param name="Name">The mistake, as a message names it.</param>
/// <param name="Penalty">What is taken off the <see cref="RepairScore"/> of a repair of this kind, in decimal digits.</param>
internal sealed record TypoKind(string Name, double Penalty)
{
    public static TypoKind Sign { get; } = new("a wrong sign", 0);

    public static TypoKind DecimalPlace { get; } = new("a factor of ten", 0.3);

    public static TypoKind PowerOfTen { get; } = new("a wrong power of ten", 1);

    public static TypoKind Transposition { get; } = new("two transposed digits", 1);

    public static TypoKind ExtraDigit { get; } = new("a doubled or surplus digit", 1);

    public static TypoKind LostDigit { get; } = new("a lost digit", 2);

    public static TypoKind WrongDigit { get; } = new("a wrong digit", 2);

    public static TypoKind Swap { get; } = new("two swapped values", 1);

    public static TypoKind SplitNumber { get; } = new("a blank within one number", 1);

    public static TypoKind DoubledNumber { get; } = new("one number twice", 1);

    /// <summary>Any other value. It is solved for, so the check that it is solved from does not count in its favour.</summary>
    public static TypoKind WrongValue { get; } = new("a wrong value", 2) { SolvedNumbers = 1 };

    public static TypoKind ColumnSign { get; } = new("a column with the wrong sign", 0.3) { IsOfColumns = true };

    public static TypoKind SwappedColumns { get; } = new("two swapped columns", 1) { IsOfColumns = true };

    /// <summary>How many numbers the repair solves for. As many checks are then met by construction.</summary>
    public int SolvedNumbers { get; init; }

    public bool IsOfColumns { get; private init; }
}
