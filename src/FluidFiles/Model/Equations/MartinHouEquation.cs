namespace FluidFiles.Model;

/// <summary>
/// The equation of Martin and Hou (1955), for the vapour: p = RT/(v − b) + Σ (Aᵢ + Bᵢ T + Cᵢ e^(−kT/Tc))/(v − b)ⁱ, i from 2 to 5.
/// The reducing temperature is its Tc.
/// </summary>
internal sealed record MartinHouEquation : EquationOfState
{
    /// <summary>The value of k that Martin and Hou found to serve every fluid.</summary>
    public const double UsualK = 5.475;

    /// <summary>b, in m³/mol.</summary>
    public double Covolume { get; init; }

    public double K { get; init; } = UsualK;

    public MartinHouNumerator Second { get; init; }

    public MartinHouNumerator Third { get; init; }

    public MartinHouNumerator Fourth { get; init; }

    public MartinHouNumerator Fifth { get; init; }

    internal override string Kind => "martinHou";

    // The constants of the original equation are required; those that later authors added are not.
    internal override EquationOfState MapResidual(IFieldMapper fields) => this with
    {
        Covolume = fields.Number("b", Covolume, Quantity.Volume),
        K = fields.NumberOr(UsualK, "k", K),
        Second = new(
            fields.Number("A2", Second.A, Quantity.PressureVolume2),
            fields.Number("B2", Second.B, Quantity.PressureVolume2),
            fields.Number("C2", Second.C, Quantity.PressureVolume2)),
        Third = new(
            fields.Number("A3", Third.A, Quantity.PressureVolume3),
            fields.Number("B3", Third.B, Quantity.PressureVolume3),
            fields.Number("C3", Third.C, Quantity.PressureVolume3)),
        Fourth = new(
            fields.Number("A4", Fourth.A, Quantity.PressureVolume4),
            fields.NumberOr(0, "B4", Fourth.B, Quantity.PressureVolume4),
            fields.NumberOr(0, "C4", Fourth.C, Quantity.PressureVolume4)),
        Fifth = new(
            fields.NumberOr(0, "A5", Fifth.A, Quantity.PressureVolume5),
            fields.Number("B5", Fifth.B, Quantity.PressureVolume5),
            fields.NumberOr(0, "C5", Fifth.C, Quantity.PressureVolume5)),
    };
}

/// <summary>A + B T + C e^(−kT/Tc), in Pa (m³/mol)ⁱ.</summary>
internal readonly record struct MartinHouNumerator(double A, double B, double C);
