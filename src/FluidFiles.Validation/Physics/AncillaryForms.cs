using System.Diagnostics;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Finds the functional form in which an ancillary's numbers fit the equation, where the file names another.</summary>
internal static class AncillaryForms
{
    // Another form is suggested if its worst deviation is smaller by this factor, and below this fraction. Both are empirical.
    private const double Improvement = 4;
    private const double LargestDeviation = 0.2;

    public static Diagnostic? FindBetterForm(ValidationContext context, AncillaryCheck check)
    {
        Ancillary curve = check.CurveIn(context.Fluid);
        (string Name, CurveDeviation? Deviation) best = AllForms(context, check.Path, curve)
            .Select(form => (form.Name, Deviation: check.WorstDeviation(form.Curve)))
            .MinBy(form => form.Deviation?.Size);
        if (check.WorstDeviation(curve) is not { } current || best.Deviation is not { } better)
        {
            return null;
        }

        return better.Size < LargestDeviation && Improvement * better.Size < current.Size
            ? EquationFaults.WrongForm(check.Name, current, best.Name, better) with { Subject = $"{check.Path}.form" }
            : null;
    }

    // The curve in each form, under the name that the file would give the form. Paths and the native format share the model's names.
    private static IEnumerable<(string Name, Ancillary Curve)> AllForms(ValidationContext context, string path, Ancillary curve)
    {
        if (context.Parsed is FldFile && FldAncillaryKind.Of(curve.Property) is { } kind && context.Map.Find($"{path}.form") is { } origin)
        {
            return FldForms(curve, kind, context.Source[origin.Span].ToString());
        }

        Func<AncillaryForm, string> nameOf = context.Parsed is CoolPropFile ? CoolPropName : ModelName;
        return Enum.GetValues<AncillaryForm>().Select(form => (nameOf(form), curve with { Form = form }));
    }

    // Each form has two codes in an FLD file, of which the even one divides the exponents.
    private static IEnumerable<(string Name, Ancillary Curve)> FldForms(Ancillary curve, FldAncillaryKind kind, string code)
    {
        bool wasDivided = code.Equals(kind.Code(curve.Form, divided: true), StringComparison.OrdinalIgnoreCase);
        double oldDivisor = wasDivided ? kind.Divisor : 1;
        foreach (AncillaryForm form in Enum.GetValues<AncillaryForm>())
        {
            foreach (bool divided in (bool[])[false, true])
            {
                double factor = oldDivisor / (divided ? kind.Divisor : 1);
                ValueList<Monomial> terms = [.. curve.Terms.Select(term => term with { T = term.T * factor })];
                yield return (kind.Code(form, divided), curve with { Form = form, Terms = terms });
            }
        }
    }

    private static string ModelName(AncillaryForm form) => $"the form \"{form.ToString().ToLowerInvariant()}\"";

    private static string CoolPropName(AncillaryForm form) => form switch
    {
        AncillaryForm.Linear => "the type \"rhoLnoexp\"",
        AncillaryForm.Exponential => "an exponential type and \"using_tau_r\": false",
        AncillaryForm.Wagner => "an exponential type and \"using_tau_r\": true",
        _ => throw new UnreachableException($"The form {form} has no name in CoolProp's format."),
    };
}
