using FluidFiles.Validation.CheckTables;
using FluidFiles.Validation.Culprits;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation;

/// <summary>Examines one equation, looks for the slips behind what fails, and words the result.</summary>
internal sealed class EquationAudit
{
    private readonly int index;
    private readonly Examination examination;
    private readonly List<Diagnostic> found = [];

    // Records whose failures a diagnostic in `found` accounts for.
    private readonly List<string> explained = [];
    private Dossier file;
    private Specimen specimen;
    private List<Witness> witnesses;

    private EquationAudit(Dossier file, Specimen specimen, CheckTable? table)
    {
        (this.file, this.specimen, index) = (file, specimen, specimen.Index);
        examination = new Examination(specimen, table, file.LineOf);
        witnesses = examination.Run(specimen);
    }

    // hs_anchor and the superancillary are kept to 16 digits, so no coefficient can have changed while they hold.
    private bool IsVouchedFor => specimen.Equation.Stated.Anchor is { Pressure: not null }
        && witnesses.TrueForAll(each => !each.IsSharp || each.Verdict == Verdict.Holds);

    private bool IsInDoubt => witnesses.Exists(each => each is { IsSharp: true, Verdict: Verdict.Fails });

    private bool IsSound => !IsInDoubt && !witnesses.Exists(each => each.Subject == specimen.Path && each.Verdict == Verdict.Fails);

    private bool HasOnlyExcuses => witnesses.TrueForAll(each => each.IsExcusable || each.Verdict != Verdict.Fails);

    /// <summary>The diagnostics, the file after the repairs that they name, and whether the equation can then be relied on.</summary>
    public static (List<Diagnostic> Diagnostics, Dossier Mended, bool IsSound) Run(Dossier file, int index, CheckTable? table)
    {
        if (Specimen.Of(file.Fluid, index) is not { } specimen)
        {
            return ([], file, true);
        }

        EquationAudit audit = new(file, specimen, table);
        audit.InquireIntoEquation();
        audit.InquireIntoStates();
        audit.InquireIntoAncillaries();
        audit.ReportTheRest();
        return (audit.found, audit.file, audit.IsSound);
    }

    private static IEnumerable<Diagnostic> Failures(IEnumerable<Witness> witnesses, bool isIntact) => witnesses
        .Where(each => each.Verdict == Verdict.Fails)
        .Select(each => each.Describe?.Invoke() is { } fault
            ? fault with { Subject = each.Subject, Severity = isIntact && each.IsExcusable ? Severity.Info : fault.Severity }
            : null)
        .OfType<Diagnostic>()
        .DistinctBy(fault => (fault.Subject, fault.Code));

    private void InquireIntoEquation()
    {
        if (IsVouchedFor || (specimen.IsMain ? witnesses.TrueForAll(each => each.Verdict == Verdict.Holds) : HasOnlyExcuses))
        {
            return;
        }

        List<Witness> before = witnesses;
        if (Inquire(Inquiries.IntoEquation(file, specimen, examination), definesEquation: true))
        {
            // One consequence of each kind shows what the slip does. All of them would bury its cause.
            IEnumerable<Witness> consequences = before.Where((_, i) => witnesses[i].Verdict != Verdict.Fails);
            found.AddRange(Failures(consequences, isIntact: false).Where(fault => !IsAncillary(fault)).DistinctBy(fault => fault.Code));
        }
        else if (ReferenceChecks.ConstantsForStoredStates(specimen) is { } constants)
        {
            found.Add(constants);
        }

        static bool IsAncillary(Diagnostic fault) => fault.Subject?.StartsWith("correlations", StringComparison.Ordinal) == true;
    }

    // While the equation is in doubt, its failure explains that of the saturated states, and only the anchor can be to blame.
    private void InquireIntoStates()
    {
        foreach (StoredState state in StoredState.Of(specimen).ToList())
        {
            bool isSaturated = state.Role is StateRole.Liquid or StateRole.Vapor && !specimen.Equation.IsPseudoPure;
            if ((state.Role == StateRole.Anchor || (isSaturated && !IsInDoubt))
                && Inquiries.IntoState(file, specimen, state) is { } inquiry)
            {
                Inquire(inquiry, definesEquation: false);
            }
        }
    }

    private void InquireIntoAncillaries()
    {
        List<AncillaryCheck> checks = [.. AncillaryCheck.Of(specimen)];
        bool isCleared = witnesses.Exists(each => each.IsSharp)
            || witnesses.TrueForAll(each => each.Verdict != Verdict.Fails || checks.Exists(check => check.Path == each.Subject));
        foreach (AncillaryCheck check in checks.FindAll(each => each.Judge(each.CurveIn(file.Fluid)).Verdict != Verdict.Holds))
        {
            if (AncillaryForms.Diagnose(file, check) is { } form)
            {
                found.Add(form);
                explained.Add(check.Path);
            }
            else if (!IsInDoubt && Inquire(Inquiries.IntoAncillary(file, check, isCleared), definesEquation: false))
            {
                explained.Add(check.Path);
            }
        }
    }

    private void ReportTheRest()
    {
        bool isIntact = specimen.Equation.Stated is { Anchor: not null } or { TrueCritical: not null }
            ? !IsInDoubt
            : !specimen.IsMain && HasOnlyExcuses;
        found.AddRange(Failures(witnesses.Where(each => !explained.Contains(each.Subject)), isIntact));
        found.AddRange(ReferenceChecks.OtherConvention(specimen) is { } remark ? [remark] : []);
        found.AddRange(examination.Superancillary is { } stored ? SuperancillaryChecks.Tears(stored, file) : []);
    }

    private bool Inquire(Inquiry inquiry, bool definesEquation)
    {
        if (CulpritSearch.Run(file, inquiry) is not { } culprit || Specimen.Of(culprit.Mended, index) is not { } mended)
        {
            return false;
        }

        found.AddRange(CulpritFaults.Name(culprit, file, definesEquation));
        (file, specimen, witnesses) = (file.After(culprit), mended, examination.Run(mended));
        return true;
    }
}
