namespace FluidFiles.Formats.CoolProp;

/// <summary>The values that files hold where CoolProp demands one and none is known.</summary>
internal static class Placeholders
{
    /// <summary>What is written for an unknown number.</summary>
    public const double Number = -1;

    // Far above any pressure in Pa for which there is an equation, and so above every other quantity.
    private const double Huge = 1e13;
    private const double FewestNines = 999999;

    /// <summary>Whether a number is −1, huge, or a long row of nines.</summary>
    public static bool Is(double value)
    {
        double size = Math.Abs(value);
        return value == Number || size >= Huge || (size >= FewestNines && size + 1 == Math.Pow(10, Math.Round(Math.Log10(size))));
    }

    /// <summary>A quantity that cannot be zero; null if it is unknown.</summary>
    public static double? Known(double? value) => value is { } number && number != 0 && !Is(number) ? number : null;

    /// <summary>Null for empty text, question marks, N/A and UNKNOWN.</summary>
    public static string? Known(string? text) => text is null or "N/A" or "UNKNOWN" || !text.AsSpan().ContainsAnyExcept('?') ? null : text;
}
