using FluidFiles.Model;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares what two fluids say the substance is, and the constants that they give for it.</summary>
internal static class IdentityDiff
{
    public static void Compare(DiffLog log)
    {
        FluidIdentity left = log.Left.Identity;
        FluidIdentity right = log.Right.Identity;
        string? leftFormula = ChemicalFormula.Of(left)?.ToString();
        string? rightFormula = ChemicalFormula.Of(right)?.ToString();
        CompareText(log, Significance.Never, "name", "identity.name", left.Name, right.Name);
        CompareText(log, Significance.Always, "CAS number", "identity.cas", left.CasNumber, right.CasNumber);
        CompareText(log, Significance.Always, "formula", "identity.formula", leftFormula, rightFormula);
        CompareStated(log, "stated", new RecordPair<StatedValues>(log.Left.Stated, "stated", log.Right.Stated, "stated"));
    }

    /// <summary>Compares the values that both fluids give, to the digits that they give. The others follow from the equations.</summary>
    public static void CompareStated(DiffLog log, string subject, RecordPair<StatedValues> stated) =>
        log.AddFields(subject, stated, Classify);

    private static Significance? Classify(FieldChange change)
    {
        if (change is not { Left: double first, Right: double second } || StatedDigits.Agree(first, second))
        {
            return null;
        }

        // These two are facts about the substance, which no conversion can derive.
        return change.Path is "tripleLiquid.T" or "molarMass" ? Significance.Always : Significance.WithinOneFormat;
    }

    private static void CompareText(DiffLog log, Significance significance, string subject, string path, string? left, string? right)
    {
        if (left is not null && right is not null && !left.Equals(right, StringComparison.OrdinalIgnoreCase))
        {
            log.Add(significance, subject, new DiffValue(path, left), new DiffValue(path, right));
        }
    }
}
