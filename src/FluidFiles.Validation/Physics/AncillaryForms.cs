using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Finds the sibling form in which an ancillary's numbers fit the equation.</summary>
internal static class AncillaryForms
{
    // A sibling has to be this many times nearer than the form in the file, and this near.
    private const double Improvement = 4;
    private const double Near = 0.2;

    public static Diagnostic? Diagnose(Dossier file, AncillaryCheck check)
    {
        Ancillary curve = check.CurveIn(file.Fluid);
        (string Name, CurveFit? Fit) best = Siblings(file, check.Path, curve)
            .Select(sibling => (sibling.Name, Fit: check.Worst(sibling.Curve)))
            .MinBy(sibling => sibling.Fit?.Size);
        return (check.Worst(curve), best.Fit) is (CurveFit now, CurveFit then) && then.Size < Near && Improvement * then.Size < now.Size
            ? EquationFaults.WrongForm(check.Name, now, best.Name, then) with { Subject = $"{check.Path}.form" }
            : null;
    }

    private static IEnumerable<(string Name, Ancillary Curve)> Siblings(Dossier file, string path, Ancillary curve)
    {
        if (file.Parsed is not FldFile || FldAncillaryKind.Of(curve.Property) is not { } kind
            || file.Map.Find($"{path}.form") is not { } origin)
        {
            return Enum.GetValues<AncillaryForm>()
                .Select(form => (JsonName(form, file.Parsed is CoolPropFile), curve with { Form = form }));
        }

        // The even codes of an FLD file divide the exponents.
        bool isDivided = file.Source[origin.Span].Equals(kind.Code(curve.Form, divided: true), StringComparison.OrdinalIgnoreCase);
        return
            from form in Enum.GetValues<AncillaryForm>()
            from divided in (bool[])[false, true]
            let factor = (isDivided ? kind.Divisor : 1.0) / (divided ? kind.Divisor : 1)
            let terms = curve.Terms.Select(term => term with { T = term.T * factor })
            select (kind.Code(form, divided), curve with { Form = form, Terms = [.. terms] });
    }

    private static string JsonName(AncillaryForm form, bool isCoolProp) => (isCoolProp, form) switch
    {
        (false, _) => $"the form \"{form.ToString().ToLowerInvariant()}\"",
        (_, AncillaryForm.Linear) => "the type \"rhoLnoexp\"",
        _ => $"an exponential type and \"using_tau_r\": {(form == AncillaryForm.Wagner ? "true" : "false")}",
    };
}
