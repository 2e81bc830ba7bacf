using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// Finds where in its domain a fluid shrinks, or loses energy, when it is warmed at constant pressure, as cold water does.
/// </summary>
/// <remarks>
/// Stability alone makes the solution unique for (p, h), (p, s), (ρ, u), (ρ, s) and (h, s). For (T, s), (p, ρ), (p, u) and (ρ, h), one
/// input changes monotonically along the path of the other, except at such anomalies. So of any two neighbouring solutions one is
/// anomalous, and inputs that no anomalous state has are unique. Anomalies begin at the edges of the domain, so the grid includes those.
/// </remarks>
internal sealed class AnomalyCheck
{
    // The size of the grid is an empirical setting. It is denser at low temperatures and pressures, where anomalies lie.
    private const int Temperatures = 32;
    private const int Pressures = 12;

    // Between the nodes a variable may pass beyond their values, but not by this share of its natural size.
    private const double Margin = 1e-3;

    private readonly HelmholtzSurface surface;

    // For each anomalous node, the range of each variable over the cells around it.
    private readonly List<(double Low, double High)[]> regions = [];

    public AnomalyCheck(PhaseDiagram diagram, Domain domain)
    {
        surface = diagram.Surface;
        Point[][] grid = [.. Enumerable.Range(0, Temperatures + 1).Select(index => SampleIsotherm(diagram, domain, index))];
        for (int i = 0; i < grid.Length; i++)
        {
            for (int j = 0; j < grid[i].Length; j++)
            {
                if (IsAnomalous(grid[i][j]))
                {
                    Point[] nodes = [.. Around(grid, i).SelectMany(isotherm => Around(isotherm, j))];
                    regions.Add([.. Enum.GetValues<Variable>().Select(variable => RangeOf(variable, nodes))]);
                }

                // The first state beyond the domain was looked at too, for what lies between it and the last.
                if (!domain.Contains(grid[i][j]))
                {
                    break;
                }
            }
        }
    }

    /// <summary>Whether an anomalous state may have two inputs.</summary>
    public bool MayMeet(Target first, Target second)
    {
        foreach ((double Low, double High)[] region in regions)
        {
            if (IsWithin(first, region) && IsWithin(second, region))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsWithin(Target target, (double Low, double High)[] region)
    {
        (double low, double high) = region[(int)target.Variable];
        return !(target.Value < low || target.Value > high);
    }

    private static T[] Around<T>(T[] items, int index) => items[Math.Max(index - 1, 0)..Math.Min(index + 2, items.Length)];

    // A node at which the equation has no state keeps its temperature and pressure, and is NaN otherwise.
    private static Point[] SampleIsotherm(PhaseDiagram diagram, Domain domain, int index)
    {
        double share = (double)index / Temperatures;
        double temperature = domain.MinTemperature * Math.Pow(domain.MaxTemperature / domain.MinTemperature, share * share);
        SolverStatus status = diagram.SaturationAtTemperature(temperature, out Coexistence saturated);
        double lowest = status == SolverStatus.Solved ? saturated.Pressure : 0;
        Point[] nodes = new Point[Pressures + 1];
        for (int i = 0; i < nodes.Length; i++)
        {
            double pressure = double.Lerp(lowest, Math.Max(lowest, domain.MaxPressure), Math.Pow((double)i / Pressures, 3));
            if (pressure == 0)
            {
                nodes[i] = diagram.Surface.At(temperature, 0);
            }
            else if (diagram.OnSide(temperature, pressure, Phase.Liquid, out nodes[i]) != SolverStatus.Solved)
            {
                nodes[i] = diagram.Surface.At(temperature, double.NaN) with { Pressure = pressure };
            }
        }

        return nodes;
    }

    private static bool IsAnomalous(in Point point)
    {
        // (∂u/∂T) at constant p, over R.
        double energySlope = point.ReducedCv - (point.A11 * point.ThermalPressure / point.Stiffness);
        return double.IsNaN(point.Density) || point.ThermalPressure <= 0 || point.ReducedCv <= 0 || energySlope <= 0;
    }

    // A bound is NaN, and so excludes nothing, if a node has no value.
    private (double Low, double High) RangeOf(Variable variable, Point[] nodes)
    {
        double low = double.PositiveInfinity;
        double high = double.NegativeInfinity;
        foreach (Point node in nodes)
        {
            double value = surface.ValueOf(variable, node);
            double margin = Margin * surface.ScaleOf(variable, node);
            low = Math.Min(low, value - margin);
            high = Math.Max(high, value + margin);
        }

        return (low, high);
    }
}
