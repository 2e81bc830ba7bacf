namespace FluidFiles.Formats.Native;

/// <summary>The keys of the native format that are no fields of the model, and the spelling of choices.</summary>
internal static class NativeKeys
{
    /// <summary>The key that marks a native file. Its value is the version of the format.</summary>
    public const string Format = "fluidfiles";

    /// <summary>The newest version that this release reads, and the one that it writes.</summary>
    public const int Version = 1;

    public const string Kind = "kind";
    public const string Units = "units";

    /// <summary>Whether a member is for people or for editors, and means nothing to the reader.</summary>
    public static bool IsRemark(string key) => key.StartsWith("//", StringComparison.Ordinal) || key.StartsWith('_') || key == "$schema";

    /// <summary>The name of an enum's member with a small first letter.</summary>
    public static string NameOf(object choice) =>
        choice.ToString() is [char first, .. string rest] ? char.ToLowerInvariant(first) + rest : "";
}
