using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Evaluation.Spans;

/// <summary>Writes states into the columns that a user gave, and counts the rows that lack a cell.</summary>
internal ref struct RowWriter(Evaluator source, PropertyColumns columns)
{
    private readonly PropertyColumns columns = columns;

    public int IncompleteRows { get; private set; }

    public readonly bool NeedsSecondDerivatives =>
        !(columns.IsochoricHeatCapacity.IsEmpty && columns.IsobaricHeatCapacity.IsEmpty && columns.SpeedOfSound.IsEmpty);

    /// <summary>Writes the outcome of a single call, which has the reference state's offsets.</summary>
    public void Write(int row, SolverStatus status, in Point point)
    {
        bool solved = status == SolverStatus.Solved;
        bool isComplete = true;
        foreach (StateProperty property in PropertyColumns.Properties)
        {
            Span<double> column = columns[property];
            if (!column.IsEmpty)
            {
                double value = solved ? StateFormulas.Compute(source, point, property) : double.NaN;
                column[row] = double.IsFinite(value) ? value : double.NaN;
                isComplete &= double.IsFinite(value);
            }
        }

        IncompleteRows += isComplete ? 0 : 1;
        if (!columns.Phase.IsEmpty)
        {
            columns.Phase[row] = solved ? point.Phase : Phase.Undetermined;
        }

        if (!columns.IsExtrapolated.IsEmpty)
        {
            columns.IsExtrapolated[row] =
                solved && source.Domain.ViolatedLimit(point.Temperature, point.Pressure, point.Density) != Limit.None;
        }
    }

    /// <summary>Writes the state of one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T>(int row, Phase phase, ref LaneStates<T> states, int lane)
        where T : struct, ILanes<T>
    {
        // The sum of the cells is NaN if any of them is.
        double sum = Put(columns.Temperature, row, ref states.Temperature, lane)
            + Put(columns.Density, row, ref states.Density, lane)
            + Put(columns.Pressure, row, ref states.Pressure, lane)
            + Put(columns.Enthalpy, row, ref states.Enthalpy, lane)
            + Put(columns.Entropy, row, ref states.Entropy, lane)
            + Put(columns.InternalEnergy, row, ref states.InternalEnergy, lane)
            + Put(columns.Quality, row, ref states.Quality, lane)
            + Put(columns.IsochoricHeatCapacity, row, ref states.IsochoricHeatCapacity, lane)
            + Put(columns.IsobaricHeatCapacity, row, ref states.IsobaricHeatCapacity, lane)
            + Put(columns.SpeedOfSound, row, ref states.SpeedOfSound, lane);
        IncompleteRows += double.IsNaN(sum) ? 1 : 0;
        if (!columns.Phase.IsEmpty)
        {
            columns.Phase[row] = phase;
        }

        if (!columns.IsExtrapolated.IsEmpty)
        {
            Limit limit = source.Domain.ViolatedLimit(states.Temperature.Lane(lane), states.Pressure.Lane(lane), states.Density.Lane(lane));
            columns.IsExtrapolated[row] = limit != Limit.None;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Put<T>(Span<double> column, int row, ref T lanes, int lane)
        where T : struct, ILanes<T>
    {
        if (column.IsEmpty)
        {
            return 0;
        }

        double value = lanes.Lane(lane);
        column[row] = value;
        return value;
    }
}
