using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Identity;

/// <summary>Finds the fluids of one library that answer to the same name.</summary>
internal static class SharedNames
{
    public static List<Diagnostic> Find(IEnumerable<FluidDocument> documents)
    {
        List<Diagnostic> found = [];

        // A file and its conversion often lie side by side, and no program loads both.
        foreach (IGrouping<FluidFormat, FluidDocument> library in documents.GroupBy(LibraryFormat))
        {
            Dictionary<string, Owner> owners = new(StringComparer.OrdinalIgnoreCase);
            foreach (Owner owner in library.SelectMany(document => document.Fluids.Select((_, i) => new Owner(document, i))))
            {
                List<Name> names = NamesOf(owner.Identity);
                IEnumerable<Name> taken = names.Where(name => owners.ContainsKey(name.Text));
                found.AddRange(taken.GroupBy(name => owners[name.Text]).Select(clash => Describe(owner, [.. clash], clash.Key)));
                names.ForEach(name => owners.TryAdd(name.Text, owner));
            }
        }

        return found;
    }

    private static FluidFormat LibraryFormat(FluidDocument document) =>
        document.Format == FluidFormat.Fld9 ? FluidFormat.Fld : document.Format;

    private static List<Name> NamesOf(FluidIdentity identity)
    {
        IEnumerable<Name> names =
        [
            new("name", identity.Name, "identity.name"),
            new("CAS number", identity.CasNumber ?? "", "identity.cas"),
            .. identity.Aliases.Select((alias, i) => new Name("alias", alias, $"identity.aliases[{i}]")),
        ];

        // A blank, a "????" or a CAS number of zeros stands for no name.
        return [.. names.Where(name => name.Text.Trim('?', '0', '-', ' ').Length > 0).DistinctBy(name => name.Text.ToUpperInvariant())];
    }

    private static Diagnostic Describe(Owner owner, List<Name> shared, Owner first)
    {
        string[] names = [.. shared.Select(name => $"the {name.Kind} {Wording.Quote(name.Text)}")];
        Diagnostic fault = IdentityFaults.SharedName(names, owner.FileName, first.Identity.Name, first.FileName);
        Severity severity = AreModelsOfOneSubstance(owner, first) ? Severity.Info : fault.Severity;
        return owner.Document.Place(fault with { Subject = shared[0].Path, Severity = severity }, owner.Index);
    }

    // FLD and native files are opened by the file's name, so several models of one substance can lie side by side.
    private static bool AreModelsOfOneSubstance(Owner one, Owner other) =>
        one.Document.Format != FluidFormat.CoolProp
        && one.Identity.CasNumber == other.Identity.CasNumber
        && one.Identity.Name.Equals(other.Identity.Name, StringComparison.OrdinalIgnoreCase);

    private sealed record Name(string Kind, string Text, string Path);

    private sealed record Owner(FluidDocument Document, int Index)
    {
        public FluidIdentity Identity => Document.Fluids[Index].Identity;

        public string FileName => Path.GetFileName(Document.Name);
    }
}
