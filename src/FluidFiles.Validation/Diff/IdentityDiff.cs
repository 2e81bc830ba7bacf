using FluidFiles.Validation.Identity;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares what two files say the substance is, and the constants that they state for it.</summary>
internal static class IdentityDiff
{
    public static void Compare(DiffLog log)
    {
        (FluidIdentity left, FluidIdentity right) = (log.Left.Identity, log.Right.Identity);
        Text(log, Weight.Remark, "name", "identity.name", left.Name, right.Name);
        Text(log, Weight.Meaning, "CAS number", "identity.cas", left.CasNumber, right.CasNumber);
        Text(
            log,
            Weight.Meaning,
            "formula",
            "identity.formula",
            ChemicalFormula.Of(left)?.ToString(),
            ChemicalFormula.Of(right)?.ToString());
        Stated(log, "stated", new Both<StatedValues>(log.Left.Stated, "stated", log.Right.Stated, "stated"));
    }

    /// <summary>Compares the values that both files state, to the digits that they state. The others follow from the equations.</summary>
    public static void Stated(DiffLog log, string subject, Both<StatedValues> stated) =>
        log.AddFields(subject, stated, (path, left, right) =>
        (left, right) is not (double first, double second) ? null
        : StatedDigits.Agree(first, second) ? null
        : path is "tripleLiquid.T" or "molarMass" ? Weight.Meaning
        : Weight.Convertible);

    private static void Text(DiffLog log, Weight weight, string subject, string path, string? left, string? right)
    {
        if (left is not null && right is not null && !left.Equals(right, StringComparison.OrdinalIgnoreCase))
        {
            log.Add(weight, subject, new Side(path, left), new Side(path, right));
        }
    }
}
