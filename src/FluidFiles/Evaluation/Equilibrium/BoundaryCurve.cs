using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// The bubble or the dew pressure of a pseudo-pure fluid. It rises with temperature, but may pass through a peak just below its end,
/// as a real mixture's does at the cricondenbar.
/// </summary>
internal sealed class BoundaryCurve
{
    // A curve may end with an infinite slope, so it is searched in θ = 1 − T/T(end). The peak is looked for up to the first value; that
    // of air, whose glide is wide, is at 0.0003. Below the second value the tolerance of θ is absolute.
    private const double PeakReach = 0.02;
    private const double SmallDistance = 0.02;

    private readonly Correlation formula;
    private readonly double coldest;
    private readonly double warmest;
    private readonly double peakTemperature;
    private readonly double peakPressure;

    public BoundaryCurve(Correlation formula, double coldest, double warmest)
    {
        this.formula = formula;
        this.coldest = coldest;
        this.warmest = warmest;
        LogPressure inverted = new(this, target: 1, sign: -1);
        double highest = TemperatureAt(Minimum.Find(ref inverted, 0, PeakReach));
        peakTemperature = PressureAt(highest) > PressureAt(warmest) ? highest : warmest;
        peakPressure = PressureAt(peakTemperature);
    }

    public double PressureAt(double temperature) => CurveEvaluator.ValueOf(formula, temperature);

    /// <summary>The temperature at which the curve rises through a pressure.</summary>
    public bool TryFindRising(double pressure, out double temperature) => TryFind(pressure, coldest, sign: -1, out temperature);

    /// <summary>The temperature at which the curve falls through a pressure, beyond its peak.</summary>
    public bool TryFindFalling(double pressure, out double temperature) => TryFind(pressure, warmest, sign: 1, out temperature);

    private bool TryFind(double pressure, double end, double sign, out double temperature)
    {
        if (pressure >= peakPressure)
        {
            temperature = peakTemperature;
            return pressure == peakPressure;
        }

        LogPressure mismatch = new(this, pressure, sign);
        double low = 1 - (Math.Max(end, peakTemperature) / warmest);
        double high = 1 - (Math.Min(end, peakTemperature) / warmest);
        double distance = 0.5 * (low + high);
        SolverStatus status = Root.Find(ref mismatch, ref distance, low, high, unit: SmallDistance);
        temperature = TemperatureAt(distance);
        return status == SolverStatus.Solved;
    }

    private double TemperatureAt(double distance) => warmest * (1 - distance);

    private readonly struct LogPressure(BoundaryCurve curve, double target, double sign) : ICurve
    {
        public Sample At(double x) => new(sign * Math.Log(curve.PressureAt(curve.TemperatureAt(x)) / target));
    }
}
