namespace FluidFiles.Documents;

/// <summary>Writes a file so that it holds either all of its old bytes or all of its new ones, whenever the process ends.</summary>
internal static class AtomicFile
{
    /// <summary>Fails early, and in plain words, where <see cref="Write"/> would.</summary>
    /// <exception cref="IOException">The path is a folder, lies in none, or is a file that may not be replaced.</exception>
    public static void CheckWritable(string path, bool overwrite)
    {
        if (IsDevice(path))
        {
            return;
        }

        string target = RealPath.Of(path);
        if (Directory.Exists(target))
        {
            throw new IOException($"'{path}' is a folder, not a file.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            string? named = Path.GetDirectoryName(path);
            bool isNamedMissing = !string.IsNullOrEmpty(named) && !Directory.Exists(named);
            throw new DirectoryNotFoundException($"There is no folder '{(isNamedMissing ? named : Path.GetDirectoryName(target))}'.");
        }

        if (!overwrite && File.Exists(target) && !IsDevice(target))
        {
            throw new IOException($"'{path}' exists already.");
        }
    }

    /// <summary>
    /// Writes beside the file, flushes to the disk, and renames. A link is followed, and permissions are kept. A device or a named pipe
    /// is written to as it is, since renaming would replace it with a file.
    /// </summary>
    public static void Write(string path, ReadOnlySpan<byte> bytes, bool overwrite, CancellationToken cancellation = default)
    {
        CheckWritable(path, overwrite);
        cancellation.ThrowIfCancellationRequested();
        string target = IsDevice(path) ? path : RealPath.Of(path);
        if (IsDevice(target))
        {
            File.WriteAllBytes(target, bytes);
            return;
        }

        using FileStream? pipe = OpenIfPipe(target);
        if (pipe is not null)
        {
            pipe.Write(bytes);
            return;
        }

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

    // The framework does not give a file's type. A pipe is a file of no length in which one cannot seek. Opening it waits for a reader.
    private static FileStream? OpenIfPipe(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: 0 })
        {
            return null;
        }

        FileStream stream = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (!stream.CanSeek)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd" && File.Exists(path);
}
