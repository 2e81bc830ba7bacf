using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// Checks an equation's domain for a fluid that shrinks, or loses energy, when it is warmed at constant pressure, as cold water does.
/// </summary>
/// <remarks>
/// Stability alone makes the solution unique for (p, h), (p, s), (ρ, u), (ρ, s) and (h, s). For (T, s), (p, ρ), (p, u) and (ρ, h) it is
/// unique only without such anomalies. They begin at the edges of the domain, so the grid includes those.
/// </remarks>
internal sealed class AnomalyCheck
{
    // The size of the grid is an empirical setting. It is denser at low temperatures and pressures, where anomalies lie.
    private const int Temperatures = 32;
    private const int Pressures = 12;

    public AnomalyCheck(PhaseDiagram diagram, Domain domain)
    {
        IsFreeOfAnomalies = diagram.Boundary is not null;
        for (int i = 0; i <= Temperatures && IsFreeOfAnomalies; i++)
        {
            double share = (double)i / Temperatures;
            double temperature = domain.MinTemperature * Math.Pow(domain.MaxTemperature / domain.MinTemperature, share * share);
            IsFreeOfAnomalies = IsFreeOfAnomaliesAt(diagram, domain, temperature);
        }
    }

    public bool IsFreeOfAnomalies { get; }

    private static bool IsFreeOfAnomaliesAt(PhaseDiagram diagram, Domain domain, double temperature)
    {
        SolverStatus status = diagram.SaturationAtTemperature(temperature, out Coexistence saturated);
        double lowest = status == SolverStatus.Solved ? saturated.Pressure : 0;
        for (int i = lowest > 0 ? 0 : 1; i <= Pressures; i++)
        {
            double pressure = double.Lerp(lowest, Math.Max(lowest, domain.MaxPressure), Math.Pow((double)i / Pressures, 3));
            if (diagram.OnSide(temperature, pressure, Phase.Liquid, out Point point) != SolverStatus.Solved)
            {
                return false;
            }

            // (∂u/∂T) at constant p, over R.
            double energySlope = point.ReducedCv - (point.A11 * point.ThermalPressure / point.Stiffness);
            if (point.ThermalPressure <= 0 || point.ReducedCv <= 0 || energySlope <= 0)
            {
                return false;
            }

            // The first state beyond the domain was looked at too, for what lies between it and the last.
            if (!domain.Contains(point))
            {
                break;
            }
        }

        return true;
    }
}
