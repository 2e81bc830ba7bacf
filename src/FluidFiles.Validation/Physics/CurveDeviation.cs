using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>An ancillary's value beside the equation's, at one temperature.</summary>
internal readonly record struct CurveDeviation(double Temperature, double Value, double Expected, Quantity Quantity)
{
    public double Relative => (Value / Expected) - 1;

    /// <summary>
    /// The size of the deviation, alike for a factor and its inverse. Infinite where the ancillary has no positive value.
    /// </summary>
    public double Size => Value > 0 ? Math.Abs(Math.Log(Value / Expected)) : double.PositiveInfinity;
}
