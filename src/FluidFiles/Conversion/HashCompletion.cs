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
        if (identity.Find(FactKind.RefpropHash) is not null || RefpropHash.FromInChIKey(key) is not { } ofKey)
        {
            return identity;
        }

        // Two of CoolProp's files have a wrong key, with whose hash REFPROP would find none of the fluid's pairs.
        string hash = ComponentId.Of(identity).Hash ?? ofKey;
        report.Add(hash == ofKey
            ? ConversionNotes.Derived("identity", $"REFPROP's hash {hash} was computed from the InChI key {key}.")
            : ConversionNotes.Derived("identity", $"REFPROP's hash {hash} is that of the CAS number. The InChI key {key} is another's."));
        return identity with { Facts = [.. identity.Facts.Append(new Fact(FactKind.RefpropHash, hash)).OrderBy(fact => fact.Name)] };
    }
}
