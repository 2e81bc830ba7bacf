namespace FluidFiles.Model;

/// <summary>
/// The eight-constant equation of Benedict, Webb and Rubin (1940), in SI molar units:
/// p = ρRT + (B0 RT − A0 − C0/T²) ρ² + (b RT − a) ρ³ + a α ρ⁶ + (c ρ³/T²)(1 + γρ²) exp(−γρ²).
/// </summary>
internal sealed record BenedictWebbRubinEquation : EquationOfState
{
    public double A0 { get; init; }

    public double B0 { get; init; }

    public double C0 { get; init; }

    public double A { get; init; }

    public double B { get; init; }

    public double C { get; init; }

    public double Alpha { get; init; }

    public double Gamma { get; init; }

    internal override string Kind => "benedictWebbRubin";

    internal override EquationOfState MapResidual(IFieldMapper fields) => this with
    {
        A0 = fields.Number("A0", A0, Quantity.PressureVolume2),
        B0 = fields.Number("B0", B0, Quantity.Volume),
        C0 = fields.Number("C0", C0, Quantity.PressureVolume2),
        A = fields.Number("a", A, Quantity.PressureVolume3),
        B = fields.Number("b", B, Quantity.Volume2),
        C = fields.Number("c", C, Quantity.PressureVolume3),
        Alpha = fields.Number("alpha", Alpha, Quantity.Volume3),
        Gamma = fields.Number("gamma", Gamma, Quantity.Volume2),
    };

    /// <summary>The same αr as a sum of terms, from ∫ (Z − 1)/ρ dρ.</summary>
    /// <remarks>The last term of p integrates to K τ³ [1 − (1 + gδ²/2) exp(−gδ²)], with K = c/(γ R Tr³) and g = γ ρr².</remarks>
    public ValueList<ResidualTerm> ToTerms()
    {
        double rho = ReducingDensity;
        double linear = GasConstant * ReducingTemperature;
        double cubic = linear * ReducingTemperature * ReducingTemperature;
        double g = Gamma * rho * rho;
        ResidualTerm[] polynomial =
        [
            new PowerTerm(B0 * rho, 0, 1),
            new PowerTerm(-A0 * rho / linear, 1, 1),
            new PowerTerm(-C0 * rho / cubic, 3, 1),
            new PowerTerm(B * rho * rho / 2, 0, 2),
            new PowerTerm(-A * rho * rho / (2 * linear), 1, 2),
            new PowerTerm(A * Alpha * Math.Pow(rho, 5) / (5 * linear), 1, 5),
        ];
        if (g == 0)
        {
            return [.. polynomial, new PowerTerm(C * rho * rho / (2 * cubic), 3, 2)];
        }

        double k = C / (Gamma * cubic);
        return [.. polynomial, new PowerTerm(k, 3, 0), new PowerTerm(-k, 3, 0, 2, g), new PowerTerm(-k * g / 2, 3, 2, 2, g)];
    }
}
