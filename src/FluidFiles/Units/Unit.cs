using FluidFiles.Model;

namespace FluidFiles.Units;

/// <summary>A unit in which x stands for (x + Offset) · 10^Shift · Factor in SI.</summary>
/// <remarks>
/// The power of ten is apart from the factor so that it can be applied by moving the decimal point, which keeps the digits.
/// </remarks>
internal sealed record Unit(Dimension Dimension, int Shift = 0, double Factor = 1, double Offset = 0)
{
    public static Unit One { get; } = new(default(Dimension));

    /// <summary>The unit as it was spelt.</summary>
    public string Text { get; init; } = "1";

    /// <summary>The power of the molar mass that makes a value molar: −1 for kg/m³, 1 for J/kg, 0 for a unit that needs none.</summary>
    public int MolarMassPower { get; init; }

    /// <summary>Whether another unit is this one, however it was written.</summary>
    public bool IsSameAs(Unit other) => other with { Text = Text } == this;

    /// <summary>The product with a power of another unit. A degree in a product is a difference, and loses its offset.</summary>
    public Unit Times(Unit other, int power) =>
        new(Dimension.Times(other.Dimension, power), Shift + (power * other.Shift), Factor * Math.Pow(other.Factor, power));

    /// <summary>This unit for a quantity of a molar dimension, by amount or by mass; null if it does not fit.</summary>
    public Unit? AsUnitOf(Dimension molar)
    {
        if (Dimension == molar)
        {
            return this;
        }

        return Dimension == molar.ByMass ? this with { MolarMassPower = -molar.Amount } : null;
    }

    /// <summary>Converts a plain decimal in this unit to SI molar units. The molar mass is in kg/mol.</summary>
    public double ToSI(ReadOnlySpan<char> number, double molarMass) =>
        Scale(Offset == 0 ? Decimals.Parse(number, Shift) : Decimals.Add(Decimals.Parse(number), Offset), molarMass);

    /// <summary>Converts a difference in this unit to SI molar units.</summary>
    public double StepToSI(double step, double molarMass) => Scale(step * Math.Pow(10, Shift), molarMass);

    /// <summary>Converts a value in SI molar units to this unit.</summary>
    public double FromSI(double value, double molarMass)
    {
        double scaled = TimesPower(value, molarMass, -MolarMassPower) / Factor;
        if (Offset != 0)
        {
            return Decimals.Add(scaled, -Offset);
        }

        return Shift != 0 && double.IsFinite(scaled) ? Decimals.Shift(scaled, -Shift) : scaled;
    }

    // Dividing, where the power is negative, rounds once; multiplying by the reciprocal would round twice.
    private static double TimesPower(double value, double factor, int power) => power switch
    {
        0 => value,
        < 0 => value / Math.Pow(factor, -power),
        > 0 => value * Math.Pow(factor, power),
    };

    private double Scale(double value, double molarMass) => TimesPower(value * Factor, molarMass, MolarMassPower);
}
