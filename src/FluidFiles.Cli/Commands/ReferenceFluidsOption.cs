using System.CommandLine;

namespace FluidFiles.Cli.Commands;

/// <summary><c>--fluids</c>: where the reference fluid of a corresponding-states model is looked for, after the file's folder.</summary>
internal sealed class ReferenceFluidsOption
{
    private readonly Option<string> folder = new("--fluids")
    {
        HelpName = "FOLDER",
        Description = "Where to look for a reference fluid that is not beside the file.",
    };

    public ReferenceFluidsOption(Command command) => command.Add(folder);

    public FluidFolders Resolver(Invocation run, FluidDocument document) => Resolver(run, document.Name);

    public FluidFolders Resolver(Invocation run, string path) =>
        FluidPaths.ExistingFolder(run.Get(folder)) is { } given ? FluidFolders.Beside(path, given) : FluidFolders.Beside(path);
}
