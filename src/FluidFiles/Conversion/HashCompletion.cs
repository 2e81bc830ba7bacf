using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Gives a fluid the hash by which REFPROP 10 and teqp find its mixing parameters.</summary>
internal static class HashCompletion
{
    /// <summary>The identity with a hash, if it states none and has an InChI key.</summary>
    public static FluidIdentity Complete(FluidIdentity identity, ICollection<Diagnostic> report)
    {
        string? key = identity.Find(FactKind.InChIKey);
        if (identity.Find(FactKind.RefpropHash) is not null || RefpropHash.FromInChIKey(key) is not { } hash)
        {
            return identity;
        }

        report.Add(ConversionNotes.Derived("identity", $"REFPROP's hash {hash} was computed from the InChI key {key}."));
        return identity with { Facts = [.. identity.Facts.Append(new Fact(FactKind.RefpropHash, hash)).OrderBy(fact => fact.Name)] };
    }
}
