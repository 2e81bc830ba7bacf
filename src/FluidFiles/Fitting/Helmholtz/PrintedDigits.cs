using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>The digits with which papers print the numbers of a multiparameter equation.</summary>
internal static class PrintedDigits
{
    /// <summary>Of the two coefficients that make the critical isotherm flat, as in Akasaka and Lemmon's Table 4.</summary>
    public const int OfRestoringCoefficient = 13;

    private const int OfCoefficient = 8;
    private const int OfAmplitude = 6;
    private const int OfConstant = 4;
    private const int DecimalsOfExponent = 3;

    /// <summary>Whether the equation is linear in a number, so that it can be fitted again once the others are rounded.</summary>
    public static bool IsLinear(Parameter parameter) => parameter.Name is "n" or "c";

    public static double Round(Parameter parameter, double value) => (TrialEquation.IsOfTerm(parameter), IsLinear(parameter)) switch
    {
        (true, true) => Decimals.Round(value, OfCoefficient),
        (true, false) => Math.Round(value, DecimalsOfExponent),
        (false, true) => Decimals.Round(value, OfAmplitude),
        (false, false) => Decimals.Round(value, OfConstant),
    };
}
