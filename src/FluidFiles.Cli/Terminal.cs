using System.Text;
using Microsoft.Win32.SafeHandles;

namespace FluidFiles.Cli;

/// <summary>The three standard streams of a run, and whether a person is watching them.</summary>
internal sealed class Terminal(Func<Stream> openInput, Stream output, Stream error, bool outputIsScreen = false, bool errorIsScreen = false)
{
    /// <summary>The name of standard input or output in place of a path.</summary>
    public const string Dash = "-";

    private const int BufferSize = 32 * 1024;

    /// <summary>Standard output as bytes.</summary>
    public Stream RawOutput => output;

    /// <summary>Standard output as text. It is buffered until the run ends.</summary>
    public TextWriter Output { get; } = Writer(output, outputIsScreen);

    /// <summary>Standard error as text.</summary>
    public TextWriter Error { get; } = Writer(error, errorIsScreen);

    /// <summary>Gives the value of an environment variable.</summary>
    public Func<string, string?> Environment { get; init; } = System.Environment.GetEnvironmentVariable;

    public bool OutputIsScreen => outputIsScreen;

    public bool ErrorIsScreen => errorIsScreen;

    public static Terminal OfProcess() =>
        new(Console.OpenStandardInput, OpenOutput(), Console.OpenStandardError(), !Console.IsOutputRedirected, !Console.IsErrorRedirected);

    public Stream OpenInput() => openInput();

    private static StreamWriter Writer(Stream stream, bool isScreen) =>
        new(stream, isScreen && OperatingSystem.IsWindows() ? Console.OutputEncoding : new UTF8Encoding(false), BufferSize)
        {
            AutoFlush = isScreen,
            NewLine = "\n",
        };

    // The console's own stream hides a broken pipe, so `eval --states - | head` would compute for ever. A file stream reports it, but
    // keeps a position of its own, which is wrong for a file that the shell shares out.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            FileStream pipe = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!pipe.CanSeek)
            {
                return pipe;
            }

            pipe.Dispose();
        }

        return Console.OpenStandardOutput();
    }
}
