using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Fitting;
using FluidFiles.Units;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>Goes through a table, and gives each measured value with its state, its uncertainty and its source.</summary>
/// <param name="table">The table.</param>
/// <param name="molarMass">In kg/mol, for units by mass.</param>
/// <param name="options">At which variables states are fixed.</param>
/// <param name="log">Takes the faults of single rows.</param>
/// <param name="mixture">For a mixture, the columns of its composition.</param>
internal sealed class TableMeasurements(
    TableReader table, double? molarMass, ComparisonOptions options, DiagnosticLog log, MixtureColumns? mixture = null)
{
    private readonly TableColumn? sources = table.Find("source");
    private readonly TableColumn? phases = table.Find("phase");
    private readonly UncertaintyColumns uncertainties = new(table, molarMass ?? 1);

    // Beside other columns, a pressure alone may be what an empty cell or a misspelt header has left of a row.
    private bool warnsOfPressureAlone;

    private double? RowMolarMass => mixture?.Current.MolarMass ?? molarMass;

    public IEnumerable<Observation> Read()
    {
        if (table.Find(PropertyTable.Temperature) is null || table.Columns.Count(column => column.Property is not null) < 2)
        {
            log.Report(table.PlaceInHeader(TableFaults.MissingColumns("a column T and one of a measured property", table.Columns)));
            yield break;
        }

        TableColumn[] data =
            [.. table.Columns.Where(each => each.Header.Length > 0 && each != sources && each != phases && !uncertainties.Contains(each))];
        data = [.. data.Where(each => mixture?.Contains(each) != true)];
        warnsOfPressureAlone = data.Length > 2;
        foreach (TableColumn column in data.Where(each => each.Property is null))
        {
            log.Report(table.PlaceInHeader(TableFaults.UnusedColumn(column, "it names no property"), column));
        }

        while (table.MoveNext())
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (!ReadRow().TryGet(out MeasuredRow? row, out Diagnostic? fault))
            {
                log.Report(fault);
                continue;
            }

            CheckState(row);
            string? source = sources is null || table.IsEmpty(sources) ? null : table.Text(sources);
            foreach (MeasuredCell cell in uncertainties.Attach([.. row.Measured], log))
            {
                yield return row.Observe(cell) with { File = table.Name, Line = table.Line, Source = source, MolarMass = RowMolarMass };
            }
        }
    }

    private void CheckState(MeasuredRow row)
    {
        if (row.Conditions.FixedBy == FixedBy.Density && !row.Measured.Any())
        {
            log.Report(table.Place(ComparisonFaults.NoState()));
        }

        if (warnsOfPressureAlone && row.HasPressureAlone && row.Measured.Any())
        {
            warnsOfPressureAlone = false;
            log.Report(table.Place(ComparisonFaults.TakenAsVaporPressure()));
        }
    }

    private Result<MeasuredRow> ReadRow()
    {
        List<MeasuredCell> cells = [];
        Result<Phase> ofComposition = mixture?.Read(cells) ?? Phase.Undetermined;
        if (!ofComposition.TryGet(out Phase implied, out Diagnostic? noComposition))
        {
            return noComposition;
        }

        double massOfMole = RowMolarMass ?? 1;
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

            double value = number.ToSI(massOfMole);
            if (number.Unit.MolarMassPower != 0 && molarMass is null)
            {
                return table.Place(ComparisonFaults.NoMolarMass(), column);
            }

            if (property == PropertyTable.Quality && value is not (0 or 1))
            {
                return table.Place(ComparisonFaults.TwoPhase(value), column);
            }

            double? uncertainty = UncertainNumber.Find(table.Text(column))?.InSI(number, massOfMole);
            cells.Add(new MeasuredCell(property, value, table.PositionOf(column), uncertainty > 0 ? uncertainty : null) { Typed = number });
        }

        return ReadPhase(implied).TryGet(out Phase phase, out Diagnostic? unknown)
            ? new MeasuredRow(cells, phase, options.AtDensity)
            : unknown;
    }

    private Result<Phase> ReadPhase(Phase unstated)
    {
        if (phases is null || table.IsEmpty(phases))
        {
            return unstated;
        }

        return table.Text(phases).ToUpperInvariant() switch
        {
            "LIQUID" or "LIQ" or "L" => Phase.Liquid,
            "VAPOUR" or "VAPOR" or "VAP" or "V" or "GAS" or "G" => Phase.Vapor,
            "SUPERCRITICAL" => Phase.Undetermined,
            _ => table.Place(ComparisonFaults.UnknownPhase(table.Text(phases)), phases),
        };
    }
}
