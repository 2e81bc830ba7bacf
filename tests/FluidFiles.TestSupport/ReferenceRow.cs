using System.Globalization;

namespace FluidFiles.TestSupport;

/// <summary>One row of a table of reference values.</summary>
public sealed class ReferenceRow(IReadOnlyDictionary<string, string> cells)
{
    public double this[string column] => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public string Text(string column) => cells[column];

    public bool Has(string column) => cells[column].Length > 0;

    public override string ToString() => string.Join(',', cells.Values.Take(4));
}
