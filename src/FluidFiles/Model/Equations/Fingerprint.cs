using System.Globalization;

namespace FluidFiles.Model;

/// <summary>Short hashes of the numbers that define an equation, by which data derived from it is known to be stale.</summary>
/// <remarks>They are stored in native files, so the recipe never changes: 64-bit FNV-1a over the bytes of each double.</remarks>
internal static class Fingerprint
{
    private const ulong OffsetBasis = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    /// <summary>Of all that the pressure, and so the phase boundary, depends on.</summary>
    public static string OfPressure(MultiparameterEquation equation) => ToHex(HashPressure(equation));

    /// <summary>Of all that differences in enthalpy and entropy depend on.</summary>
    public static string OfCaloric(MultiparameterEquation equation)
    {
        ulong hash = HashPressure(equation);
        foreach (IdealGasTerm term in equation.IdealGas?.Terms ?? [])
        {
            hash = Mix(hash, term is HeatCapacityTerm power ? power with { IntegratedFrom = null } : term);
        }

        return ToHex(hash);
    }

    /// <summary>Whether data with this fingerprint still belongs to the equation.</summary>
    public static bool Fits(string fingerprint, EquationOfState? equation) =>
        equation is MultiparameterEquation sum && (fingerprint == OfPressure(sum) || fingerprint == OfCaloric(sum));

    private static ulong HashPressure(MultiparameterEquation equation)
    {
        ulong hash = Mix(Mix(Mix(OffsetBasis, equation.GasConstant), equation.ReducingTemperature), equation.ReducingDensity);
        foreach (ResidualTerm term in equation.Terms)
        {
            hash = Mix(hash, term);
        }

        return hash;
    }

    private static ulong Mix<T>(ulong hash, T term) where T : class, IPart<T>
    {
        foreach (Field field in FieldWalker.Flatten(term))
        {
            hash = field.Value is double number ? Mix(hash, number) : hash;
        }

        return hash;
    }

    private static ulong Mix(ulong hash, double number)
    {
        // Adding zero turns −0 into 0, which no format keeps apart.
        ulong bits = BitConverter.DoubleToUInt64Bits(number + 0.0);
        for (int i = 0; i < sizeof(double); i++, bits >>= 8)
        {
            hash = (hash ^ (byte)bits) * Prime;
        }

        return hash;
    }

    private static string ToHex(ulong hash) => hash.ToString("x16", CultureInfo.InvariantCulture);
}
