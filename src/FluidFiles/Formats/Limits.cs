namespace FluidFiles.Formats;

/// <summary>Bounds that keep a damaged or hostile file from taking minutes or gigabytes. Each is far above any published file.</summary>
internal static class Limits
{
    public const int FileBytes = 64 * 1024 * 1024;

    /// <summary>Brackets inside brackets, in JSON.</summary>
    public const int Nesting = 64;

    /// <summary>Values in one JSON file.</summary>
    public const int JsonValues = 2_000_000;

    /// <summary>Lines in one FLD file.</summary>
    public const int FldLines = 200_000;

    /// <summary>Characters in one FLD line of numbers, not counting its comment.</summary>
    public const int FldRowLength = 2_000;

    /// <summary>Terms in one equation or correlation.</summary>
    public const int Terms = 10_000;

    /// <summary>Equations in one fluid.</summary>
    public const int Equations = 100;

    /// <summary>Pairs, departure functions or blends in one of CoolProp's mixture files.</summary>
    public const int Pairs = 50_000;

    /// <summary>Diagnostics from reading one file.</summary>
    public const int Diagnostics = 500;
}
