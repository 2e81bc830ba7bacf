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
    public FluidProperty? Property { get; } = FluidProperty.Find(Label);

    /// <summary>The unit of the bare numbers in a property's column.</summary>
    public Unit Unit { get; init; } = Unit.One;

    /// <summary>Where the header cell starts in its line, counted from 1.</summary>
    public int Position { get; init; } = 1;

    /// <summary>Joins a label and a unit: <c>p/MPa</c>, <c>rho/(mol/m3)</c>.</summary>
    public static string Spell(string label, string unit) => unit.AsSpan().ContainsAny('/', ' ') ? $"{label}/({unit})" : $"{label}/{unit}";

    /// <summary>Splits <c>p/MPa</c>, <c>p (MPa)</c>, <c>p [MPa]</c>, <c>p, MPa</c> or <c>p in MPa</c>.</summary>
    public static TableColumn Parse(int index, string header)
    {
        int depth = 0;
        int lastGroup = -1;
        for (int i = 0; i < header.Length; i++)
        {
            int gap = header[i] is '/' or ',' ? 1
                : header.AsSpan(i).StartsWith(" in ", StringComparison.OrdinalIgnoreCase) ? " in ".Length
                : 0;
            if (depth == 0 && gap > 0)
            {
                return new(index, header, header[..i].Trim(), Unbracketed(header[(i + gap)..]));
            }

            lastGroup = depth == 0 && header[i] is '(' or '[' ? i : lastGroup;
            depth += header[i] is '(' or '[' ? 1 : header[i] is ')' or ']' ? -1 : 0;
        }

        return lastGroup > 0
            ? new(index, header, header[..lastGroup].Trim(), Unbracketed(header[lastGroup..]))
            : new(index, header, header, "");
    }

    /// <summary>Removes the brackets that enclose a whole unit.</summary>
    public static string Unbracketed(string unit)
    {
        unit = unit.Trim();
        bool enclosed = unit is ['(' or '[', .., ')' or ']'] && unit.AsSpan(1, unit.Length - 2) is var inner
            && (inner.IndexOfAny("()[]") is var first && (first < 0 || inner[first] is '(' or '['));
        return enclosed ? unit[1..^1].Trim() : unit;
    }
}
