using System.CommandLine;
using System.CommandLine.Parsing;
using FluidFiles.Cli.Commands;
using FluidFiles.Diagnostics;
using FluidFiles.Documents;
using FluidFiles.Formats;

namespace FluidFiles.Cli;

/// <summary>One run of a command: its arguments, its streams, and the files that it opens.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, Reporter reporter)
{
    private const string InputName = "stdin";

    private bool inputTaken;
    private FluidLibrary? library;
    private Result<SourceText>? peekedInput;

    public Terminal Terminal => terminal;

    public Reporter Reporter => reporter;

    public TextWriter Output => terminal.Output;

    /// <summary>The folder of <c>--fluids</c>, if one is given.</summary>
    public string? FluidsFolder => parsed.CommandResult.Command is ToolCommand { Fluids: { } option } ? Get(option) : null;

    /// <summary>Finds fluids by name.</summary>
    public FluidLibrary Library => library ??= new FluidLibrary(FluidsFolder is { } folder ? [folder] : [], terminal.Environment);

    /// <summary>The name that diagnostics give for a path.</summary>
    public static string NameOf(string path) => path == Terminal.Dash ? InputName : path;

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    /// <summary>Whether the command line gives the option of a name.</summary>
    public bool HasOption(string name) => parsed.Tokens.Any(token => token.Type == TokenType.Option && token.Value == name);

    /// <summary>Where an option stands on the command line.</summary>
    public int PositionOf(Option option) => parsed.Tokens.ToList().FindIndex(token => token.Value == option.Name);

    /// <summary>Opens a table, or standard input for a dash.</summary>
    public Stream OpenTable(string path) =>
        path == Terminal.Dash ? TakeInput()
        : Directory.Exists(path) ? throw new IOException($"'{path}' is a folder, not a file.")
        : File.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite) // A spreadsheet may have it open.
        : throw new FileNotFoundException($"There is no file '{path}'.");

    /// <summary>Reads a fluid file, the fluid of a name, or standard input for a dash.</summary>
    public ReadResult Read(string path) => path == Terminal.Dash ? DocumentReader.Read(TakeInputText()) : Library.Read(path);

    /// <summary>Whether an argument stands for a mixture file, a folder of them or a blend, and not for a pure fluid.</summary>
    public bool IsMixture(string path)
    {
        if (path != Terminal.Dash)
        {
            return Directory.Exists(path) ? MixtureReader.FilesOf(path).Count > 0 : new MixtureLibrary(Library).IsMixture(path);
        }

        peekedInput ??= TakeInputText();
        return peekedInput.Value.TryGet(out SourceText? text, out _) && MixtureFormatTable.Recognize(text) is not null;
    }

    /// <summary>Reads mixture files, the blend of a name, or standard input for a dash.</summary>
    public MixtureReadResult ReadMixture(string path) =>
        path == Terminal.Dash ? MixtureReader.Read(TakeInputText()) : new MixtureLibrary(Library).Read(path);

    /// <summary>Loads mixture files and prints the warnings from reading them.</summary>
    /// <exception cref="FluidFileException">The content has errors.</exception>
    public MixtureDocument LoadMixture(string path)
    {
        MixtureReadResult result = ReadMixture(path);
        foreach (MixtureSource file in result.Files)
        {
            reporter.Remember(file.Text);
        }

        MixtureDocument document = result.DocumentOrThrow();
        reporter.Report(document.Diagnostics);
        return document;
    }

    /// <summary>Loads a fluid file and prints the warnings from reading it.</summary>
    /// <param name="path">The path or the name.</param>
    /// <param name="usesTransport">False leaves the warnings on transport and boundary models to <see cref="ReportOnTransport"/>.</param>
    /// <exception cref="FluidFileException">The content has errors.</exception>
    public FluidDocument Load(string path, bool usesTransport = true)
    {
        ReadResult result = Read(path);
        if (result.Source is { } source)
        {
            reporter.Remember(source);
        }

        FluidDocument document = result.DocumentOrThrow();
        reporter.Report(Warnings(document).Where(each => usesTransport || !ConcernsTransport(each)));
        return document;
    }

    /// <summary>Loads a file for a command that works on one fluid.</summary>
    public FluidDocument LoadOne(string path, bool usesTransport = true)
    {
        FluidDocument document = Load(path, usesTransport);
        if (document.Fluids.Count > 1)
        {
            reporter.Report(document.Place(ToolFaults.OnlyFirstFluid(document)));
        }

        return document;
    }

    /// <summary>Prints a warning if an equation of the first fluid is grossly at odds with its file or with physics.</summary>
    public void ReportGrossFaults(FluidDocument document, int equation) =>
        reporter.Report(document.Fluid.FindGrossFaults(equation).Select(fault => document.Place(fault)));

    /// <summary>Prints the warnings from reading that concern transport and boundary models.</summary>
    public void ReportOnTransport(FluidDocument document) => reporter.Report(Warnings(document).Where(ConcernsTransport));

    private static IEnumerable<Diagnostic> Warnings(FluidDocument document) =>
        document.Diagnostics.Where(each => each.Severity != Severity.Info);

    // The codes from FF4500 to FF4599 are those of these models.
    private static bool ConcernsTransport(Diagnostic diagnostic) => diagnostic.Code.StartsWith("FF45", StringComparison.Ordinal);

    // Standard input can be read only once, so the text that showed its kind is the one that is used.
    private Result<SourceText> TakeInputText()
    {
        Result<SourceText> text = peekedInput ?? DocumentReader.Decode(TakeInput(), InputName);
        peekedInput = null;
        return text;
    }

    private Stream TakeInput()
    {
        Stream input = inputTaken ? throw new UsageException(ToolFaults.InputTwice()) : terminal.OpenInput();
        inputTaken = true;
        return input;
    }
}
