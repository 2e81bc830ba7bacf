using FluidFiles.Diagnostics;
using FluidFiles.Fitting;
using FluidFiles.Model;
using FluidFiles.Units;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>
/// The columns of a table that hold standard uncertainties: <c>uncertainty</c> for a whole row, and <c>dA10</c> and its like for the
/// Helmholtz derivatives, as simulations report them.
/// </summary>
internal sealed class UncertaintyColumns
{
    private const string Percent = "%";

    private readonly TableReader table;
    private readonly double molarMass;
    private readonly TableColumn? shared;
    private readonly Dictionary<FluidProperty, TableColumn> own = [];

    public UncertaintyColumns(TableReader table, double molarMass)
    {
        this.table = table;
        this.molarMass = molarMass;
        shared = table.Find("uncertainty");
        foreach (TableColumn column in table.Columns)
        {
            if (column.Label is ['d' or 'Δ', .. string symbol] && SimulatedDerivatives.Find(symbol) is { } derivative)
            {
                own[derivative] = column;
            }
        }
    }

    public bool Contains(TableColumn column) => column == shared || own.ContainsValue(column);

    /// <summary>The measured cells of the current row, each with the uncertainty that the row gives it, unless it has its own.</summary>
    public List<MeasuredCell> Attach(List<MeasuredCell> cells, DiagnosticLog log)
    {
        List<MeasuredCell> attached = [];
        foreach (MeasuredCell cell in cells)
        {
            TableColumn? column = own.GetValueOrDefault(cell.Property) ?? shared;
            if (cell.Uncertainty is not null || column is null || table.IsEmpty(column))
            {
                attached.Add(cell);
                continue;
            }

            if (!Read(column, cell, column == shared ? cells : [cell]).TryGet(out double uncertainty, out Diagnostic? fault))
            {
                log.Report(table.Place(fault, column));
            }

            attached.Add(uncertainty > 0 ? cell with { Uncertainty = uncertainty } : cell);
        }

        return attached;
    }

    // Zero stands for none, which is also the answer for a cell of the row that the unit does not fit.
    private Result<double> Read(TableColumn column, MeasuredCell cell, List<MeasuredCell> served)
    {
        if (!table.Split(column, out string unitText).TryGet(out string? digits, out Diagnostic? fault))
        {
            return ComparisonFaults.UnusedUncertainty(fault.Message);
        }

        double size = Decimals.Parse(digits);
        unitText = unitText.Length > 0 ? unitText : column.UnitText;
        if (size < 0)
        {
            return ComparisonFaults.UnusedUncertainty("It is negative.");
        }

        if (unitText == Percent)
        {
            return Math.Abs(cell.Value) * size / 100;
        }

        if (unitText.Length == 0)
        {
            Unit[] units = [.. served.Select(each => table.Find(each.Property)?.Unit).OfType<Unit>().Distinct()];
            return units is [{ } only]
                ? only.StepToSI(size, molarMass)
                : ComparisonFaults.UnusedUncertainty("It has no unit, and the measured values of the row have different ones.");
        }

        if (cell.Property.ParseUnit(unitText).TryGet(out Unit? unit, out fault))
        {
            return unit.StepToSI(size, molarMass);
        }

        bool fitsAnother = served.Exists(other => other.Property.ParseUnit(unitText).TryGet(out _, out _));
        return fitsAnother ? 0 : ComparisonFaults.UnusedUncertainty(fault.Message);
    }
}
