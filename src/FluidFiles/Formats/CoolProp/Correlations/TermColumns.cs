using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>One of the parallel arrays that hold a list of terms.</summary>
/// <param name="Key">Its key.</param>
/// <param name="Field">The field of each term that it gives.</param>
/// <param name="IsNegated">Whether the field has the opposite sign, as a power of T/Tr has where CoolProp takes Tr/T.</param>
internal readonly record struct Column(string Key, string Field, bool IsNegated = false);

/// <summary>The parallel arrays of one list of terms, coefficients first: the one description from which it is read and written.</summary>
internal sealed class TermColumns(params Column[] columns)
{
    public static TermColumns Of(string n, string t, bool inverse = false) => new(new Column(n, "n"), new Column(t, "t", inverse));

    /// <summary>Terms in Tr/T and δ.</summary>
    public static TermColumns Of(string n, string t, string d) => new(new Column(n, "n"), new(t, "t", IsNegated: true), new(d, "d"));

    public ValueList<Monomial> ReadMonomials(JsonObjectReader owner, FieldPlace record, string list) =>
        Read(owner, record, list, row => new Monomial(row[0], row[1]));

    /// <summary>Reads the columns n, t and d, and g and l if there are such.</summary>
    public ValueList<DensityTerm> ReadDensityTerms(JsonObjectReader owner, FieldPlace record, string list) =>
        Read(owner, record, list, row => row is [_, _, _, not 0 and var g, var l]
            ? new DensityTerm(row[0], row[1], row[2]) { G = g, L = l }
            : new DensityTerm(row[0], row[1], row[2]));

    /// <summary>Makes a record of each row. The first is placed at <paramref name="start"/> in its list.</summary>
    public ValueList<T> Read<T>(JsonObjectReader owner, FieldPlace record, string list, Func<double[], T> create, int start = 0)
    {
        JsonTable[] tables = Tables(owner);
        return [.. Enumerable.Range(0, tables.Min(table => table.Count))
            .Select(row => create(ReadRow(tables, row, record.Item(list, start + row))))];
    }

    public JsonObject Write(JsonObject owner, IEnumerable<Monomial> terms) => Write(owner, terms.Select(term => new[] { term.N, term.T }));

    public JsonObject Write(JsonObject owner, IEnumerable<DensityTerm> terms) =>
        Write(owner, terms.Select(term => new[] { term.N, term.T, term.D, term.G, term.L }));

    public JsonObject Write(JsonObject owner, IEnumerable<double[]> rows)
    {
        List<double[]> all = [.. rows];
        foreach ((int i, Column column) in columns.Index())
        {
            owner[column.Key] = JsonOutput.Array(all.Select(row => Signed(column, row[i])));
        }

        return owner;
    }

    private static double Signed(Column column, double value) => column.IsNegated ? 0 - value : value;

    private double[] ReadRow(JsonTable[] tables, int row, FieldPlace term)
    {
        term.Add("", tables[0].Cell(columns[0].Key, row));
        return [.. columns.Select((column, i) =>
        {
            JsonSyntax cell = tables[i].Cell(column.Key, row);
            term.Add(column.Field, cell, value => Decimals.Format(Signed(column, (double)value)));
            return Signed(column, cell.Number);
        })];
    }

    // One table for each column. CoolProp counts the coefficients, and several of its own files have exponents to spare.
    private JsonTable[] Tables(JsonObjectReader owner)
    {
        int[] counts =
            [.. columns.Select(column => owner.Node?[column.Key] is { Kind: JsonValueKind.Array } array ? array.Children.Count : -1)];
        int longest = Array.IndexOf(counts, counts.Max());
        if (longest == 0 || counts[0] <= 0 || counts.Min() < counts[0])
        {
            JsonTable shared = owner.Table([.. columns.Select(column => column.Key)]);
            return [.. columns.Select(_ => shared)];
        }

        string key = columns[longest].Key;
        owner.Log.Report(CorrelationFaults.SurplusExponents(key, counts[longest], columns[0].Key, counts[0]), owner.Node?[key]?.Head);
        return [.. columns.Select(column => owner.Table(column.Key))];
    }
}
