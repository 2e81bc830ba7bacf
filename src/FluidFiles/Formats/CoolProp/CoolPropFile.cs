using System.Text.Json;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>A CoolProp JSON file: one fluid, or an array of them.</summary>
internal sealed class CoolPropFile : ParsedFile
{
    private readonly List<ParsedFluid> fluids = [];
    private readonly List<JsonSyntax> objects = [];

    private CoolPropFile(SourceText source, JsonSyntax? root)
    {
        Source = source;
        Root = root;
    }

    public SourceText Source { get; }

    /// <summary>The syntax tree; null after a fault that ended the parsing. A superancillary is in it without its children.</summary>
    public JsonSyntax? Root { get; }

    public override IReadOnlyList<ParsedFluid> Fluids => fluids;

    public static CoolPropFile Read(ReadLog log) => Read(log, JsonSyntax.Parse(log, EquationReader.Superancillary));

    /// <summary>Reads a tree that has been parsed already.</summary>
    public static CoolPropFile Read(ReadLog log, JsonSyntax? root)
    {
        CoolPropFile file = new(log.Source, root);
        if (root is null)
        {
            return file;
        }

        bool isList = root is { Kind: JsonValueKind.Array, Children.Count: > 0 };

        // A list of something else is one fault, however long it is.
        if (isList && !root.Children.Any(FluidReader.IsFluid))
        {
            log.Report(CoolPropFaults.NoFluid(OtherJsonKinds.Of(root.Children[0])), root.Children[0].Head);
            return file;
        }

        foreach (JsonSyntax syntax in isList ? root.Items(log) : [root])
        {
            if (log.ErrorCount <= Limits.Diagnostics && FluidReader.Read(syntax, log) is { } fluid)
            {
                file.fluids.Add(fluid);
                file.objects.Add(syntax);
            }
        }

        return file;
    }

    /// <summary>The object that fluid <paramref name="index"/> was read from.</summary>
    public JsonSyntax SyntaxOf(int index) => objects[index];

    public override IEnumerable<Remark> RemarksOn(int index) =>
        JsonRemarks.In(objects[index], Source, key => key.StartsWith("//", StringComparison.Ordinal));

    public override string Print() => Root?.Print(Source) ?? Source.Text;

    public override string Rewrite(int index, Fluid edited, ICollection<Diagnostic> report) =>
        new CoolPropRewriter(this, index).Rewrite(edited, report);
}
