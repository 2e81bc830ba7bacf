namespace FluidFiles.Model;

/// <summary>Polynomials given by their coefficients, the constant first.</summary>
internal static class PowerSeries
{
    /// <summary>Σ aᵢ xⁱ and its derivative, by Horner's rule.</summary>
    public static (double Value, double Slope) At(ValueList<double> coefficients, double x)
    {
        double value = 0;
        double slope = 0;
        for (int i = coefficients.Count - 1; i >= 0; i--)
        {
            slope = (slope * x) + value;
            value = (value * x) + coefficients[i];
        }

        return (value, slope);
    }
}
