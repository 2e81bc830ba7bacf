using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>Evaluates a multiparameter equation at many states, with vectors across the states.</summary>
internal abstract class BatchKernel
{
    /// <summary>Fills the columns, and tells whether every cell is finite. A row's result does not depend on its position.</summary>
    public abstract bool Evaluate(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> densities, in PropertyColumns columns);
}

/// <inheritdoc/>
internal sealed class BatchKernel<T>(MultiparameterEquation equation, Offsets offsets) : BatchKernel
    where T : struct, ILanes<T>
{
    private readonly LaneSurface<T> surface = new(equation);

    public override bool Evaluate(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> densities, in PropertyColumns columns)
    {
        Span<double> scratch = stackalloc double[T.Count];
        ref LaneWork<T> work = ref Aligned.Within<LaneWork<T>>(stackalloc byte[Aligned.RoomFor<LaneWork<T>>()]);

        // A finite number times zero is zero, and any other gives NaN. So this sum checks every cell without a branch.
        T finiteCheck = 0;
        for (int row = 0; row < temperatures.Length; row += T.Count)
        {
            work.Temperature = Load(temperatures[row..], scratch);
            work.Density = Load(densities[row..], scratch);
            surface.Evaluate(ref work);
            finiteCheck += Write(work.Sums, work.Temperature, work.Density, columns, row, scratch);
        }

        return T.Sum(finiteCheck) == 0;
    }

    // The last rows are padded with copies of one of them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load(ReadOnlySpan<double> rest, Span<double> scratch)
    {
        if (rest.Length >= T.Count)
        {
            return T.Load(rest);
        }

        scratch.Fill(rest[0]);
        rest.CopyTo(scratch);
        return T.Load(scratch);
    }

    // Returns zero in the lanes that are finite, and NaN in the others.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Store(T value, Span<double> column, int row, Span<double> scratch)
    {
        if (column.Length - row >= T.Count)
        {
            T.Store(value, column[row..]);
        }
        else if (column.IsEmpty)
        {
            return 0;
        }
        else
        {
            T.Store(value, scratch);
            scratch[..(column.Length - row)].CopyTo(column[row..]);
        }

        return value * 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T Write(in Sums<T> a, T temperature, T density, in PropertyColumns columns, int row, Span<double> scratch)
    {
        T r = equation.GasConstant;
        T rt = r * temperature;
        T stiffness = Relations<T>.Stiffness(a.A01, a.A02);
        T thermal = Relations<T>.ThermalPressure(a.A01, a.A11);
        T cv = Relations<T>.Cv(a.A20);
        T soundSquared = rt * (1 / equation.MolarMass) * Relations<T>.IsentropicStiffness(cv, stiffness, thermal);
        T check = a.A01 * 0;
        T rarer = 0;
        if (!(columns.Temperature.IsEmpty && columns.Density.IsEmpty && columns.InternalEnergy.IsEmpty && columns.Quality.IsEmpty))
        {
            rarer = WriteRarerColumns(a, temperature + check, density + check, columns, row, scratch);
        }

        return check + rarer
            + Store(density * rt * Relations<T>.Compressibility(a.A01), columns.Pressure, row, scratch)
            + Store((rt * Relations<T>.Enthalpy(a.A10, a.A01)) + offsets.Enthalpy, columns.Enthalpy, row, scratch)
            + Store((r * Relations<T>.Entropy(a.A00, a.A10)) + offsets.Entropy, columns.Entropy, row, scratch)
            + Store((r * cv) + check, columns.IsochoricHeatCapacity, row, scratch)
            + Store(r * Relations<T>.Cp(cv, stiffness, thermal), columns.IsobaricHeatCapacity, row, scratch)
            + Store(T.Sqrt(soundSquared), columns.SpeedOfSound, row, scratch);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T WriteRarerColumns(in Sums<T> a, T temperature, T density, in PropertyColumns columns, int row, Span<double> scratch) =>
        Store(temperature, columns.Temperature, row, scratch)
        + Store(density, columns.Density, row, scratch)
        + Store((temperature * equation.GasConstant * a.A10) + offsets.Enthalpy, columns.InternalEnergy, row, scratch)
        + Store(double.NaN, columns.Quality, row, scratch);
}
