using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FluidFiles.Evaluation.Numerics;
using Knot = FluidFiles.Evaluation.Equilibrium.SaturationTrace.Knot;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>The saturation curve of a pure fluid, from the equation alone.</summary>
internal sealed class PureBoundary(HelmholtzSurface surface, SaturationTrace trace)
    : PhaseBoundary(trace.Knots[0].State, trace.Knots[^1].State.Temperature)
{
    // Between two knots a density may lie beyond both, as water's does near 4 °C, but not by this share.
    private const double DensityMargin = 0.005;

    // Two knots whose liquid densities are within this ratio have no loop of the isotherm between them. Both values are empirical.
    private const double SameBranchRatio = 1.03;

    // A pressure may miss the critical one by its rounding error.
    private const double Rounding = 1e-13;

    private readonly Superancillary curve = new(surface, trace);

    /// <summary>The curve as its expansions hold it. It is NaN beyond the cold end, and from the critical point on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SaturationValues ValuesAt(double temperature) =>
        temperature >= MinTemperature && temperature < MaxTemperature ? curve.At(temperature) : new(Vector256.Create(double.NaN));

    public override SolverStatus AtTemperature(double temperature, out Coexistence found)
    {
        if (temperature < MinTemperature || temperature >= MaxTemperature)
        {
            found = trace.Knots[0].State;
            if (temperature == MaxTemperature)
            {
                return SolverStatus.Solved;
            }

            return temperature < MinTemperature ? SolverStatus.BelowSaturationCurve : SolverStatus.AboveSaturationCurve;
        }

        SaturationValues values = curve.At(temperature);
        found = curve.ToCoexistence(values, temperature, Math.Exp(values.LogPressure));
        return values.Exists ? SolverStatus.Solved : SolverStatus.NoConvergence;
    }

    public override SolverStatus AtPressure(double pressure, out Coexistence found)
    {
        ReadOnlySpan<Knot> knots = trace.Knots;
        found = knots[0].State;
        if (pressure >= MaxPressure)
        {
            return pressure <= MaxPressure * (1 + Rounding) ? SolverStatus.Solved : SolverStatus.AboveSaturationCurve;
        }

        if (pressure < knots[^1].State.Pressure)
        {
            return SolverStatus.BelowSaturationCurve;
        }

        LogPressure mismatch = new(curve, Math.Log(pressure));
        double temperature = Guess(knots, mismatch.Target);
        SolverStatus status = Root.Find(ref mismatch, ref temperature, MinTemperature, MaxTemperature);
        found = curve.ToCoexistence(mismatch.Last, temperature, pressure);
        return status == SolverStatus.Solved ? status : SolverStatus.NoConvergence;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override Phase QuickPhase(double temperature, double density, out double leastPressure)
    {
        leastPressure = 0;
        if (!(temperature >= MinTemperature && temperature < MaxTemperature))
        {
            return Phase.Undetermined;
        }

        int cell = trace.CellAt(trace.DistanceOf(temperature));
        ref readonly Knot warm = ref trace.Knots[cell];
        ref readonly Knot cold = ref trace.Knots[cell + 1];
        double reducedByMargin = density * (1 - DensityMargin);
        if (reducedByMargin > warm.State.LiquidDensity && reducedByMargin > cold.State.LiquidDensity)
        {
            return Phase.Liquid;
        }

        // Where the knots are this close in density, all that lies between them is on the liquid's branch.
        if (density > warm.State.LiquidDensity && cold.State.LiquidDensity < warm.State.LiquidDensity * SameBranchRatio)
        {
            leastPressure = warm.State.Pressure;
            return Phase.Liquid;
        }

        return density < cold.State.VaporDensity * (1 - DensityMargin) ? Phase.Vapor : Phase.Undetermined;
    }

    /// <summary>Whether a density lies between the saturated ones, as far as straight lines between the knots tell.</summary>
    public bool IsLikelyTwoPhase(double temperature, double density)
    {
        if (!(temperature >= MinTemperature && temperature < MaxTemperature))
        {
            return false;
        }

        double distance = trace.DistanceOf(temperature);
        int cell = trace.CellAt(distance);
        ref readonly Knot warm = ref trace.Knots[cell];
        ref readonly Knot cold = ref trace.Knots[cell + 1];
        double share = (distance - warm.Distance) * SaturationTrace.CellsPerUnit;
        return density > double.Lerp(warm.State.VaporDensity, cold.State.VaporDensity, share)
            && density < double.Lerp(warm.State.LiquidDensity, cold.State.LiquidDensity, share);
    }

    // 1/T is nearly linear in ln p, and a cubic through two knots with their slopes leaves Newton's method one step to take.
    private double Guess(ReadOnlySpan<Knot> knots, double logPressure)
    {
        int warm = 0;
        int cold = knots.Length - 1;
        while (cold - warm > 1)
        {
            int middle = (warm + cold) / 2;
            if (knots[middle].LogPressure > logPressure)
            {
                warm = middle;
            }
            else
            {
                cold = middle;
            }
        }

        double width = knots[cold].LogPressure - knots[warm].LogPressure;
        double x = (logPressure - knots[warm].LogPressure) / width;
        double from = 1 / knots[warm].State.Temperature;
        double to = 1 / knots[cold].State.Temperature;
        double warmSlopeExcess = (-width * from * from / knots[warm].LogSlope) - (to - from);
        double coldSlopeExcess = (-width * to * to / knots[cold].LogSlope) - (to - from);
        double inverse = from + (x * (to - from)) + (x * (1 - x) * (((1 - x) * warmSlopeExcess) - (x * coldSlopeExcess)));
        return Math.Clamp(1 / inverse, knots[cold].State.Temperature, Math.Min(knots[warm].State.Temperature, MaxTemperature));
    }

    private struct LogPressure(Superancillary curve, double target) : ICurve
    {
        public readonly double Target => target;

        public SaturationValues Last { get; private set; }

        public Sample At(double x)
        {
            Last = curve.At(x);
            return new Sample(Last.LogPressure - target, Last.LogSlope);
        }
    }
}
