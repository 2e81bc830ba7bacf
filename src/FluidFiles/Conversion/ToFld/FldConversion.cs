using FluidFiles.Diagnostics;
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

        List<(int Index, EquationOfState Equation)> held = [.. RestateEquations(fluid, isVersion9, report)];
        if (held is not [(0, _), ..])
        {
            return fluid;
        }

        ReferenceState? reference = fluid.ReferenceState ?? FldReferenceState.Choose(fluid, report);
        List<EquationOfState> equations = [];
        foreach ((int index, EquationOfState equation) in held)
        {
            cancellation.ThrowIfCancellationRequested();
            EquationOfState anchored = FldReferenceState.Apply(fluid, index, equation, reference, report);
            equations.Add(FldConstantsCompletion.Complete(fluid, index, anchored, isVersion9, report));
        }

        Fluid completed = fluid with
        {
            Identity = FldIdentity.Restate(fluid.Identity, isVersion9, report),
            Equations = FldEquationCodes.Assign(equations),
            ReferenceState = reference,
            Stated = FldConstantsCompletion.Header(fluid.Stated, equations[0], report),
            Kept = Keep(fluid.Kept, "", isVersion9, report),
        };
        completed = new FldCorrelationTarget(completed, isVersion9, report).Convert();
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
            bool keepsItsBlock = original.Equations.Any(read => read == equation || IsSameBwr(read, equation));
            equations.Add(keepsItsBlock ? equation : FldEquationForms.InRowOrder(withCodes[i]));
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
            report.Add(ConversionNotes.Lost($"{owner}kept[{i}]", $"{Wording.Quote(content.Name)} has no place in this FLD file."));
        }

        return [.. kept.Where(Fits)];
    }

    private static IEnumerable<(int Index, EquationOfState Equation)> RestateEquations(
        Fluid fluid, bool isVersion9, ICollection<Diagnostic> report)
    {
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index())
        {
            string path = $"equations[{i}]";
            string? obstacle = i < FldEquationCodes.Capacity
                ? FldEquationForms.Obstacle(equation, isVersion9)
                : "the format has run out of codes for equations";
            if (obstacle is null)
            {
                EquationOfState restated = FldEquationForms.Restate(equation, path, report);
                yield return (i, restated with { Kept = Keep(equation.Kept, path + ".", isVersion9, report) });
            }
            else if (i > 0)
            {
                report.Add(ConversionNotes.Lost(path, $"Equation {i} was left out: {obstacle}."));
            }
            else
            {
                report.Add(ConversionNotes.Refused(path, $"The equation cannot be written as FLD: {obstacle}."));
                yield break;
            }
        }
    }

    // A BWR block can stay only as long as its terms, and the constants that went into them, do.
    private static bool IsSameBwr(EquationOfState read, EquationOfState edited) =>
        read is MultiparameterEquation { Code: FldEquationCodes.Bwr } before
        && edited is MultiparameterEquation { Code: FldEquationCodes.Bwr } after
        && before.Terms.Equals(after.Terms)
        && before.GasConstant == after.GasConstant
        && (before.ReducingTemperature, before.ReducingDensity) == (after.ReducingTemperature, after.ReducingDensity);
}
