using FluidFiles.Diagnostics;

namespace FluidFiles.Formats.Json;

/// <summary>Tracks which keys of an object were asked for. Only when all have been can a misspelt key be told from a missing one.</summary>
internal sealed class JsonKeyLedger(JsonSyntax node)
{
    // Any two keys this short are one slip apart.
    private const int TooShortToGuess = 2;

    private readonly List<string> found = [];
    private readonly List<string> missing = [];
    private readonly List<string> absent = [];
    private bool isClosed;

    public JsonSyntax? Take(string key, bool required)
    {
        JsonSyntax? member = node[key];
        (member is not null ? found : required ? missing : absent).Add(key);
        return member;
    }

    public void Abandon() => isClosed = true;

    /// <summary>Reports the faults, once, and returns the members that were not asked for.</summary>
    public List<JsonSyntax> Close(ReadLog log)
    {
        List<JsonSyntax> unread = [];
        for (int i = 0; i < node.Children.Count && !isClosed; i++)
        {
            if (!found.Contains(node.Children[i].Key))
            {
                unread.Add(node.Children[i]);
            }
        }

        if (unread.Count > Limits.Terms)
        {
            log.Report(FileFaults.OverLimit("unknown keys in one object", Limits.Terms), node.Head);
            unread.Clear();
        }

        if (!isClosed && (missing.Count > 0 || (unread.Count > 0 && absent.Count > 0)))
        {
            Judge(unread, log);
        }

        isClosed = true;
        return unread;
    }

    private void Judge(List<JsonSyntax> unread, ReadLog log)
    {
        foreach (string key in missing.Distinct())
        {
            if (Wording.Nearest(key, unread.Select(member => member.Key)) is { } typed && node[typed] is { } member)
            {
                log.Report(JsonFaults.MisspeltKey(member, key), member.Head);
                unread.Remove(member);
            }
            else
            {
                log.Report(JsonFaults.MissingKey(node, key), node.Head);
            }
        }

        foreach (JsonSyntax member in unread)
        {
            if (Wording.Nearest(member.Key, absent) is { } key
                && (Math.Max(key.Length, member.Key.Length) > TooShortToGuess || key.Equals(member.Key, StringComparison.OrdinalIgnoreCase)))
            {
                log.Report(JsonFaults.DoubtfulKey(member, key), member.Head);
            }
        }
    }
}
