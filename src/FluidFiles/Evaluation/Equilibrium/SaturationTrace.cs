namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// The saturation curve at a few dozen knots, followed down from the critical point for as long as the equation has one. It supplies
/// every guess, so no ancillary is needed and none can mislead; and where an equation has several solutions, it says which is meant.
/// </summary>
/// <remarks>
/// The knots are evenly spaced in the depth x = √(1 − T/Tc), in which both densities are smooth up to the critical point.
/// </remarks>
internal sealed class SaturationTrace
{
    public const int CellsPerUnit = 64;

    private const int MaxCells = 62;
    private const int EndBisections = 10;
    private const double FirstHalfGap = 0.25;
    private const double LongestJump = 0.3;
    private const int Leaps = 5;
    private const double LeapLength = 0.1;
    private const double ThinShare = 0.5;
    private const double LowestPressure = 1e-100;

    private readonly HelmholtzSurface surface;
    private readonly Knot[] knots;

    public SaturationTrace(HelmholtzSurface surface, in Point critical)
    {
        this.surface = surface;
        CriticalTemperature = critical.Temperature;
        Knot[] found = new Knot[MaxCells + 1];
        found[0] = KnotAt(0, new Coexistence(critical.Temperature, critical.Pressure, critical.Density, critical.Density));
        int count = 1;
        while (count <= MaxCells && (TryExtend(found.AsSpan(0, count), (double)count / CellsPerUnit, out found[count])
            || TryLeap(found[count - 1], (double)count / CellsPerUnit, out found[count])))
        {
            count++;
        }

        if (count <= MaxCells && TryFindEnd(found.AsSpan(0, count), out found[count]))
        {
            count++;
        }

        knots = found.AsSpan(0, count).ToArray();
    }

    public double CriticalTemperature { get; }

    /// <summary>From the critical point down. The last cell may be shorter than the others.</summary>
    public ReadOnlySpan<Knot> Knots => knots;

    public double DepthOf(double temperature) => Math.Sqrt((CriticalTemperature - temperature) / CriticalTemperature);

    public double TemperatureAt(double depth) => CriticalTemperature - (CriticalTemperature * depth * depth);

    /// <summary>The cell that lies between the knot of the same index and the next.</summary>
    public int CellAt(double depth) => Math.Min((int)(depth * CellsPerUnit), knots.Length - 2);

    /// <summary>Whether a gas below the cold end is stable by a wide margin, going by Clausius and Clapeyron's line.</summary>
    public bool IsThinGas(double temperature, double pressure)
    {
        (Knot end, double coldest) = (knots[^1], knots[^1].State.Temperature);
        return temperature < coldest
            && Math.Log(pressure / ThinShare) < end.LogPressure + (end.LogSlope * coldest * (1 - (coldest / temperature)));
    }

    /// <summary>Solves the Maxwell condition at a temperature between the ends of the trace.</summary>
    public bool TrySolve(double temperature, out Coexistence found)
    {
        if (temperature == CriticalTemperature)
        {
            found = knots[0].State;
            return true;
        }

        double depth = DepthOf(temperature);
        int cell = CellAt(depth);
        (Knot warm, Knot cold) = (knots[cell], knots[cell + 1]);
        if (cold.FollowsLeap)
        {
            // Of two liquids, the one that condenses at the lower pressure is the stable one.
            bool thin = TrySolve(temperature, warm.State, cold.State, 0, out found);
            bool dense = TrySolve(temperature, warm.State, cold.State, 1, out Coexistence other);
            found = dense && (!thin || other.Pressure < found.Pressure) ? other : found;
            return thin || dense;
        }

        double share = (depth - warm.Depth) / (cold.Depth - warm.Depth);

        // The dome may be blunter than a parabola at its top, so the first guess errs outwards; but it may also have a shoulder.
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

    private bool TryExtend(ReadOnlySpan<Knot> known, double depth, out Knot knot)
    {
        Knot last = known[^1];
        double temperature = TemperatureAt(depth);
        double middle = known[0].State.LiquidDensity;
        bool solved = known.Length == 1
            ? Maxwell.TrySolve(surface, temperature, middle * (1 + FirstHalfGap), middle * (1 - FirstHalfGap), out Coexistence next)
            : TrySolve(temperature, known[^2].State, last.State, (depth - known[^2].Depth) / (last.Depth - known[^2].Depth), out next);
        bool continues = solved && next.Pressure < last.State.Pressure && next.Pressure > LowestPressure
            && Math.Abs(next.LiquidDensity - last.State.LiquidDensity) < LongestJump * middle;
        knot = continues ? KnotAt(depth, next) : default;
        return knot.LogSlope > 0;
    }

    // The liquid branch of a poor equation can fold back inside its stated range, and a denser one take over.
    private bool TryLeap(in Knot last, double depth, out Knot knot)
    {
        double temperature = TemperatureAt(depth);
        for (int i = 1; i <= Leaps && temperature >= surface.Equation.Range.MinTemperature; i++)
        {
            double liquid = last.State.LiquidDensity * (1 + (i * LeapLength));
            if (Maxwell.TrySolve(surface, temperature, liquid, last.State.VaporDensity * (1 - LeapLength), out Coexistence next)
                && next.Pressure < last.State.Pressure && next.LiquidDensity > last.State.LiquidDensity)
            {
                knot = KnotAt(depth, next) with { FollowsLeap = true };
                return knot.LogSlope > 0;
            }
        }

        knot = default;
        return false;
    }

    private bool TryFindEnd(ReadOnlySpan<Knot> known, out Knot end)
    {
        end = known[^1];
        double beyond = end.Depth + (1.0 / CellsPerUnit);
        for (int i = 0; i < EndBisections; i++)
        {
            double depth = 0.5 * (end.Depth + beyond);
            (end, beyond) = TryExtend(known, depth, out Knot knot) ? (knot, beyond) : (end, depth);
        }

        return end.Depth > known[^1].Depth;
    }

    private Knot KnotAt(double depth, in Coexistence state) =>
        new(depth, state, Math.Log(state.Pressure), Maxwell.LogSlope(surface, state));

    /// <summary>A solved state, with ln(p/Pa) and its derivative by T.</summary>
    internal readonly record struct Knot(double Depth, Coexistence State, double LogPressure, double LogSlope, bool FollowsLeap = false);
}
