using System.CommandLine;
using FluidFiles.Cli.Output;
using FluidFiles.Documents;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles list</c>.</summary>
internal sealed class ListCommand : ToolCommand
{
    private readonly Argument<string> text;
    private readonly Choice<OutputFormat> format;

    public ListCommand()
        : base("list", "List the fluids and blends that can be found by name, in the order of the search.")
    {
        text = AddArgument<string>("TEXT", "List only those with this text in a name or in the CAS number.");
        text.DefaultValueFactory = _ => "";
        AddFluids();
        format = Choices.Format(this);
    }

    public override IReadOnlyList<string> Examples => ["fluidfiles list", "fluidfiles list fluoro --format csv"];

    public override IReadOnlyList<string> Notes =>
        ["The search goes through --fluids, the folders of FLUIDFILES_PATH, the shipped fluids, and REFPROP's in RPPREFIX."];

    public override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;
        string wanted = run.Get(text);
        LibraryEntry[] all = [.. run.Library.List(), .. new MixtureLibrary(run.Library).List()];
        IEnumerable<LibraryEntry> entries = all.Where(entry => Mentions(entry, wanted));
        Column[] columns = [new("name"), new("cas"), new("fullName"), new("aliases"), new("file")];
        new Section("fluids", columns, entries.Select(Row)).Write(chosen, run.Output);
    }

    private static bool Mentions(LibraryEntry entry, string text) =>
        NameSearch.NamesOf(entry.Identity).Append(entry.Name).Any(name => name.Contains(text, StringComparison.OrdinalIgnoreCase));

    private static Cell[] Row(LibraryEntry entry)
    {
        FluidIdentity identity = entry.Identity;
        string aliases = string.Join("; ", identity.Aliases.Except([entry.Name], StringComparer.OrdinalIgnoreCase));
        return [entry.Name, identity.CasNumber, identity.FullName, aliases, entry.Path ?? "(shipped)"];
    }
}
