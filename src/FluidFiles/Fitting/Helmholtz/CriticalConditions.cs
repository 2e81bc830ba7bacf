namespace FluidFiles.Fitting;

/// <summary>Makes ∂p/∂ρ and ∂²p/∂ρ² vanish at τ = δ = 1 by two coefficients, in which both conditions are linear.</summary>
internal sealed class CriticalConditions
{
    private readonly TrialEquation equation;

    public CriticalConditions(TrialEquation equation)
    {
        this.equation = equation;

        // The papers take the polynomial terms with d = 1 and 2 and t near 1. The pair with the best determinant is the fallback.
        (double[] bySlope, double[] byCurvature) = Gradients([.. equation.Parameters.Select(each => each.Start)], out _, out _);
        int[] coefficients = [.. Enumerable.Range(0, bySlope.Length).Where(i => TrialEquation.IsCoefficient(equation.Parameters[i]))];
        (int, int)[] pairs = [.. coefficients.SelectMany(i => coefficients.Where(j => j > i).Select(j => (i, j)))];
        int linear = Array.FindLastIndex(coefficients, i => IsPolynomial(i, 1));
        int square = Array.FindLastIndex(coefficients, i => IsPolynomial(i, 2));
        Pair = linear >= 0 && square >= 0 ? (coefficients[linear], coefficients[square]) : pairs.MaxBy(Determinant);

        double Determinant((int I, int J) pair) =>
            Math.Abs((bySlope[pair.I] * byCurvature[pair.J]) - (bySlope[pair.J] * byCurvature[pair.I]));

        bool IsPolynomial(int parameter, int power) =>
            equation.Start.Terms[TrialEquation.TermOf(equation.Parameters[parameter])] is PowerTerm { L: 0 } term && term.D == power;
    }

    /// <summary>The positions of the two coefficients among the parameters.</summary>
    public (int First, int Second) Pair { get; }

    /// <summary>Corrects the two coefficients in place.</summary>
    public void Restore(double[] values)
    {
        (int i, int j) = Pair;
        (double[] bySlope, double[] byCurvature) = Gradients(values, out double slope, out double curvature);
        double determinant = (bySlope[i] * byCurvature[j]) - (bySlope[j] * byCurvature[i]);
        values[i] -= ((slope * byCurvature[j]) - (curvature * bySlope[j])) / determinant;
        values[j] -= ((curvature * bySlope[i]) - (slope * byCurvature[i])) / determinant;
    }

    private (double[] BySlope, double[] ByCurvature) Gradients(double[] values, out double slope, out double curvature)
    {
        double[] bySlope = new double[values.Length];
        double[] byCurvature = new double[values.Length];
        equation.Set(values, isTracing: true);
        TracedState critical = equation.At(1, 1);
        equation.Differentiate(critical.Stiffness, bySlope);
        equation.Differentiate(critical.Curvature, byCurvature);
        slope = critical.Stiffness.Value;
        curvature = critical.Curvature.Value;
        return (bySlope, byCurvature);
    }
}
