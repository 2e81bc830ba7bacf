using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>The units of an FLD file, which differ from SI by powers of ten.</summary>
internal static class FldUnits
{
    /// <summary>The places by which the decimal point moves to the right, from the file to SI.</summary>
    public static int Shift(Quantity quantity) => quantity switch
    {
        Quantity.Pressure or Quantity.Density => 3, // kPa, mol/L
        Quantity.MolarMass or Quantity.Volume => -3, // g/mol, L/mol
        Quantity.Length => -9, // nm
        Quantity.None or Quantity.Temperature or Quantity.Energy or Quantity.Entropy => 0,
        _ => throw new ArgumentOutOfRangeException(nameof(quantity), quantity, "No number of an FLD file measures this."),
    };

    public static string Format(double value, Quantity quantity = Quantity.None) => Decimals.Format(value, -Shift(quantity));
}
