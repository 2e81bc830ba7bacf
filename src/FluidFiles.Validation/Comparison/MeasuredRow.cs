using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>One row of a table of measurements, which knows which of its cells fix the state and which are to be compared.</summary>
internal sealed class MeasuredRow
{
    private readonly List<MeasuredCell> cells;

    private MeasuredRow(List<MeasuredCell> cells, Phase phase, bool atDensity)
    {
        this.cells = cells;
        double temperature = Find(PropertyTable.Temperature) ?? double.NaN;
        double? pressure = Find(PropertyTable.Pressure);
        double? density = Find(PropertyTable.Density) ?? (1 / Find(PropertyTable.Volume));
        double? quality = Find(PropertyTable.Quality);
        if (quality is not null)
        {
            phase = quality == 0 ? Phase.Liquid : Phase.Vapor;
        }

        bool isSaturated = quality is not null || cells.Exists(cell => cell.Property.Needs(Requires.Saturation)) || HasPressureAlone;
        FixedBy fixedBy = isSaturated ? FixedBy.Saturation : ChooseInput(pressure, density, atDensity);
        Conditions = new Conditions(fixedBy, temperature, pressure, density, phase);
    }

    public Conditions Conditions { get; }

    public bool HasPressureAlone =>
        cells.TrueForAll(cell => cell.Property == PropertyTable.Temperature || cell.Property == PropertyTable.Pressure);

    /// <summary>The cells that do not fix the state.</summary>
    public IEnumerable<MeasuredCell> Measured => cells.Where(cell => !IsInput(cell.Property));

    /// <summary>Reads the table's current row, or finds its first fault.</summary>
    public static Result<MeasuredRow> Read(TableReader table, double? molarMass, bool atDensity)
    {
        List<MeasuredCell> cells = [];
        foreach (TableColumn column in table.Columns)
        {
            if (column.Property is not { } property || (property != PropertyTable.Temperature && table.IsEmpty(column)))
            {
                continue;
            }

            if (!table.Number(column).TryGet(out ParsedValue number, out Diagnostic? fault))
            {
                return fault;
            }

            double value = number.ToSI(molarMass ?? 1);
            if (number.Unit.MolarMassPower != 0 && molarMass is null)
            {
                return table.Place(ComparisonFaults.NoMolarMass(), column);
            }

            if (property == PropertyTable.Quality && value is not (0 or 1))
            {
                return table.Place(ComparisonFaults.TwoPhase(value), column);
            }

            cells.Add(new MeasuredCell(column, property, value));
        }

        return ReadPhase(table).TryGet(out Phase phase, out Diagnostic? unknown) ? new MeasuredRow(cells, phase, atDensity) : unknown;
    }

    private static FixedBy ChooseInput(double? pressure, double? density, bool atDensity)
    {
        if (density is not null && (atDensity || pressure is null))
        {
            return FixedBy.Density;
        }

        return pressure is null ? FixedBy.Nothing : FixedBy.Pressure;
    }

    private static Result<Phase> ReadPhase(TableReader table)
    {
        if (table.Find(TableComparer.PhaseColumn) is not { } column || table.IsEmpty(column))
        {
            return Phase.Undetermined;
        }

        return table.Text(column).ToUpperInvariant() switch
        {
            "LIQUID" or "LIQ" or "L" => Phase.Liquid,
            "VAPOUR" or "VAPOR" or "VAP" or "V" or "GAS" or "G" => Phase.Vapor,
            "SUPERCRITICAL" => Phase.Undetermined,
            _ => table.Place(ComparisonFaults.UnknownPhase(table.Text(column)), column),
        };
    }

    private bool IsInput(FluidProperty property)
    {
        if (property == PropertyTable.Pressure)
        {
            return Conditions.FixedBy == FixedBy.Pressure;
        }

        if (property == PropertyTable.Density || property == PropertyTable.Volume)
        {
            return Conditions.FixedBy == FixedBy.Density;
        }

        return property == PropertyTable.Temperature || property == PropertyTable.Quality;
    }

    private double? Find(FluidProperty property) => cells.Find(cell => cell.Property == property)?.Value;
}

/// <summary>One number of a row, in SI molar units.</summary>
internal sealed record MeasuredCell(TableColumn Column, FluidProperty Property, double Value);
