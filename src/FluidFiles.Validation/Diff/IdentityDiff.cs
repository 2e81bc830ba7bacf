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
        CompareTriplePoint(log);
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

        // The molar mass is a fact about the substance, which follows from nothing else.
        return change.Path == "molarMass" ? Significance.Always : Significance.WithinOneFormat;
    }

    // No equation gives the temperature of the triple point. A file may state it twice, and the one that is used counts.
    private static void CompareTriplePoint(DiffLog log)
    {
        double? left = log.Left.TriplePoint(log.Left.MainEquation)?.Temperature;
        double? right = log.Right.TriplePoint(log.Right.MainEquation)?.Temperature;
        if (left is { } first && right is { } second)
        {
            // Between files of one format the stated values are compared one by one.
            if (!log.IsOneFormat && !StatedDigits.Agree(first, second))
            {
                log.Add(Significance.Always, "triple point", ValueOf(log.Left, left), ValueOf(log.Right, right));
            }
        }
        else if (left is not null || right is not null)
        {
            log.Add(Significance.UnlessCommonOnly, "triple point", ValueOf(log.Left, left), ValueOf(log.Right, right));
        }

        static DiffValue? ValueOf(Fluid fluid, double? temperature)
        {
            string owner = fluid.MainEquation?.Stated.TripleLiquid?.Temperature is null ? "" : "equations[0].";
            Field? field = temperature is { } value ? new Field($"{owner}stated.tripleLiquid.T", value, Quantity.Temperature) : null;
            return field is { } stated ? new DiffValue(stated.Path, DiffLog.Format(stated)) : null;
        }
    }

    private static void CompareText(DiffLog log, Significance significance, string subject, string path, string? left, string? right)
    {
        if (left is not null && right is not null && !left.Equals(right, StringComparison.OrdinalIgnoreCase))
        {
            log.Add(significance, subject, new DiffValue(path, left), new DiffValue(path, right));
        }
    }
}
