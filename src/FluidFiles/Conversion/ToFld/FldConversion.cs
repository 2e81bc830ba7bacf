using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Completes a fluid for an FLD file: afterwards it holds all that the format requires, and nothing that it cannot hold.</summary>
internal static class FldConversion
{
    /// <summary>Completes a fluid. If the report gains an error, the result is not to be written.</summary>
    public static Fluid Complete(Fluid fluid, bool isVersion9, ICollection<Diagnostic> report, CancellationToken cancellation = default)
    {
        fluid = ExactForms.Restate(fluid, report);
        if (fluid.Equations.Count == 0)
        {
            report.Add(ConversionNotes.Refused("", $"An FLD file needs an equation of state, and this fluid has correlations alone."));
            return fluid;
        }

        List<(int Index, EquationOfState Equation)> restated = RestateEquations(fluid, isVersion9, report);
        if (restated.Count == 0)
        {
            return fluid;
        }

        ReferenceState? reference = fluid.ReferenceState ?? FldReferenceState.Choose(fluid, report);
        List<EquationOfState> equations = [];
        foreach ((int index, EquationOfState equation) in restated)
        {
            cancellation.ThrowIfCancellationRequested();
            RepeatedIdealGas.ReportWritten(fluid, index, report);
            EquationOfState anchored = FldReferenceState.Apply(fluid, index, equation, reference, report);
            equations.Add(FldConstantsCompletion.Complete(fluid, index, anchored, isVersion9, report));
        }

        Fluid completed = fluid with
        {
            Identity = FldIdentity.Restate(fluid.Identity, isVersion9, report),
            Equations = FldEquationCodes.AssignWithMainAsFeq(equations, report),
            ReferenceState = reference,
            Stated = FldConstantsCompletion.Header(fluid, equations[0], report),
            Kept = Keep(fluid.Kept, "", isVersion9, report),
        };
        completed = FldBlends.Restate(completed, report);
        completed = new FldCorrelationTarget(completed, isVersion9, report).Convert();
        TrendLimits.Report(completed, report);
        return completed with { Correlations = FldAncillaries.Complete(completed, report, cancellation) };
    }

    /// <summary>
    /// Restates an edit for saving over the FLD file that gave <paramref name="original"/>: terms take the order of the rows, and a new
    /// equation gets a code. Nothing is derived.
    /// </summary>
    public static Fluid RestateEdit(Fluid edited, Fluid original, bool isVersion9, ICollection<Diagnostic> report)
    {
        ValueList<EquationOfState> withCodes = FldEquationCodes.Assign(edited.Equations);
        List<EquationOfState> equations = [];
        foreach ((int i, EquationOfState equation) in edited.Equations.Index())
        {
            if (original.Equations.Any(read => read == equation || IsSameBwr(read, equation)))
            {
                equations.Add(equation);
            }
            else if (FldEquationForms.WhyResidualUnsupported(equation) is { } reason)
            {
                report.Add(ConversionNotes.Refused($"equations[{i}]", $"The equation cannot be written as FLD: {reason}."));
            }
            else
            {
                equations.Add(FldEquationForms.InRowOrder(withCodes[i]));
            }
        }

        return new FldCorrelationTarget(edited with { Equations = [.. equations] }, isVersion9, report).Convert();
    }

    /// <summary>The kept content that came from an FLD file. Each other piece is reported.</summary>
    public static ValueList<KeptContent> Keep(ValueList<KeptContent> kept, string owner, bool isVersion9, ICollection<Diagnostic> report)
    {
        bool Fits(KeptContent content) =>
            content.Origin == KeptOrigin.Fld && !(isVersion9 && content.Name.StartsWith("AUX PX", StringComparison.Ordinal));

        foreach ((int i, KeptContent content) in kept.Index().Where(each => !Fits(each.Item)))
        {
            string path = $"{owner}kept[{i}]";
            string name = Wording.Quote(content.Name);
            report.Add(content.IsSuperancillary
                ? ConversionNotes.Omitted(path, $"{name} was left out: it follows from the equation, and is computed again for CoolProp.")
                : ConversionNotes.Lost(path, $"{name} has no place in this FLD file."));
        }

        return [.. kept.Where(Fits)];
    }

    // The equations that can be written, each with its index in the source. There are none if the main one cannot.
    private static List<(int Index, EquationOfState Equation)> RestateEquations(
        Fluid fluid, bool isVersion9, ICollection<Diagnostic> report)
    {
        List<(int Index, EquationOfState Equation)> written = [];
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index())
        {
            string path = $"equations[{i}]";
            string? reason = i < FldEquationCodes.Capacity
                ? FldEquationForms.WhyUnsupported(equation, isVersion9)
                : "the format has run out of codes for equations";
            if (reason is null)
            {
                EquationOfState restated = FldEquationForms.Restate(equation, path, report);
                written.Add((i, restated with { Kept = Keep(equation.Kept, path + ".", isVersion9, report) }));
                continue;
            }

            Diagnostic note = i == 0
                ? ConversionNotes.Refused(path, $"The equation cannot be written as FLD: {reason}.")
                : ConversionNotes.Lost(path, $"Equation {i} was left out: {reason}.");
            report.Add(MissingIdealGas.WithRemedy(note, reason, equation));
            if (i == 0)
            {
                break;
            }
        }

        return written;
    }

    // A BWR block can stay only as long as its terms, and the constants that went into them, do.
    private static bool IsSameBwr(EquationOfState read, EquationOfState edited) =>
        read is MultiparameterEquation { Code: FldEquationReader.Bwr } before
        && edited is MultiparameterEquation { Code: FldEquationReader.Bwr } after
        && before.Terms.Equals(after.Terms)
        && before.GasConstant == after.GasConstant
        && (before.ReducingTemperature, before.ReducingDensity) == (after.ReducingTemperature, after.ReducingDensity);
}
