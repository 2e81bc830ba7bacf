namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// The saturation curve at a few dozen knots, followed down from the critical point for as long as the equation has one. It supplies
/// every guess, so no ancillary is needed and none can mislead; and where an equation has several solutions, it says which is meant.
/// </summary>
/// <remarks>
/// The knots are evenly spaced in the distance from the critical point, x = √(1 − T/Tc), in which both densities are smooth.
/// </remarks>
internal sealed class SaturationTrace
{
    // None of these constants is from a publication. They are empirical settings, with which the saturation curves of the public fluid
    // files are followed to their triple points. The knots only supply guesses, so their spacing does not limit the accuracy.
    public const int CellsPerUnit = 64;

    // The last knot is at T/Tc = 1 − (62/64)² = 0.06, far below any triple point.
    private const int MaxCells = 62;

    // Where the curve ends earlier, these locate its end to 1/1024 of a cell.
    private const int EndBisections = 10;

    // The first guesses are ρc (1 ± this). At the first knot a van der Waals fluid has ρc (1 ± 0.03), so they lie well outside the dome.
    private const double FirstHalfGap = 0.25;

    // A liquid density that changes by more than this share of ρc from one knot to the next belongs to another solution.
    private const double LargestDensityChange = 0.3;

    // Where the liquid branch ends, a denser one is looked for at so many densities, each this share above the one before.
    private const int BranchTrials = 5;
    private const double BranchTrialStep = 0.1;

    // Below the cold end, a gas counts as stable up to this share of the extrapolated vapour pressure.
    private const double StableGasShare = 0.5;

    // In Pa. The trace stops here, long before the vapour's density could underflow.
    private const double LowestPressure = 1e-100;

    private readonly HelmholtzSurface surface;
    private readonly Knot[] knots;
    private readonly double inverseCriticalTemperature;

    public SaturationTrace(HelmholtzSurface surface, in Point critical)
    {
        this.surface = surface;
        CriticalTemperature = critical.Temperature;
        inverseCriticalTemperature = 1 / critical.Temperature;
        Knot[] found = new Knot[MaxCells + 1];
        found[0] = KnotAt(0, new Coexistence(critical.Temperature, critical.Pressure, critical.Density, critical.Density));
        int count = 1;
        while (count <= MaxCells)
        {
            double distance = (double)count / CellsPerUnit;
            if (!TryExtend(found.AsSpan(0, count), distance, out Knot next) && !TrySwitchBranch(found[count - 1], distance, out next))
            {
                break;
            }

            found[count] = next;
            count++;
        }

        if (count <= MaxCells && TryFindEnd(found.AsSpan(0, count), out Knot end))
        {
            found[count] = end;
            count++;
        }

        knots = found.AsSpan(0, count).ToArray();
    }

    public double CriticalTemperature { get; }

    /// <summary>From the critical point down. The last cell may be shorter than the others.</summary>
    public ReadOnlySpan<Knot> Knots => knots;

    public double DistanceOf(double temperature) => Math.Sqrt((CriticalTemperature - temperature) * inverseCriticalTemperature);

    public double TemperatureAt(double distance) => CriticalTemperature - (CriticalTemperature * distance * distance);

    /// <summary>The cell that lies between the knot of the same index and the next.</summary>
    public int CellAt(double distance) => Math.Min((int)(distance * CellsPerUnit), knots.Length - 2);

    /// <summary>Whether a gas below the cold end is stable by a wide margin, going by Clausius and Clapeyron's line.</summary>
    public bool IsStableGas(double temperature, double pressure)
    {
        Knot end = knots[^1];
        double coldest = knots[^1].State.Temperature;
        return temperature < coldest
            && Math.Log(pressure / StableGasShare) < end.LogPressure + (end.LogSlope * coldest * (1 - (coldest / temperature)));
    }

