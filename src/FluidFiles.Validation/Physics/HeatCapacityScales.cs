using FluidFiles.Formats.Fld;
using FluidFiles.Model;
using FluidFiles.Validation.Identity;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks the reducing temperature and the multiplier in the heat-capacity block of an FLD file's main equation.</summary>
/// <remarks>The reader folds both into the terms, so only the text has them.</remarks>
internal static class HeatCapacityScales
{
    // A multiplier this near the gas constant is meant to be that. The others in use are units, such as 1, 4.184 or the molar mass.
    private const double Nearness = 0.2;

    // The gas constant in kJ/(mol K) or in J/(kmol K) is a unit too. As a slip, this factor breaks the bounds of any heat capacity.
    private const double Kilo = 1000;

    // In K. Polynomials are written in T, T/Tc, or T over a round or standard temperature from this one up.
    private const double LowestRoundTemperature = 100;

    // As T/Tc. No old value of a critical temperature is this low.
    private const double LowestCriticalTemperature = 0.9;

    public static IEnumerable<Diagnostic> Check(ValidationContext context, string path, EquationOfState equation)
    {
        // A block that has integration constants is a Helmholtz energy, which is not scaled.
        if (context.Parsed is not FldFile
            || equation.IdealGas is not { Constants: null }
            || context.Map.Find($"{path}.idealGas.terms") is not { } counts)
        {
            return [];
        }

        // The two are the last numbers before the counts.
        List<TextSpan> spans =
            CandidateTokens.NumbersInPart(context, $"{path}.idealGas", []).FindAll(each => each.End <= counts.Span.Start);
        if (spans is not [.., TextSpan temperature, TextSpan multiplier])
        {
            return [];
        }

        Diagnostic?[] findings =
            [CheckTemperature(context, path, equation, temperature), CheckMultiplier(context, path, equation, multiplier)];
        return findings.OfType<Diagnostic>().Where(each => each.Severity == Severity.Info || !IsConfirmedBySecondForm(context));
    }

    // However unusual its scales are, a heat capacity is the one that was meant if its second form agrees with it.
    private static bool IsConfirmedBySecondForm(ValidationContext context) =>
        EquationUnderTest.Of(context.Fluid, 0) is { Equation.RestatedIdealGas: not null } tested
        && !IdealGasChecks.Run(tested, context.Locate).Any(each => each.Basis == CheckBasis.SecondForm && each.IsFailed);

    private static Diagnostic? CheckTemperature(ValidationContext context, string path, EquationOfState equation, TextSpan span)
    {
        double lowest = Math.Min(LowestRoundTemperature, LowestCriticalTemperature * equation.ReducingTemperature);
        if (context.TokenAt(span)?.Value is not { } temperature || temperature == 1 || temperature >= lowest)
        {
            return null;
        }

        Diagnostic fault = CaloricFaults.OddReducingTemperature(temperature, equation.ReducingTemperature);
        return context.Source.Place(fault with { Subject = $"{path}.idealGas.terms" }, span);
    }

    private static Diagnostic? CheckMultiplier(ValidationContext context, string path, EquationOfState equation, TextSpan span)
    {
        // A gas constant that is wrong in the equation has a diagnostic there.
        if (context.TokenAt(span) is not { } token || token.Value == equation.GasConstant)
        {
            return null;
        }

        if (IdentityChecks.IsGasConstant(token.Value))
        {
            Diagnostic note = StatedFaults.OtherGasConstant(equation.GasConstant, token.Value, context.Locate($"{path}.idealGas", span));
            return IdentityChecks.IsGasConstant(equation.GasConstant) ? note with { Subject = $"{path}.gasConstant" } : null;
        }

        if (IdentityChecks.IsGasConstant(token.Value * Kilo) || IdentityChecks.IsGasConstant(token.Value / Kilo))
        {
            return null;
        }

        bool isNear = Math.Abs((token.Value / PhysicalConstants.GasConstant) - 1) < Nearness;
        if (!isNear && !token.Corrections().Any(each => each.Token.Value == equation.GasConstant))
        {
            return null;
        }

        Diagnostic fault = CaloricFaults.NoGasConstant(token.Value, equation.GasConstant) with { Subject = $"{path}.idealGas.terms" };
        Severity severity = IdentityChecks.IsFarFromGasConstant(token.Value) ? Severity.Error : Severity.Warning;
        return context.Source.Place(fault with { Severity = severity }, span);
    }
}
