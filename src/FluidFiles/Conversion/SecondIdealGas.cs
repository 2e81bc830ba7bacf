using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Keeps the second form of an ideal-gas part, an FLD's PX0 or PH0 block, in step with the edits of the first.</summary>
internal static class SecondIdealGas
{
    // An FLD with both blocks is read by its PX0, and the other is kept as text.
    private const string ThirdForm = "AUX PH0";

    /// <summary>Renews each second form that an edit has made stale, or drops it. One that was itself edited stays.</summary>
    public static Fluid FollowEdit(Fluid edited, Fluid original, ICollection<Diagnostic> report)
    {
        List<EquationOfState> equations = [];
        foreach ((int i, EquationOfState equation) in edited.Equations.Index())
        {
            equations.Add(equation with { RestatedIdealGas = Follow(edited, i, original, report) });
        }

        return edited with { Equations = [.. equations] };
    }

    private static IdealGas? Follow(Fluid edited, int index, Fluid original, ICollection<Diagnostic> report)
    {
        EquationOfState equation = edited.Equations[index];
        if (equation.RestatedIdealGas is not { } secondForm || SourceOf(equation, index, original) is not { } before)
        {
            return equation.RestatedIdealGas;
        }

        bool hasSameTerms = Equals(equation.IdealGas?.Terms, before.IdealGas?.Terms);
        if (hasSameTerms && HasSameZero(edited, equation, original, before))
        {
            return secondForm;
        }

        if (index == 0 && edited.Kept.Any(content => content.Name == ThirdForm))
        {
            report.Add(ConversionNotes.Stale("equations[0]", $"The PH0 block that stands beside PX0 is from before the edit."));
        }

        string path = $"equations[{index}].restatedIdealGas";
        ValueList<IdealGasTerm>? terms = hasSameTerms ? secondForm.Terms : InRowOrder(equation.IdealGas);
        if (terms is not { } rows || Solve(edited, equation with { IdealGas = new() { Terms = rows } }) is not { } constants)
        {
            report.Add(ConversionNotes.Stale(path, $"The PX0 or PH0 block was dropped: the edit made it stale, and it cannot be renewed."));
            return null;
        }

        string what = hasSameTerms ? "integration constants" : "terms and integration constants";
        report.Add(ConversionNotes.Derived(path, $"The {what} of the PX0 or PH0 block were computed anew, to follow the edit."));
        return secondForm with { Terms = rows, Constants = constants };
    }

    // The equation that had this second form, which may have moved. Several can share one, so the same position goes first.
    private static EquationOfState? SourceOf(EquationOfState equation, int index, Fluid original) =>
        original.Equations.FirstOrDefault(each => each == equation)
        ?? original.Equations.Skip(index).Concat(original.Equations)
            .FirstOrDefault(each => each.RestatedIdealGas == equation.RestatedIdealGas);

    // IIR is defined per kilogram, so under it the molar mass counts too.
    private static bool HasSameZero(Fluid edited, EquationOfState after, Fluid original, EquationOfState before) =>
        edited.ReferenceState == original.ReferenceState
        && after.GasConstant == before.GasConstant
        && after.ReducingTemperature == before.ReducingTemperature
        && after.ReducingDensity == before.ReducingDensity
        && (after.MolarMass == before.MolarMass || edited.ReferenceState != ReferenceState.Iir);

    // The terms as the block holds them: one constant, the powers of T, the vibrations. Null if it has no row for one of them.
    private static ValueList<IdealGasTerm>? InRowOrder(IdealGas? idealGas)
    {
        if (idealGas is null || !idealGas.Terms.All(HasRow))
        {
            return null;
        }

        HeatCapacityTerm[] powers = [.. idealGas.Terms.OfType<HeatCapacityTerm>()];
        double constant = powers.Where(term => term.T == 0).Select(term => term.C).Aggregate(0.0, Decimals.Add);
        List<IdealGasTerm> rows = constant == 0 ? [] : [new HeatCapacityTerm(constant, 0)];
        rows.AddRange(powers.Where(term => term.T != 0));
        rows.AddRange(idealGas.Terms.OfType<PlanckEinsteinTerm>());
        return [.. rows];

        // A heat capacity in 1/T integrates to τ ln τ.
        static bool HasRow(IdealGasTerm term) => term is PlanckEinsteinTerm or HeatCapacityTerm { T: not -1, IntegratedFrom: null };
    }

    // The constants with which an equation meets the fluid's reference state; null if there is none, or it is out of reach.
    private static IntegrationConstants? Solve(Fluid fluid, EquationOfState equation)
    {
        if (fluid.ReferenceState is null)
        {
            return null;
        }

        try
        {
            return (fluid with { Equations = [equation] }).CreateEvaluator().Constants;
        }
        catch (EvaluationException)
        {
            return null;
        }
    }
}
