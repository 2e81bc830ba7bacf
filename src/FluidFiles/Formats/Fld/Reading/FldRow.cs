using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>The numbers of one line. One that could not be read has been reported, and is NaN.</summary>
internal sealed class FldRow(FldLine line, IReadOnlyList<FldToken> tokens, SourceMap map)
{
    public FldLine Line => line;

    /// <summary>The items on the line, which may be more than were asked for.</summary>
    public int Count => tokens.Count;

    public double this[int column] => Value(column, 0);

    public TextSpan SpanOf(int column) => column < tokens.Count ? tokens[column].Span : line.Data;

    /// <summary>A number with its decimal point moved to the right.</summary>
    public double Value(int column, int shift) =>
        column < tokens.Count && tokens[column].Digits is { } digits ? Decimals.Parse(digits, shift) : double.NaN;

    /// <summary>A number in SI, recorded as the origin of a field.</summary>
    public double Bind(int column, string path, Quantity quantity = Quantity.None) => Bind(column, path, FldUnits.Shift(quantity));

    /// <summary>A number with its decimal point moved to the right, recorded as the origin of a field.</summary>
    public double Bind(int column, string path, int shift)
    {
        Record(column, path, value => Decimals.Format(value, -shift));
        return Value(column, shift);
    }

    /// <summary>A number times a factor, recorded as the origin of a field.</summary>
    public double BindScaled(int column, string path, double factor) =>
        Bind(column, path, value => value * factor, value => value / factor);

    /// <summary>A function of a number, recorded as the origin of a field.</summary>
    public double Bind(int column, string path, Func<double, double> toModel, Func<double, double> toFile)
    {
        Record(column, path, value => Decimals.Format(Decimals.Invert(toModel, value, toFile(value))));

        // Adding zero turns −0 into 0.
        return toModel(this[column]) + 0.0;
    }

    /// <summary>Records the line as the origin of a record.</summary>
    public void Locate(string path) => map.Add(path, new Origin(line.Data));

    private void Record(int column, string path, Func<double, string> format)
    {
        // The items of 3*0. share one token, so none of them can be edited alone.
        bool alone = column < tokens.Count && tokens[column].Repeat == 1;
        map.Add(path, new Origin(SpanOf(column), alone ? value => format((double)value) : null));
    }
}
