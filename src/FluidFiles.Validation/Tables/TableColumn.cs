using FluidFiles.Fitting;
using FluidFiles.Units;

namespace FluidFiles.Validation.Tables;

/// <summary>A column of a table.</summary>
/// <param name="Index">Its position, counted from 0.</param>
/// <param name="Header">The header cell, whole.</param>
/// <param name="Label">The header without its unit.</param>
/// <param name="UnitText">The unit as it is spelt; empty if there is none.</param>
internal sealed record TableColumn(int Index, string Header, string Label, string UnitText)
{
    /// <summary>The property that the label names; null for any other column, such as <c>source</c>.</summary>
    public FluidProperty? Property { get; init; } = FluidProperty.Find(Label) ?? SimulatedDerivatives.Find(Label);

    /// <summary>The unit of the bare numbers in a property's column.</summary>
    public Unit Unit { get; init; } = Unit.One;

    /// <summary>Where the header cell starts in its line, counted from 1.</summary>
    public int Position { get; init; } = 1;

    /// <summary>Joins a label and a unit: <c>p/MPa</c>, <c>rho/(mol/m3)</c>.</summary>
    public static string Format(string label, string unit) => unit.AsSpan().ContainsAny('/', ' ') ? $"{label}/({unit})" : $"{label}/{unit}";

    /// <summary>Splits <c>p/MPa</c>, <c>p (MPa)</c>, <c>p [MPa]</c>, <c>p, MPa</c> or <c>p in MPa</c>.</summary>
    public static TableColumn Parse(int index, string header)
    {
        int depth = 0;
        int lastGroup = -1;
        for (int i = 0; i < header.Length; i++)
        {
            int gap = SeparatorLength(header.AsSpan(i));
            if (depth == 0 && gap > 0)
            {
                return new(index, header, header[..i].Trim(), Unbracketed(header[(i + gap)..]));
            }

            if (header[i] is '(' or '[')
            {
                lastGroup = depth == 0 ? i : lastGroup;
                depth++;
            }
            else if (header[i] is ')' or ']')
            {
                depth--;
            }
        }

        return lastGroup > 0
            ? new(index, header, header[..lastGroup].Trim(), Unbracketed(header[lastGroup..]))
            : new(index, header, header, "");
    }

    /// <summary>Removes the brackets that enclose a whole unit.</summary>
    public static string Unbracketed(string unit)
    {
        unit = unit.Trim();
        if (unit is not ['(' or '[', .. string inner, ')' or ']'])
        {
            return unit;
        }

        // In (mol)/(L) the outer brackets are no pair, which shows in a closing bracket that comes first inside.
        int first = inner.AsSpan().IndexOfAny("()[]");
        return first < 0 || inner[first] is '(' or '[' ? inner.Trim() : unit;
    }

    /// <summary>The length of what divides a label from its unit, if a text starts with that; otherwise zero.</summary>
    private static int SeparatorLength(ReadOnlySpan<char> text)
    {
        const string Word = " in ";
        if (text[0] is '/' or ',')
        {
            return 1;
        }

        return text.StartsWith(Word, StringComparison.OrdinalIgnoreCase) ? Word.Length : 0;
    }
}
