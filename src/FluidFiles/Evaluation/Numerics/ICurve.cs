namespace FluidFiles.Evaluation.Numerics;

/// <summary>
/// A function whose roots are sought. Curves are structs, so that a search allocates nothing, and may remember their last point.
/// </summary>
internal interface ICurve
{
    Sample At(double x);
}

/// <summary>A curve's value, which is NaN where it has none, and its slope, which is NaN where it is not known.</summary>
internal readonly record struct Sample(double Value, double Slope = double.NaN)
{
    public static Sample None => new(double.NaN);

    public bool Exists => double.IsFinite(Value);
}
