using System.CommandLine;
using FluidFiles.Cli.Commands;
using FluidFiles.Documents;

namespace FluidFiles.Cli.MixtureFiles;

/// <summary>What <c>convert</c> does with mixture files, and the options that only they take.</summary>
internal sealed class MixtureConvert
{
    private static readonly string[] FluidOptions = ["--eos", "--ideal-gas-from", "--reference", "--approximate", "--no-superancillary"];

    private readonly Option<string[]> only = new("--only")
    {
        Description = "Of a mixture file, take only this blend, or the pairs of these fluids, as in R32+R125. May be repeated.",
        HelpName = "NAME",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> merge = new("--merge")
    {
        Description = "Put the pairs and blends into the existing OUTPUT, and leave all else in it as it is.",
        Arity = ArgumentArity.Zero,
    };

    public MixtureConvert(Command command)
    {
        command.Add(only);
        command.Add(merge);
    }

    /// <summary>Whether mixture files are meant. A folder that has fluids too stands for those, unless the output is one file.</summary>
    public bool Applies(Invocation run, string source, string target)
    {
        if (run.Get(merge) || run.Get(only) is { Length: > 0 })
        {
            return true;
        }

        if (!Directory.Exists(source))
        {
            return run.IsMixture(source);
        }

        bool isIntoFolder = Directory.Exists(target) || Path.EndsInDirectorySeparator(target);
        return MixtureReader.FilesOf(source).Count > 0
            && (MixtureFormatTable.OfName(target) is not null
                || (!isIntoFolder && Path.HasExtension(target))
                || FluidPaths.FilesIn(source).All(MixtureReader.IsMixtureFile));
    }

    /// <summary>Converts or merges. <paramref name="shared"/> has the options that fluid files take too.</summary>
    public void Run(Invocation run, string source, string target, SaveOptions shared)
    {
        if (FluidOptions.FirstOrDefault(run.HasOption) is { } misplaced)
        {
            throw new UsageException(ToolFaults.Misused($"{misplaced} is for pure fluids, and does not go with a mixture file."));
        }

        MixtureDocument document = run.LoadMixture(source);
        using Interruption interruption = new();
        MixtureSaveOptions options = new()
        {
            Format = shared.Format,
            Only = [.. run.Get(only) ?? []],
            Fluids = run.Library,
            Normalize = shared.Normalize,
            Strict = shared.Strict,
            Overwrite = shared.Overwrite,
            Cancellation = interruption.Token,
        };
        run.Reporter.Report(run.Get(merge) ? Merge(document, target, options) : Save(run, document, target, options));
    }

    private static IReadOnlyList<Diagnostic> Merge(MixtureDocument document, string target, MixtureSaveOptions options) =>
        target == Terminal.Dash || options.Normalize
            ? throw new UsageException(ToolFaults.Misused($"--merge changes a file in place, so neither - nor --normalize goes with it."))
            : MixtureFile.Merge(document, target, options);

    private static IReadOnlyList<Diagnostic> Save(Invocation run, MixtureDocument document, string target, MixtureSaveOptions options)
    {
        if (target == Terminal.Dash)
        {
            using MemoryStream bytes = new();
            IReadOnlyList<Diagnostic> report = MixtureFile.Write(document, bytes, options);
            new OutputFile(run.Terminal, target, force: false).Write(bytes.ToArray());
            return report;
        }

        if (MixtureTarget.Of(target, options.Format, document, MixtureParts.None) is null)
        {
            throw new UsageException(ToolFaults.Misused(
                $"The format of '{target}' is not known. Give --to, or for a file the extension .BNC, .MIX, .json or .fluid.json."));
        }

        try
        {
            return MixtureFile.Save(document, target, options);
        }
        catch (IOException failure) when (!options.Overwrite && Path.Exists(target))
        {
            throw new IOException($"{failure.Message} --force replaces what is there, and --merge adds to it.", failure);
        }
    }
}