    /// <summary>Solves the Maxwell condition at a temperature between the ends of the trace.</summary>
    public bool TrySolve(double temperature, out Coexistence found)
    {
        if (temperature == CriticalTemperature)
        {
            found = knots[0].State;
            return true;
        }

        double distance = DistanceOf(temperature);
        int cell = CellAt(distance);
        Knot warm = knots[cell];
        Knot cold = knots[cell + 1];
        if (cold.StartsNewBranch)
        {
            // Of two liquids, the one that condenses at the lower pressure is the stable one.
            bool hasLighter = TrySolve(temperature, warm.State, cold.State, 0, out found);
            bool hasDenser = TrySolve(temperature, warm.State, cold.State, 1, out Coexistence other);
            found = hasDenser && (!hasLighter || other.Pressure < found.Pressure) ? other : found;
            return hasLighter || hasDenser;
        }

        double share = (distance - warm.Distance) / (cold.Distance - warm.Distance);

        // Three guesses are tried. At its top the dome may be flatter than a parabola, so there the first lies outside the straight
        // line between the knots. The second is on that line. The third is nearer the warm knot, for a dome that widens abruptly.
        return (cell == 0 && TrySolve(temperature, warm.State, cold.State, Math.Sqrt(share), out found))
            || TrySolve(temperature, warm.State, cold.State, share, out found)
            || TrySolve(temperature, warm.State, cold.State, 0.25 * share, out found);
    }

    private bool TrySolve(double temperature, in Coexistence from, in Coexistence to, double share, out Coexistence found)
    {
        double liquid = double.Lerp(from.LiquidDensity, to.LiquidDensity, share);
        double vapor = from.VaporDensity * Math.Pow(to.VaporDensity / from.VaporDensity, share);
        return Maxwell.TrySolve(surface, temperature, liquid, vapor, out found);
    }

    private bool TryExtend(ReadOnlySpan<Knot> known, double distance, out Knot knot)
    {
        Knot last = known[^1];
        double temperature = TemperatureAt(distance);
        double criticalDensity = known[0].State.LiquidDensity;
        bool solved;
        Coexistence next;
        if (known.Length == 1)
        {
            double liquid = criticalDensity * (1 + FirstHalfGap);
            double vapor = criticalDensity * (1 - FirstHalfGap);
            solved = Maxwell.TrySolve(surface, temperature, liquid, vapor, out next);
        }
        else
        {
            // The guess is extrapolated from the last two knots.
            Knot previous = known[^2];
            double share = (distance - previous.Distance) / (last.Distance - previous.Distance);
            solved = TrySolve(temperature, previous.State, last.State, share, out next);
        }

        bool continues = solved && next.Pressure < last.State.Pressure && next.Pressure > LowestPressure
            && Math.Abs(next.LiquidDensity - last.State.LiquidDensity) < LargestDensityChange * criticalDensity;
        knot = continues ? KnotAt(distance, next) : default;
        return knot.LogSlope > 0;
    }

    // The liquid branch of a poor equation can fold back inside its stated range, and a denser one take over.
    private bool TrySwitchBranch(in Knot last, double distance, out Knot knot)
    {
        double temperature = TemperatureAt(distance);
        for (int i = 1; i <= BranchTrials && temperature >= surface.Equation.Range.MinTemperature; i++)
        {
            double liquid = last.State.LiquidDensity * (1 + (i * BranchTrialStep));
            if (Maxwell.TrySolve(surface, temperature, liquid, last.State.VaporDensity * (1 - BranchTrialStep), out Coexistence next)
                && next.Pressure < last.State.Pressure && next.LiquidDensity > last.State.LiquidDensity)
            {
                knot = KnotAt(distance, next) with { StartsNewBranch = true };
                return knot.LogSlope > 0;
            }
        }

        knot = default;
        return false;
    }

    private bool TryFindEnd(ReadOnlySpan<Knot> known, out Knot end)
    {
        end = known[^1];
        double beyond = end.Distance + (1.0 / CellsPerUnit);
        for (int i = 0; i < EndBisections; i++)
        {
            double distance = 0.5 * (end.Distance + beyond);
            if (TryExtend(known, distance, out Knot knot))
            {
                end = knot;
            }
            else
            {
                beyond = distance;
            }
        }

        return end.Distance > known[^1].Distance;
    }

    private Knot KnotAt(double distance, in Coexistence state) =>
        new(distance, state, Math.Log(state.Pressure), Maxwell.LogSlope(surface, state));

    /// <summary>A solved state, with ln(p/Pa) and its derivative by T.</summary>
    internal readonly record struct Knot(
        double Distance, Coexistence State, double LogPressure, double LogSlope, bool StartsNewBranch = false);
}
