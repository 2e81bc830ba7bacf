namespace FluidFiles.Documents;

/// <summary>Writes a file so that it holds either all of its old bytes or all of its new ones, whenever the process ends.</summary>
internal static class AtomicFile
{
    /// <summary>Fails early, and in plain words, where <see cref="Write"/> would.</summary>
    /// <exception cref="IOException">The path is a folder, lies in none, or is a file that may not be replaced.</exception>
    public static void CheckWritable(string path, bool overwrite)
    {
        if (Directory.Exists(path))
        {
            throw new IOException($"'{path}' is a folder, not a file.");
        }

        if (Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"There is no folder '{folder}'.");
        }

        if (!overwrite && File.Exists(path) && !IsDevice(path))
        {
            throw new IOException($"'{path}' exists already.");
        }
    }

    /// <summary>Writes beside the file, flushes to the disk, and renames. A link is followed, and permissions are kept.</summary>
    public static void Write(string path, ReadOnlySpan<byte> bytes, bool overwrite, CancellationToken cancellation = default)
    {
        CheckWritable(path, overwrite);
        cancellation.ThrowIfCancellationRequested();
        if (IsDevice(path))
        {
            File.WriteAllBytes(path, bytes);
            return;
        }

        FileInfo named = new(path);
        string target = (named.LinkTarget is null ? null : named.ResolveLinkTarget(returnFinalTarget: true))?.FullName ?? named.FullName;
        string temporary = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (FileStream stream = new(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            cancellation.ThrowIfCancellationRequested();
            File.Move(temporary, target, overwrite);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"'{path}' cannot be written: {failure.Message.Replace(temporary, path, StringComparison.Ordinal)}",
                failure);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    // Renaming over /dev/null or /dev/stdout would replace the device itself.
    private static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd" && File.Exists(path);
}
