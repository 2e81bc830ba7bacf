using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>One row of a table of measurements, which knows which of its cells fix the state and which are to be compared.</summary>
internal sealed class MeasuredRow
{
    private readonly List<(TableColumn Column, TableProperty Property, double Value)> cells;

    private MeasuredRow(List<(TableColumn Column, TableProperty Property, double Value)> cells, Phase phase, bool atDensity)
    {
        this.cells = cells;
        (double? pressure, double? quality) = (Find(TableProperty.Pressure), Find(TableProperty.Quality));
        double? density = Find(TableProperty.Density) ?? (1 / Find(TableProperty.Volume));
        bool isSaturated = quality is not null
            || cells.Exists(cell => Measurement.Resolve(cell.Property).Side != Phase.Undetermined)
            || HasPressureAlone;
        Fixing fixing = isSaturated ? Fixing.Saturation
            : density is not null && (atDensity || pressure is null) ? Fixing.Density
            : pressure is not null ? Fixing.Pressure
            : Fixing.Nothing;
        Phase side = quality is null ? phase : quality == 0 ? Phase.Liquid : Phase.Vapor;
        Conditions = new Conditions(fixing, Find(TableProperty.Temperature) ?? double.NaN, pressure, density, side);
    }

    public Conditions Conditions { get; }

    public bool HasPressureAlone => cells.TrueForAll(cell => cell.Property is TableProperty.Temperature or TableProperty.Pressure);

    /// <summary>The cells that do not fix the state, each with its value in SI molar units.</summary>
    public IEnumerable<(TableColumn Column, TableProperty Property, double Value)> Measured => cells.Where(cell => cell.Property switch
    {
        TableProperty.Temperature or TableProperty.Quality => false,
        TableProperty.Pressure => Conditions.Fixed != Fixing.Pressure,
        TableProperty.Density or TableProperty.Volume => Conditions.Fixed != Fixing.Density,
        _ => true,
    });

    /// <summary>Reads the table's current row, or finds its first fault.</summary>
    public static Outcome<MeasuredRow> Read(TableReader table, double? molarMass, bool atDensity)
    {
        List<(TableColumn, TableProperty, double)> cells = [];
        foreach (TableColumn column in table.Columns)
        {
            if (column.Property is not { } property || (property != TableProperty.Temperature && table.IsEmpty(column)))
            {
                continue;
            }

            if (!table.Number(column).TryGet(out Reading reading, out Diagnostic? fault))
            {
                return fault;
            }

            double value = reading.ToSI(molarMass ?? 1);
            fault = reading.Unit.MolarMassPower != 0 && molarMass is null ? ComparisonFaults.NoMolarMass()
                : property == TableProperty.Quality && value is not (0 or 1) ? ComparisonFaults.TwoPhase(value)
                : null;
            if (fault is not null)
            {
                return table.Place(fault, column);
            }

            cells.Add((column, property, value));
        }

        return ReadPhase(table).TryGet(out Phase phase, out Diagnostic? unknown) ? new MeasuredRow(cells, phase, atDensity) : unknown;
    }

    private static Outcome<Phase> ReadPhase(TableReader table)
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

    private double? Find(TableProperty property) =>
        cells.FindIndex(cell => cell.Property == property) is >= 0 and int at ? cells[at].Value : null;
}
