namespace FluidFiles.Formats.CoolProp;

/// <summary>The lists of terms in CoolProp's viscosity models.</summary>
internal static class ViscosityColumns
{
    public static TermColumns Dilute { get; } = TermColumns.Of("a", "t");

    public static TermColumns SecondVirial { get; } = TermColumns.Of("b", "t");

    public static TermColumns Empirical { get; } = TermColumns.Of("n", "t", "d");

    public static TermColumns Polynomial { get; } =
        new(new Column("a", "n"), new("t1", "t", IsNegated: true), new("d1", "d"), new("gamma", "g", IsNegated: true), new("l", "l"));

    public static TermColumns FreeVolume { get; } = TermColumns.Of("f", "t2", "d2");

    public static TermColumns ClosePacked { get; } = TermColumns.Of("g", "h", inverse: true);

    public static TermColumns ClosePackedDenominator { get; } = TermColumns.Of("p", "q", inverse: true);
}
