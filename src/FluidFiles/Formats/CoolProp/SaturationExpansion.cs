namespace FluidFiles.Formats.CoolProp;

/// <summary>One piece of a curve in a superancillary: a Chebyshev series in the temperature, between two temperatures in K.</summary>
internal sealed record SaturationExpansion(double Low, double High, double[] Coefficients)
{
    /// <summary>The value at a temperature. Beyond an end it is the value at that end.</summary>
    public double At(double temperature)
    {
        double angle = Math.Acos(Math.Clamp(((2 * temperature) - Low - High) / (High - Low), -1, 1));
        double sum = 0;
        for (int k = 0; k < Coefficients.Length; k++)
        {
            sum += Coefficients[k] * Math.Cos(k * angle);
        }

        return sum;
    }
}
