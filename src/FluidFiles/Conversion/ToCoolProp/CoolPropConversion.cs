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
    public static Fluid Complete(Fluid fluid, ICollection<Diagnostic> report) => Convert(fluid, report, derives: true);

    /// <summary>
    /// Prepares an edited fluid to be saved over its document. It derives nothing, unless the edit is one that the format can state only
    /// through derived values: a reference state, a lowest temperature, or an equation without integration constants.
    /// </summary>
    public static Fluid Express(Fluid fluid, ICollection<Diagnostic> report) => Convert(
        fluid,
        report,
        derives: fluid.ReferenceState is not null || fluid.Equations.Any(equation =>
            equation.IdealGas is { Constants: null } || equation.Range.MinTemperature != equation.Stated.ColdestLiquid?.Temperature));

    private static Fluid Convert(Fluid fluid, ICollection<Diagnostic> report, bool derives)
    {
        if (fluid.Equations.Count == 0)
        {
            report.Add(ConversionNotes.Refused(
                "equations", $"A CoolProp file needs an equation of state, and this fluid has only correlations."));
            return fluid;
        }

        if (Settle(fluid, 0, report, derives) is not { } main)
        {
            return fluid;
        }

        Fluid settled = fluid with
        {
            ReferenceState = null,
            Stated = CoolPropContent.OfFluid(main.Stated, main.Equation, report),
            Equations =
            [
                main.Equation,
                .. Enumerable.Range(1, fluid.Equations.Count - 1)
                    .Select(i => Settle(fluid, i, report, derives)?.Equation).OfType<EquationOfState>(),
            ],
            Kept = CoolPropContent.OfKept(fluid.Kept, "", report, isStale: main.Miss != AnchorMiss.None),
        };

        // The ancillaries come first among the correlations, so settling them last leaves every path in the report as the source has it.
        return CoolPropAncillaries.Settle(CorrelationConversion.ToCoolProp(settled, report), main, derives, report);
    }

    // Null for an equation that cannot be carried: the main one is refused, and an alternative is a loss.
    private static SettledEquation? Settle(Fluid fluid, int index, ICollection<Diagnostic> report, bool derives)
    {
        EquationOfState equation = fluid.Equations[index];
        string path = $"equations[{index}]";
        List<Diagnostic> notes = [];
        string? obstacle = CoolPropContent.Obstacle(equation, needsIdealGas: derives);
        SettledEquation? settled = null;
        if (obstacle is null)
        {
            try
            {
                settled = derives ? new EquationCompletion(fluid, index, notes).Complete() : new SettledEquation(equation, fluid.Stated);
            }
            catch (EvaluationException failure)
            {
                string sentence = failure.Diagnostic.Message.TrimEnd('.');
                obstacle = char.ToLowerInvariant(sentence[0]) + sentence[1..];
            }
        }

        if (settled is null)
        {
            string name = equation.Code is { } code ? $" {Wording.Quote(code)}" : "";
            report.Add(index == 0
                ? ConversionNotes.Refused(path, $"The equation{name} cannot be written for CoolProp: {obstacle}.")
                : ConversionNotes.Lost(path, $"Alternative equation {index}{name} was left out: {obstacle}."));
            return null;
        }

        notes.ForEach(report.Add);
        return settled with { Equation = CoolPropContent.OfEquation(settled, path, report) };
    }
}
