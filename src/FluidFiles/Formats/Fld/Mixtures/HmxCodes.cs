namespace FluidFiles.Formats.Fld;

/// <summary>What the codes of an HMX.BNC stand for. NIST publishes no list: this one follows the header of its file of 2024.</summary>
internal static class HmxCodes
{
    public const int Length = 3;

    /// <summary>The reducing functions alone, with no departure function.</summary>
    public const string ReducingOnly = "XR0";

    public const string Linear = "LIN";

    public const string TillnerRoth = "TR1";

    public const string KunzWagnerPrefix = "KW";

    /// <summary>A row <c>GGi</c> holds the original values of GERG-2008, and uses the model <c>KWi</c>.</summary>
    public const string GergPrefix = "GG";

    public const string LemmonPrefix = "LJ";

    /// <summary>The prefix of the models that were added since REFPROP 10.</summary>
    public const string RecentPrefix = "B";

    public static bool IsKunzWagner(string code) => code == ReducingOnly || Has(code, KunzWagnerPrefix) || Has(code, RecentPrefix);

    public static bool IsGerg(string code) => Has(code, GergPrefix);

    public static bool IsLemmon(string code) => Has(code, LemmonPrefix);

    public static bool IsCriticalLine(string code) => Has(code, "TC") || Has(code, "VC");

    /// <summary>Whether the equation of state has no use for a row: critical lines, Peng-Robinson, surface tension and transport.</summary>
    public static bool IsAuxiliary(string code) =>
        IsCriticalLine(code) || Has(code, "PR") || Has(code, "ST") || (Has(code, "TR") && code != TillnerRoth);

    public static bool Has(string code, string prefix) => code.StartsWith(prefix, StringComparison.Ordinal);
}
