using System.Text;
using System.Text.RegularExpressions;

// A shell changes the process's current folder.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace FluidFiles.Cli.Tests.Harness;

/// <summary>Runs command lines in a scratch folder that holds a copy of <c>fixtures/</c>, and keeps a transcript.</summary>
internal sealed partial class Shell : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string previousFolder = Environment.CurrentDirectory;
    private readonly StringBuilder transcript = new();

    public Shell()
    {
        foreach (string file in Directory.EnumerateFiles(Repository.Fixture(""), "*", SearchOption.AllDirectories))
        {
            Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllBytes(file));
        }

        Environment.CurrentDirectory = folder.Root;
    }

    /// <summary>Whether the tool is told that a person is watching.</summary>
    public bool IsScreen { get; init; }

    /// <summary>Whether the tool runs in this process even where an installed one is named.</summary>
    public bool IsInProcess { get; init; }

    /// <summary>The environment that the tool sees.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>Each command so far, with its output, its standard error (led by <c>!</c>) and its exit status.</summary>
    public string Transcript => transcript.ToString();

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Read(string name) => File.ReadAllText(folder.PathOf(name));

    /// <summary>Copies a file, with one piece of its text replaced wherever it occurs.</summary>
    public void Edit(string source, string target, string old, string replacement)
    {
        string text = Read(source);
        Assert.Contains(old, text, StringComparison.Ordinal);
        Write(target, text.Replace(old, replacement, StringComparison.Ordinal));
    }

    /// <summary>Runs a line that begins with <c>fluidfiles</c>. It understands quotes, <c>&lt; file</c> and <c>&gt; file</c>.</summary>
    public Result Run(string line)
    {
        List<string> words = [.. Word().Matches(line).Select(word => string.Concat(word.Groups["text"].Captures))];
        Assert.Equal(Tool.Name, words[0]);
        string? source = TakeRedirection(words, "<");
        string? target = TakeRedirection(words, ">");
        using MemoryStream input = new(source is null ? [] : File.ReadAllBytes(source));
        using MemoryStream output = new();
        using MemoryStream error = new();
        Terminal terminal = new(() => input, output, error, IsScreen, IsScreen) { Environment = name => Variables.GetValueOrDefault(name) };
        int status = InstalledTool.Path is null || IsScreen || IsInProcess
            ? Tool.Run(words[1..], terminal)
            : InstalledTool.Run(words[1..], Variables, input, output, error);
        if (target is not null)
        {
            Write(target, output.ToArray());
        }

        Result result =
            new(status, target is null ? Encoding.UTF8.GetString(output.ToArray()) : "", Encoding.UTF8.GetString(error.ToArray()));
        transcript.Append("$ ").Append(line).Append('\n').Append(result.Steady()).Append('\n');
        return result;
    }

    /// <summary>Runs a line that must succeed, and returns its standard output.</summary>
    public string Succeed(string line)
    {
        Result result = Run(line);
        Assert.True(result.Status == 0, $"{line}\n{result.Steady()}");
        return result.Output;
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = previousFolder;
        folder.Dispose();
    }

    private static string? TakeRedirection(List<string> words, string mark)
    {
        int at = words.IndexOf(mark);
        string? file = at < 0 ? null : words[at + 1];
        words.RemoveRange(Math.Max(at, 0), at < 0 ? 0 : 2);
        return file;
    }

    [GeneratedRegex("""(?:"(?<text>[^"]*)"|'(?<text>[^']*)'|(?<text>[^\s"']+))+""")]
    private static partial Regex Word();

    private void Write(string name, byte[] bytes)
    {
        FileInfo file = new(folder.PathOf(name));
        file.Directory?.Create();
        File.WriteAllBytes(file.FullName, bytes);
    }
}
