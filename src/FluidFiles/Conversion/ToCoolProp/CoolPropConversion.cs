using FluidFiles.Diagnostics;

namespace FluidFiles.Conversion;

/// <summary>
/// Makes a fluid into one that CoolProp's format can hold and that CoolProp can work with. An error in the report refuses it.
/// </summary>
internal static class CoolPropConversion
{
    /// <summary>
    /// Derives all that CoolProp requires, and removes what it has no place for. A fluid that needs neither comes back equal.
    /// </summary>
    public static Fluid Complete(Fluid fluid, ICollection<Diagnostic> report, CancellationToken cancellation = default) =>
        Convert(MoveZero(ExactForms.Restate(fluid, report), report), report, derives: true, cancellation);

    /// <summary>
    /// Restates an edited fluid to be saved over its document. It derives nothing, unless the edit is one that the format can state only
    /// through derived values: a lowest temperature, or an equation without integration constants.
    /// </summary>
    public static Fluid RestateEdit(Fluid edited, ICollection<Diagnostic> report, CancellationToken cancellation = default)
    {
        edited = MoveZero(edited, report);
        bool derives = edited.ReferenceState is not null || edited.Equations.Any(NeedsDerivedValues);
        return Convert(edited, report, derives, cancellation);
    }

    // Where a reference state overrules integration constants, it changes those and the stored h and s, and no pressure or density.
    private static Fluid MoveZero(Fluid fluid, ICollection<Diagnostic> report)
    {
        bool allHaveConstants = fluid.Equations.All(each => each is MultiparameterEquation { IdealGas.Constants: not null });
        if (fluid.ReferenceState is null || !allHaveConstants)
        {
            return fluid;
        }

        List<Diagnostic> notes = [];
        Fluid moved = fluid with { ReferenceState = null };
        try
        {
            foreach ((int i, EquationOfState equation) in fluid.Equations.Index())
            {
                IdealGas idealGas = CoolPropIdealGas.WithConstants(fluid.CreateEvaluator(i), i, notes);
                moved = moved with { Equations = moved.Equations.SetItem(i, equation with { IdealGas = idealGas }) };
                moved = StoredStates.RenewCaloric(moved, i, notes);
            }
        }
        catch (EvaluationException)
        {
            // Completing the equations one by one tells which of them cannot reach the state.
            return fluid;
        }

        notes.ForEach(report.Add);
        return moved;
    }

    private static bool NeedsDerivedValues(EquationOfState equation) =>
        equation.IdealGas is { Constants: null } || equation.Range.MinTemperature != equation.Stated.ColdestLiquid?.Temperature;

    private static Fluid Convert(Fluid fluid, ICollection<Diagnostic> report, bool derives, CancellationToken cancellation)
    {
        if (fluid.Equations.Count == 0)
        {
            report.Add(ConversionNotes.Refused(
                "equations", $"A CoolProp file needs an equation of state, and this fluid has only correlations."));
            return fluid;
        }

        if (ConvertEquation(fluid, 0, report, derives) is not { } main)
        {
            return fluid;
        }

        StatedValues stated = CoolPropContent.OfFluid(main.Stated, main.Equation, report);
        List<EquationOfState> equations = [main.Equation];
        for (int i = 1; i < fluid.Equations.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (ConvertEquation(fluid, i, report, derives) is { } alternative)
            {
                equations.Add(alternative.Equation);
            }
        }

        Fluid converted = fluid with
        {
            Identity = derives ? HashCompletion.Complete(fluid.Identity, report) : fluid.Identity,
            ReferenceState = null,
            Stated = stated,
            Equations = [.. equations],
            Kept = CoolPropContent.OfKept(fluid.Kept, "", report, isStale: main.Mismatch != AnchorMismatch.None),
        };

        // The ancillaries come first among the correlations, so changing them last leaves every path in the report as the source has it.
        converted = new CoolPropCorrelationTarget(converted, report).Convert();
        return new CoolPropAncillaries(converted, main, report, cancellation).Convert(derives);
    }

    // Null for an equation that cannot be written.
    private static CompletedEquation? ConvertEquation(Fluid fluid, int index, ICollection<Diagnostic> report, bool derives)
    {
        EquationOfState equation = fluid.Equations[index];
        if (CoolPropContent.WhyUnsupported(equation, needsIdealGas: derives) is { } reason)
        {
            report.Add(NotWritten(equation, index, reason));
            return null;
        }

        // The notes count only if the equation is written in the end.
        List<Diagnostic> notes = [];
        CompletedEquation result;
        try
        {
            result = derives ? new EquationCompletion(fluid, index, notes).Complete() : new CompletedEquation(equation, fluid.Stated);
        }
        catch (EvaluationException failure)
        {
            string sentence = failure.Diagnostic.Message.TrimEnd('.');
            report.Add(NotWritten(equation, index, char.ToLowerInvariant(sentence[0]) + sentence[1..]));
            return null;
        }

        notes.ForEach(report.Add);
        if (derives && equation is MultiparameterEquation sum)
        {
            OtherJsonReaders.Report(sum, index, report);
        }

        RepeatedIdealGas.ReportLeftOut(fluid, index, report);
        return result with { Equation = CoolPropContent.OfEquation(result, $"equations[{index}]", report) };
    }

    // The main equation is refused, and an alternative is a loss.
    private static Diagnostic NotWritten(EquationOfState equation, int index, string reason)
    {
        string path = $"equations[{index}]";
        string name = equation.Code is { } code ? $" {Wording.Quote(code)}" : "";
        Diagnostic note = index == 0
            ? ConversionNotes.Refused(path, $"The equation{name} cannot be written for CoolProp: {reason}.")
            : ConversionNotes.Lost(path, $"Alternative equation {index}{name} was left out: {reason}.");
        return MissingIdealGas.WithRemedy(note, reason, equation);
    }
}
