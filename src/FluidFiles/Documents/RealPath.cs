namespace FluidFiles.Documents;

/// <summary>Finds the file that the operating system means by a path.</summary>
/// <remarks>
/// The framework removes each <c>..</c> together with the name before it. Unix instead goes to the parent of the folder that it has
/// reached, which is another one if that name, or any before it, was a symbolic link.
/// </remarks>
internal static class RealPath
{
    // The limit of Linux.
    private const int MostLinks = 40;

    /// <summary>The absolute path without links. The file itself need not exist.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string Of(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            FileInfo named = new(path);
            return (named.LinkTarget is null ? null : named.ResolveLinkTarget(returnFinalTarget: true))?.FullName ?? named.FullName;
        }

        Stack<string> remaining = [];
        string reached = Enter(path, Environment.CurrentDirectory, remaining);
        int links = 0;
        while (remaining.TryPop(out string? name))
        {
            string next = name == ".." ? Path.GetDirectoryName(reached) ?? reached : Path.Join(reached, name);
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                reached = next;
                continue;
            }

            links++;
            if (links > MostLinks)
            {
                throw new IOException($"'{path}' leads through a loop of symbolic links.");
            }

            reached = Enter(target, reached, remaining);
        }

        return reached;
    }

    // Puts the names of a path before those that remain, and returns the folder from which they start.
    private static string Enter(string path, string folder, Stack<string> remaining)
    {
        string[] names = path.Split('/');
        for (int i = names.Length - 1; i >= 0; i--)
        {
            if (names[i] is not ("" or "."))
            {
                remaining.Push(names[i]);
            }
        }

        return Path.IsPathRooted(path) ? "/" : folder;
    }
}
