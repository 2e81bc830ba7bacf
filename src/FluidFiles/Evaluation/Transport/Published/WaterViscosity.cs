using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>
/// The international formulations for the viscosity of water: a background times a factor that is 1 away from the critical point.
/// </summary>
internal static class WaterViscosity
{
    /// <summary>η/η0.</summary>
    public static double OverDiluteGas(WaterFormulation formulation, ref TransportState state)
    {
        WaterSeries background = Water.Background(formulation);
        double enhancement = formulation switch
        {
            WaterFormulation.Viscosity1985 => Enhancement1985(background, ref state),
            WaterFormulation.Viscosity2008 => Enhancement2008(Crossover.CorrelationLength(Water.Crossover, ref state)),
            _ => throw EvaluationFaults.NoFormula("viscosity of water", formulation),
        };
        return background.OverDiluteGas(state.Temperature, state.Density) * enhancement;
    }

    // 0.922 χ^0.0263 where that exceeds 1, with the reduced compressibility χ, in a box around the critical point.
    private static double Enhancement1985(WaterSeries series, ref TransportState state)
    {
        const double ReducingPressure = 22.115e6, Threshold = 21.93;
        double delta = series.Reduce(state.Density);
        if (state.Temperature is < 645.91 or > 650.77 || state.Density * Water.MolarMass is < 245.8 or > 405.3)
        {
            return 1;
        }

        double compressibility = delta * delta * ReducingPressure / (state.Density * state.PressureSlope);
        return compressibility >= Threshold ? 0.922 * Math.Pow(compressibility, 0.0263) : 1;
    }

    // exp(xμ Y), with Y a function of the correlation length ξ over two lengths, 1/qC and 1/qD.
    private static double Enhancement2008(double length)
    {
        const double Exponent = 0.068, InverseQC = 1.9e-9, InverseQD = 1.1e-9, SeriesLimit = 0.3817016416e-9;
        double c = length / InverseQC;
        double d = length / InverseQD;
        double y = length <= SeriesLimit
            ? c * Powers.Of(d, 5) * (1 - c + (c * c) - (765.0 / 504 * d * d)) / 5
            : ClosedForm(c, Math.Atan(d));
        return Math.Exp(Exponent * y);
    }

    // The publication's ψD = arccos (1 + d²)^(−1/2) is arctan d.
    private static double ClosedForm(double c, double psi)
    {
        double w = Math.Sqrt(Math.Abs((c - 1) / (c + 1))) * Math.Tan(psi / 2);
        double l = 2 * (c > 1 ? Math.Atanh(w) : Math.Atan(w));
        double square = c * c;
        return (Math.Sin(3 * psi) / 12) - (Math.Sin(2 * psi) / (4 * c)) + (((1 / square) - 1.25) * Math.Sin(psi))
            - ((((1 - (1.5 * square)) * psi) - (Powers.Of(Math.Abs(square - 1), 1.5) * l)) / (square * c));
    }
}
