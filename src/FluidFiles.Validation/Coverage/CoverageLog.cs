using FluidFiles.Diagnostics;
using FluidFiles.Model;
using FluidFiles.Validation.Identity;

namespace FluidFiles.Validation.Coverage;

/// <summary>Collects what each part of one fluid was held against. A part that no check records is reported as not checked.</summary>
/// <remarks>
/// A path is <c>equations[i]</c> for a residual part, <c>equations[i].idealGas</c>, <c>correlations[i]</c>, or
/// <c>equations[0].molarMass</c> in a file that does not repeat that.
/// </remarks>
internal sealed class CoverageLog
{
    private readonly List<(string Path, Evidence Evidence, string Against)> records = [];
    private readonly Dictionary<string, string> needs = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string> caveats = new(StringComparer.Ordinal);

    /// <summary>Records a check that was made, whether or not the part passed it.</summary>
    /// <param name="path">The part.</param>
    /// <param name="evidence">What kind of fault the check can show.</param>
    /// <param name="against">What follows "was held against", such as "the critical point".</param>
    public void Record(string path, Evidence evidence, string against) => records.Add((path, evidence, against));

    /// <summary>Says what a part lacks for being checked, in place of the usual advice to give check values.</summary>
    /// <param name="path">The part.</param>
    /// <param name="need">What follows "Checking it takes", such as "its reference fluid".</param>
    public void Needs(string path, string need) => needs[path] = need;

    /// <summary>Says, in whole sentences, which faults of a part the file's own values cannot show.</summary>
    public void Qualify(string path, string caveat) => caveats[path] = caveat;

    /// <summary>The coverage of every part of the fluid, placed in its text.</summary>
    public List<PartCoverage> Summarize(ValidationContext context)
    {
        List<PartCoverage> parts = [];
        foreach (Part part in PartsOf(context.Fluid))
        {
            var own = records.FindAll(record => record.Path == part.Path);
            Evidence evidence = own.Count == 0 ? Evidence.None : own.Max(record => record.Evidence);
            bool isChecked = evidence >= Evidence.OwnValues;

            // Bounds add nothing to a comparison with values, so they are named only where there is no such comparison.
            ValueList<string> against =
                [.. own.Where(record => !isChecked || record.Evidence >= Evidence.OwnValues).Select(record => record.Against).Distinct()];
            string need = needs.GetValueOrDefault(part.Path, part.UsualNeed);
            Diagnostic note = CoverageNotes.Describe(part.Name, evidence, against, need) with { Subject = part.Path };
            string? caveat = evidence == Evidence.OwnValues ? caveats.GetValueOrDefault(part.Path) : null;
            if (caveat is not null)
            {
                note = note with { Message = $"{note.Message} {caveat}" };
            }

            parts.Add(new PartCoverage(part.Name, part.Group, context.Place(note))
            {
                Evidence = evidence,
                HeldAgainst = against,
                WouldBeCheckedBy = isChecked ? null : need,
                Caveat = caveat,
            });
        }

        return parts;
    }

    private static IEnumerable<Part> PartsOf(Fluid fluid)
    {
        const string Alternative = "alternative equation";
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index())
        {
            bool isMain = i == 0;
            string label = equation.Code is { } code ? Wording.Quote(code) : $"{i}";
            string owner = isMain ? "" : $" of the {Alternative} {label}";
            string residualNeed = isMain ? "check values of p" : "values that were computed from it, such as its critical point";
            yield return new Part($"equations[{i}]", $"residual part{owner}", isMain ? "residual part" : Alternative, residualNeed);

            // No molar property depends on the molar mass, so the checks of the residual part say nothing about it.
            if (isMain && equation is not UnknownEquation && !IdentityChecks.RepeatsMolarMass(fluid))
            {
                yield return new Part("equations[0].molarMass", "molar mass", "molar mass", "a comparison with the published value");
            }

            if (equation.IdealGas is not null)
            {
                string idealNeed = isMain ? "check values of cv, cp or w" : "its second form, or stored enthalpies";
                yield return new Part($"equations[{i}].idealGas", $"ideal gas{owner}", isMain ? "ideal gas" : Alternative, idealNeed);
            }
        }

        foreach ((int i, Correlation model) in fluid.Correlations.Index())
        {
            bool hasCheckValues = model.Property
                is CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity or CorrelatedProperty.SurfaceTension;
            string need = hasCheckValues ? $"check values of the {model.Property.Noun()}" : "a comparison with published values";
            yield return new Part($"correlations[{i}]", NameOf(model), model.Property.Noun(), need);
        }
    }

    private static string NameOf(Correlation model) => model.Property switch
    {
        CorrelatedProperty.VaporPressure => "vapour-pressure curve",
        CorrelatedProperty.BubblePressure => "bubble-pressure curve",
        CorrelatedProperty.DewPressure => "dew-pressure curve",
        CorrelatedProperty.SaturatedLiquidDensity => "liquid-density curve",
        CorrelatedProperty.SaturatedVaporDensity => "vapour-density curve",
        CorrelatedProperty.LiquidDensity => "density of the compressed liquid",
        CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity or CorrelatedProperty.SurfaceTension => model.Name(),
        CorrelatedProperty.DielectricConstant or CorrelatedProperty.MeltingPressure or CorrelatedProperty.SublimationPressure =>
            model.Name(),
    };

    private sealed record Part(string Path, string Name, string Group, string UsualNeed);
}
