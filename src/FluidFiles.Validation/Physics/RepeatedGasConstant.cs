using FluidFiles.Formats.Fld;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Physics;

/// <summary>Compares an FLD equation's gas constant with the one by which its heat-capacity block multiplies cp0/R.</summary>
internal static class RepeatedGasConstant
{
    // A multiplier this near is a gas constant. Others, such as 1 or 4.184, are units.
    private const double Nearness = 1e-3;

    public static Diagnostic? Check(ValidationContext context, string path, EquationOfState equation)
    {
        if (context.Parsed is not FldFile || context.Map.Find($"{path}.idealGas.terms") is not { } counts)
        {
            return null;
        }

        // The reader folds the multiplier into the terms. In the text it is the last number before the counts.
        TextSpan span = CandidateTokens.NumbersInPart(context, $"{path}.idealGas", []).LastOrDefault(each => each.End <= counts.Span.Start);
        if (context.TokenAt(span)?.Value is not { } multiplier
            || multiplier == equation.GasConstant
            || Math.Abs((multiplier / equation.GasConstant) - 1) > Nearness)
        {
            return null;
        }

        Diagnostic note = StatedFaults.OtherGasConstant(equation.GasConstant, multiplier, context.Locate($"{path}.idealGas", span));
        return note with { Subject = $"{path}.gasConstant" };
    }
}
