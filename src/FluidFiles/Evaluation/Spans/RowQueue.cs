using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Spans;

/// <summary>Rows that wait for one stage of a flash, with their inputs and their current guesses side by side for the lanes.</summary>
internal struct RowQueue
{
    /// <summary>A multiple of every vector's width, and small enough for the work on so many rows to stay in the first cache.</summary>
    public const int Capacity = 256;

    public Column<int> Row;
    public Column<double> First;
    public Column<double> Second;
    public Column<double> Temperature;
    public Column<double> Density;
    public int Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(in Column<double> column, int start)
        where T : struct, ILanes<T> => T.Load(column[start..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, double first, double second, double temperature, double density)
    {
        int index = Count;
        Row[index] = row;
        First[index] = first;
        Second[index] = second;
        Temperature[index] = temperature;
        Density[index] = density;
        Count = index + 1;
    }

    /// <summary>
    /// Empties the queue and tells how many rows it had. They can still be read, padded to whole vectors with copies of the last, and a
    /// stage may add each again once it has read it.
    /// </summary>
    public int TakeAll(int lanes)
    {
        int count = Count;
        while (Count % lanes != 0)
        {
            Add(Row[count - 1], First[count - 1], Second[count - 1], Temperature[count - 1], Density[count - 1]);
        }

        Count = 0;
        return count;
    }

    [InlineArray(Capacity)]
    internal struct Column<TValue>
    {
        private TValue first;
    }
}
