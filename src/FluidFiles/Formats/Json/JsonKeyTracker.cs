using FluidFiles.Diagnostics;

namespace FluidFiles.Formats.Json;

/// <summary>Tracks which keys of an object were asked for. Only when all have been can a misspelt key be told from a missing one.</summary>
internal sealed class JsonKeyTracker(JsonSyntax node)
{
    // Any two keys this short are one typo apart.
    private const int TooShortToGuess = 2;

    // So many unknown keys are data, not typos.
    private const int MostToGuess = 50;

    private readonly List<string> found = [];
    private readonly List<string> missing = [];
    private readonly List<string> absent = [];
    private (string[] Keys, Func<JsonSyntax, List<string>, Diagnostic> Lacking)? expected;
    private bool isClosed;

    public JsonSyntax? Take(string key, bool required)
    {
        JsonSyntax? member = node[key];
        if (member is not null)
        {
            found.Add(key);
        }
        else if (required)
        {
            missing.Add(key);
        }
        else
        {
            absent.Add(key);
        }

        return member;
    }

    /// <inheritdoc cref="JsonObjectReader.Expect"/>
    public void Expect(string[] keys, Func<JsonSyntax, List<string>, Diagnostic> lacking) => expected = (keys, lacking);

    public void Abandon() => isClosed = true;

    /// <summary>Reports the faults, once, and returns the members that were not asked for.</summary>
    public List<JsonSyntax> Close(ReadLog log)
    {
        if (isClosed)
        {
            return [];
        }

        isClosed = true;
        List<JsonSyntax> unread = [];
        foreach (JsonSyntax member in node.Children)
        {
            if (!found.Contains(member.Key) && !member.IsComment)
            {
                unread.Add(member);
            }
        }

        if (unread.Count > Limits.Terms)
        {
            log.Report(FileFaults.OverLimit("unknown keys in one object", Limits.Terms), node.Head);
            return [];
        }

        ReportMissing(unread, log);
        ReportDoubtful(unread, log);
        return unread;
    }

    private static bool IsLikelyTypo(string typed, string near) =>
        Math.Max(typed.Length, near.Length) > TooShortToGuess || typed.Equals(near, StringComparison.OrdinalIgnoreCase);

    private void ReportMissing(List<JsonSyntax> unread, ReadLog log)
    {
        foreach (string key in missing)
        {
            if (!ReportIfMisspelt(key, unread, log))
            {
                log.Report(JsonFaults.MissingKey(node, key), node.Head);
            }
        }

        if (expected is var (keys, lacking))
        {
            List<string> lacked = [];
            foreach (string key in keys.Where(each => node[each] is null))
            {
                bool isMisspelt = ReportIfMisspelt(key, unread, log);
                if (!isMisspelt)
                {
                    lacked.Add(key);
                }
            }

            if (lacked.Count > 0)
            {
                log.Report(lacking(node, lacked), node.Head);
            }
        }
    }

    private bool ReportIfMisspelt(string key, List<JsonSyntax> unread, ReadLog log)
    {
        if (Wording.Nearest(key, unread.Select(member => member.Key)) is not { } typed || node[typed] is not { } member)
        {
            return false;
        }

        log.Report(JsonFaults.MisspeltKey(member, key), member.Head);
        unread.Remove(member);
        return true;
    }

    private void ReportDoubtful(List<JsonSyntax> unread, ReadLog log)
    {
        foreach (JsonSyntax member in unread.Count > MostToGuess ? [] : unread)
        {
            // A leading underscore marks a remark.
            if (!member.Key.StartsWith('_') && Wording.Nearest(member.Key, absent) is { } key && IsLikelyTypo(member.Key, key))
            {
                log.Report(JsonFaults.DoubtfulKey(member, key), member.Head);
            }
        }
    }
}
