using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads the constants that the header and the equations have in common.</summary>
internal static class FldConstants
{
    /// <summary>A constant that evaluation divides by, alone on its line.</summary>
    public static double Positive(this FldCursor cursor, string path, string what, Quantity quantity) =>
        cursor.Positive(cursor.Row(1, what), 0, path, what, FldUnits.Shift(quantity));

    /// <summary>A constant that evaluation divides by.</summary>
    public static double Positive(this FldCursor cursor, FldRow row, int column, string path, string what, int shift = 0)
    {
        double value = row.Bind(column, path, shift);
        if (value <= 0)
        {
            cursor.Report(FileFaults.NotPositive(what, row[column]), row.SpanOf(column));
        }

        return value;
    }

    /// <summary>An informative constant, alone on its line. Files put 0 or −1 for one that is not known.</summary>
    public static double? Stated(this FldCursor cursor, string path, string what, Quantity quantity) =>
        cursor.Row(1, what, mayBeUnknown: true).Stated(0, path, quantity);

    /// <summary>An informative constant.</summary>
    public static double? Stated(this FldRow row, int column, string path, Quantity quantity)
    {
        double value = row.Bind(column, $"stated.{path}", quantity);
        bool isUnknown = value is 0 or double.NaN || row[column] == -1;
        return isUnknown ? null : value;
    }

    public static double? AcentricFactor(this FldCursor cursor)
    {
        double value = cursor.Row(1, "acentric factor", mayBeUnknown: true).Bind(0, "stated.acentricFactor");
        return double.IsNaN(value) ? null : value;
    }

    public static StatedState? State(double? temperature, double? pressure = null, double? density = null) =>
        (temperature ?? pressure ?? density) is null ? null : new() { Temperature = temperature, Pressure = pressure, Density = density };
}
