namespace FluidFiles.Formats.Json;

/// <summary>Tells what a text is meant to be without parsing it, so that a file with faults still goes to the right reader.</summary>
internal static class JsonDetection
{
    /// <summary>Whether a text without leading white space begins as JSON does, or with a comment that someone put before it.</summary>
    public static bool IsJson(ReadOnlySpan<char> text)
    {
        // The name of an ionic liquid, with which its file may begin, starts with a bracket and a letter.
        if (text is ['[', char next, ..] && char.IsLetter(next))
        {
            return false;
        }

        return text is ['{' or '[', ..] or ['/', '/' or '*', ..];
    }

    /// <summary>Whether any object has a key. Inside a string the quotes would be escaped, so plain quotes and a colon mark one.</summary>
    public static bool HasKey(ReadOnlySpan<char> text, string key)
    {
        string quoted = $"\"{key}\"";
        for (int at = text.IndexOf(quoted); at >= 0; at = text.IndexOf(quoted))
        {
            text = text[(at + quoted.Length)..];
            if (text.TrimStart() is [':', ..])
            {
                return true;
            }
        }

        return false;
    }
}
