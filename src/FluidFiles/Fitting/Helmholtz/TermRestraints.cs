namespace FluidFiles.Fitting;

/// <summary>How far each number of a multiparameter equation is expected to move in a fit, and the range to which it keeps.</summary>
/// <remarks>
/// Very different numbers give nearly the same surface, so without a pull they would drift until terms cancel each other. The spreads
/// are about those between published equations. The range of η is that of Akasaka and Lemmon, and that of ε takes in Gao's values too.
/// </remarks>
internal static class TermRestraints
{
    // A term that starts at zero is expected to add no more than this to αr, at any δ that a liquid has.
    private const double NewTermSize = 0.3;
    private const double DensestLiquid = 3;

    /// <summary>The parameter with its pull and its range. A start outside the usual range widens that.</summary>
    public static Parameter Apply(Parameter parameter, EquationOfState equation)
    {
        double size = Math.Abs(parameter.Start);
        (double spread, double min, double max) = (TrialEquation.IsOfTerm(parameter), parameter.Name) switch
        {
            (true, "n") => (size > 0 ? 0.9 * size : SpreadOfNewTerm(parameter, equation), double.MinValue, double.MaxValue),
            (true, "t") => (0.6 * Math.Max(size, 0.3), 0.02, 12),
            (true, "eta") => (0.9, 0.2, 3),
            (true, "beta") => (1.2, 0, 5),
            (true, "gamma") => (0.45, 0.3, 2),
            (true, "epsilon") => (0.45, -0.5, 1.7),
            (false, "c") when IsConstantHeatCapacity(parameter, equation) => (0.15 * size, StartingIdealGas.Monatomic, double.MaxValue),
            (false, "n") => (0.5 + (0.5 * size), 0, double.MaxValue),
            (false, "theta") => (0.3 * size, 0.1 * size, double.MaxValue),
            (false, TrialEquation.DensityPath) => (0.03 * size, 0, double.MaxValue),
            (_, string) => (size > 0 ? size : double.PositiveInfinity, double.MinValue, double.MaxValue),
        };
        return parameter with { Spread = spread, Min = Math.Min(min, parameter.Start), Max = Math.Max(max, parameter.Start) };
    }

    private static bool IsConstantHeatCapacity(Parameter parameter, EquationOfState equation) =>
        parameter.Start > 0 && equation.IdealGas?.Terms[TrialEquation.TermOf(parameter)] is HeatCapacityTerm { T: 0 };

    // δ^d exp(−δ^l) is greatest at δ^l = d/l.
    private static double SpreadOfNewTerm(Parameter parameter, EquationOfState equation)
    {
        if (equation is not MultiparameterEquation sum || sum.Terms[TrialEquation.TermOf(parameter)] is not PowerTerm { L: > 0 } term)
        {
            return NewTermSize;
        }

        double delta = Math.Min(Math.Pow(term.D / term.L, 1 / term.L), DensestLiquid);
        return NewTermSize / Math.Max(1, Math.Pow(delta, term.D) * Math.Exp(-Math.Pow(delta, term.L)));
    }
}
