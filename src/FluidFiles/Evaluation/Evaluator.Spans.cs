using System.Runtime.CompilerServices;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Spans;

namespace FluidFiles;

// Many states at once.
public sealed partial class Evaluator
{
    private BatchKernel? batch;
    private SpanFlash? spanFlash;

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

        // Zero is Phase.Undetermined.
        columns.Phase.Clear();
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

        RowWriter writer = new(this, columns);
        for (int row = 0; row < temperatures.Length; row++)
        {
            // One state at a time, for models without a vector kernel and for states that the kernel cannot compute, such as zero density.
            if (!vectorized || !IsComplete(columns, row))
            {
                SolverStatus status = SolveHomogeneous(temperatures[row], densities[row], out Point point);
                writer.Write(row, status, point);
            }

            if (!columns.IsExtrapolated.IsEmpty)
            {
                double pressure = columns.Pressure.IsEmpty ? Surface.Pressure(temperatures[row], densities[row]) : columns.Pressure[row];
                columns.IsExtrapolated[row] = Domain.ViolatedLimit(temperatures[row], pressure, densities[row]) != Limit.None;
            }
        }

        return writer.IncompleteRows;
    }

    /// <summary>
    /// As <see cref="AtTemperatureAndPressure(double, double)"/> for many states, several at a time with the processor's widest vectors.
    /// The results agree with it to rounding error, and do not depend on how the rows are grouped.
    /// </summary>
    /// <param name="temperatures">In K.</param>
    /// <param name="pressures">In Pa.</param>
    /// <param name="columns">Where the results go. No column may overlap an input.</param>
    /// <returns>
    /// The number of rows in which a cell could not be computed. Such a cell is NaN, and the single state says why: there is no such
    /// state, or it lacks the property, as one with two phases lacks cp.
    /// </returns>
    /// <exception cref="ArgumentException">The spans differ in length, or a column overlaps an input.</exception>
    public int AtTemperatureAndPressure(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> pressures, PropertyColumns columns)
    {
        CheckShapes(temperatures, pressures, columns);
        return SolveRows(InputPair.TemperaturePressure, temperatures, pressures, columns);
    }

    /// <summary>As <see cref="AtPressureAndEnthalpy(double, double)"/> for many states, several at a time.</summary>
    /// <param name="pressures">In Pa.</param>
    /// <param name="enthalpies">In J/mol.</param>
    /// <param name="columns">Where the results go. No column may overlap an input.</param>
    /// <inheritdoc cref="AtTemperatureAndPressure(ReadOnlySpan{double}, ReadOnlySpan{double}, PropertyColumns)"/>
    public int AtPressureAndEnthalpy(ReadOnlySpan<double> pressures, ReadOnlySpan<double> enthalpies, PropertyColumns columns)
    {
        CheckShapes(pressures, enthalpies, columns);
        return SolveRows(InputPair.PressureEnthalpy, pressures, enthalpies, columns);
    }

    /// <summary>As <see cref="AtDensityAndInternalEnergy(double, double)"/> for many states, several at a time.</summary>
    /// <param name="densities">In mol/m³.</param>
    /// <param name="internalEnergies">In J/mol.</param>
    /// <param name="columns">Where the results go. No column may overlap an input.</param>
    /// <inheritdoc cref="AtTemperatureAndPressure(ReadOnlySpan{double}, ReadOnlySpan{double}, PropertyColumns)"/>
    public int AtDensityAndInternalEnergy(ReadOnlySpan<double> densities, ReadOnlySpan<double> internalEnergies, PropertyColumns columns)
    {
        CheckShapes(densities, internalEnergies, columns);
        return SolveRows(InputPair.DensityInternalEnergy, densities, internalEnergies, columns);
    }

    private static void CheckShapes(
        ReadOnlySpan<double> firsts, ReadOnlySpan<double> seconds, in PropertyColumns columns,
        [CallerArgumentExpression(nameof(firsts))] string firstName = "",
        [CallerArgumentExpression(nameof(seconds))] string secondName = "")
    {
        int rows = firsts.Length;
        if (seconds.Length != rows)
        {
            throw new ArgumentException($"There are {rows} {firstName} but {seconds.Length} {secondName}.", secondName);
        }

        bool fits = (columns.IsExtrapolated.IsEmpty || columns.IsExtrapolated.Length == rows)
            && (columns.Phase.IsEmpty || columns.Phase.Length == rows);
        foreach (StateProperty property in PropertyColumns.Properties)
        {
            Span<double> column = columns[property];
            fits &= column.IsEmpty || (column.Length == rows && !firsts.Overlaps(column) && !seconds.Overlaps(column));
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

    private int SolveRows(InputPair pair, ReadOnlySpan<double> firsts, ReadOnlySpan<double> seconds, in PropertyColumns columns)
    {
        RowWriter writer = new(this, columns);
        if (Equation is MultiparameterEquation terms && Diagram.Boundary is PureBoundary boundary)
        {
            spanFlash ??= kernels.Flash(this, terms, boundary);
            spanFlash.Solve(pair, firsts, seconds, ref writer);
            return writer.IncompleteRows;
        }

        for (int row = 0; row < firsts.Length; row++)
        {
            SolverStatus status = Solve(pair, firsts[row], seconds[row], out Point point);
            writer.Write(row, status, point);
        }

        return writer.IncompleteRows;
    }
}
