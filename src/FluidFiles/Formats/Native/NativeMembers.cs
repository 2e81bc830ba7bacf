using System.Text.Json;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.Native;

/// <summary>Hands out the members of one object. In the end each must have been asked for: no key is skipped in silence.</summary>
internal sealed class NativeMembers(JsonSyntax node, ReadLog log)
{
    private readonly List<string> known = [];
    private readonly List<string> missing = [];

    public JsonSyntax? Take(string key, JsonValueKind kind, bool required = false)
    {
        known.Add(key);
        if (required && node[key] is null)
        {
            missing.Add(key);
        }

        return node[key].OfKind(kind, log);
    }

    /// <summary>A string that must be one of <paramref name="names"/>; null if it is absent or is not.</summary>
    public JsonSyntax? TakeName(string key, IReadOnlyCollection<string> names, bool required)
    {
        JsonSyntax? value = Take(key, JsonValueKind.String, required);
        if (value is null || names.Contains(value.Text))
        {
            return value;
        }

        Report(() => JsonFaults.UnknownName(value, names), value.Span);
        return null;
    }

    /// <summary>False if the file is of another version, whose keys may mean anything, so that none of them is to be judged.</summary>
    public bool TakeVersion()
    {
        if (Take(NativeKeys.Format, JsonValueKind.Number, required: true) is not { Number: not NativeKeys.Version } version)
        {
            return true;
        }

        bool isNewer = version.Number > NativeKeys.Version;
        log.Report(isNewer ? NativeFaults.NewerVersion(version.Number) : NativeFaults.NoSuchVersion(version.Number), version.Span);
        return false;
    }

    /// <summary>The record's kind. Without it the other keys cannot be judged, so its faults are reported at once.</summary>
    public JsonSyntax? TakeKind(IReadOnlyCollection<string> kinds)
    {
        if (node[NativeKeys.Kind] is null)
        {
            Report(() => NativeFaults.NoKind(node, kinds), node.Head);
        }

        return TakeName(NativeKeys.Kind, kinds, required: false);
    }

    /// <summary>Reports the unknown keys, and those of the missing ones that no unknown key is a misspelling of.</summary>
    public void Finish()
    {
        foreach (JsonSyntax member in node.Children.Where(each => !known.Contains(each.Key) && !NativeKeys.IsRemark(each.Key)))
        {
            Report(() => Unknown(member), member.Head);
        }

        foreach (string key in missing)
        {
            Report(() => JsonFaults.MissingKey(node, key), node.Head);
        }
    }

    // Any two single letters are one typo apart, which says nothing unless it is the same letter.
    private static string? Guess(string typed, IEnumerable<string> keys) =>
        Wording.Nearest(typed, keys.Where(key => key.Length + typed.Length > 2 || key.Equals(typed, StringComparison.OrdinalIgnoreCase)));

    private Diagnostic Unknown(JsonSyntax member)
    {
        string? meant = Guess(member.Key, missing) ?? Guess(member.Key, known.Where(key => node[key] is null));
        missing.RemoveAll(key => key == meant);
        return NativeFaults.UnknownKey(member, meant, known);
    }

    // Wording a fault takes a search for its path, which is spared once no more faults are shown.
    private void Report(Func<Diagnostic> fault, TextSpan span)
    {
        node.MarkDamaged();
        if (log.ErrorCount <= Limits.Diagnostics)
        {
            log.Report(fault(), span);
        }
    }
}
