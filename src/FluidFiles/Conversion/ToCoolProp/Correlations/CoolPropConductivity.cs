using FluidFiles.Diagnostics;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Restates the dilute and residual parts of an <see cref="AdditiveConductivity"/> as CoolProp has them.</summary>
internal static class CoolPropConductivity
{
    public static string? WhyUnsupported(AdditiveConductivity model, CriticalConstants reducing) => model switch
    {
        { Dilute.Terms: var terms } when terms.Any(term => term.Role is not (ConductivityRole.Power or ConductivityRole.Viscosity))
            && !BuiltInRoutines.IsEthane(model.Dilute) =>
            "CoolProp has no dilute gas that depends on the heat capacity",
        { Dilute: { NeedsViscosity: true, Denominator.Count: > 0 } } =>
            "CoolProp has no dilute gas with both a viscosity and a denominator",
        { Residual.Denominator.Count: > 0 } => "CoolProp has no residual part with a denominator",
        { Enhancement: EmpiricalEnhancement fit } => IsBuiltIn(fit, reducing) ? null : "CoolProp has no critical enhancement of its form",
        { Enhancement: null or CrossoverEnhancement or AmmoniaEnhancement } => null,
        { Enhancement: { } other } => ConversionNotes.NoCounterpart("a critical enhancement", other.Kind),
    };

    // CoolProp's forms with a viscosity or an exponential are in the τ and δ of the equation.
    public static AdditiveConductivity Restate(AdditiveConductivity model, CriticalConstants reducing) => model with
    {
        Dilute = BuiltInRoutines.IsEthane(model.Dilute)
            ? Hydrocarbons.EthaneConductivity(reducing.Temperature)
            : Restate(model.Dilute, reducing),
        Residual = model.Residual.Terms.Any(term => term.G != 0)
            ? model.Residual.Rebased(reducing.Temperature, reducing.Density)
            : model.Residual.Rebased(model.Residual.ReducingTemperature, model.Residual.ReducingDensity),
    };

    private static bool IsBuiltIn(EmpiricalEnhancement fit, CriticalConstants reducing)
    {
        EmpiricalEnhancement builtIn = Refrigerant123.Enhancement(reducing);
        return fit.Scale == builtIn.Scale && fit.Factor == builtIn.Factor && fit.Exponent == builtIn.Exponent;
    }

    private static DiluteConductivity Restate(DiluteConductivity dilute, CriticalConstants reducing)
    {
        double temperature = dilute.NeedsViscosity ? reducing.Temperature : dilute.ReducingTemperature;
        double ratio = temperature / dilute.ReducingTemperature;
        IEnumerable<ConductivityTerm> powers = dilute.Terms.Where(term => term.Role == ConductivityRole.Power)
            .Select(term => term with { N = Rescaling.Times(term.N, dilute.Scale * Math.Pow(ratio, term.T)) });
        double viscous = dilute.Terms.Where(term => term.Role == ConductivityRole.Viscosity).Sum(term => term.N);
        ConductivityTerm[] lead = dilute.NeedsViscosity ? [new(ConductivityRole.Viscosity, Rescaling.Times(viscous, dilute.Scale))] : [];
        return dilute with { Scale = 1, ReducingTemperature = temperature, Terms = [.. lead, .. powers] };
    }
}
