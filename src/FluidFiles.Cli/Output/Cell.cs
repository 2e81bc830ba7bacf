using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles.Cli.Output;

/// <summary>A number, a text, or nothing. A number that is not finite is nothing.</summary>
internal readonly record struct Cell
{
    private Cell(double? number, string? text)
    {
        Number = number is { } value && double.IsFinite(value) ? value + 0.0 : null;
        Text = text;
    }

    public double? Number { get; }

    public string? Text { get; }

    public static implicit operator Cell(double? number) => new(number, null);

    public static implicit operator Cell(string? text) => new(null, text);

    /// <summary>Writes the shortest digits that read back to the same double.</summary>
    public static void WriteNumber(TextWriter writer, double number)
    {
        const int LongestDouble = 32;
        Span<char> digits = stackalloc char[LongestDouble];
        number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        digits[..length].Replace('E', 'e');
        writer.Write(digits[..length]);
    }

    /// <summary>The cell as a person reads it.</summary>
    public string Show(int digits) => Number?.ToString($"g{digits}", CultureInfo.InvariantCulture) ?? VisibleText.Of(Text ?? "");
}
