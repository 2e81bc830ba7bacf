using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles;

// Many states at once.
public sealed partial class Evaluator
{
    private BatchKernel? batch;

    /// <summary>
    /// As <see cref="Homogeneous(double, double)"/> for many states, several at a time with the processor's widest vectors. The results
    /// agree with it to rounding error, and do not depend on how the rows are grouped.
    /// </summary>
    /// <param name="temperatures">In K.</param>
    /// <param name="densities">In mol/m³.</param>
    /// <param name="columns">Where the results go. No column may overlap an input.</param>
    /// <returns>
    /// The number of rows in which a cell could not be computed. Such a cell is NaN, and the single state says why.
    /// </returns>
    /// <exception cref="ArgumentException">The spans differ in length, or a column overlaps an input.</exception>
    public int Homogeneous(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> densities, PropertyColumns columns)
    {
        CheckShapes(temperatures, densities, columns);
        bool vectorized = false;
        if (Equation is MultiparameterEquation terms)
        {
            vectorized = true;
            batch ??= kernels.Batch(terms, Offsets);
            bool isEveryCellFinite = batch.Evaluate(temperatures, densities, columns);
            if (isEveryCellFinite && columns.IsExtrapolated.IsEmpty)
            {
                return 0;
            }
        }

        int incomplete = 0;
        for (int row = 0; row < temperatures.Length; row++)
        {
            if (!vectorized || !IsComplete(columns, row))
            {
                FillRow(temperatures[row], densities[row], columns, row);
                incomplete += IsComplete(columns, row) ? 0 : 1;
            }

            if (!columns.IsExtrapolated.IsEmpty)
            {
                double pressure = columns.Pressure.IsEmpty ? Surface.Pressure(temperatures[row], densities[row]) : columns.Pressure[row];
                columns.IsExtrapolated[row] = Domain.ViolatedLimit(temperatures[row], pressure, densities[row]) != Limit.None;
            }
        }

        return incomplete;
    }

    private static void CheckShapes(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> densities, in PropertyColumns columns)
    {
        int rows = temperatures.Length;
        if (densities.Length != rows)
        {
            throw new ArgumentException($"There are {rows} temperatures but {densities.Length} densities.", nameof(densities));
        }

        bool fits = columns.IsExtrapolated.IsEmpty || columns.IsExtrapolated.Length == rows;
        foreach (StateProperty property in PropertyColumns.Properties)
        {
            Span<double> column = columns[property];
            fits &= column.IsEmpty || (column.Length == rows && !temperatures.Overlaps(column) && !densities.Overlaps(column));
        }

        if (!fits)
        {
            throw new ArgumentException($"Each column must be empty or have {rows} cells, apart from the inputs.", nameof(columns));
        }
    }

    private static bool IsComplete(in PropertyColumns columns, int row)
    {
        bool complete = true;
        foreach (StateProperty property in PropertyColumns.Properties)
        {
            complete &= columns[property].IsEmpty || double.IsFinite(columns[property][row]);
        }

        return complete;
    }

    // One state at a time, for models without a vector kernel and for states that the kernel cannot compute, such as zero density.
    private void FillRow(double temperature, double density, in PropertyColumns columns, int row)
    {
        bool valid = SolveHomogeneous(temperature, density, out Point point) == SolverStatus.Solved;
        foreach (StateProperty property in PropertyColumns.Properties)
        {
            if (!columns[property].IsEmpty)
            {
                double value = valid ? StateFormulas.Compute(this, point, property) : double.NaN;
                columns[property][row] = double.IsFinite(value) ? value : double.NaN;
            }
        }
    }
}
