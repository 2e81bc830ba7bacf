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
internal sealed class BatchKernel<T> : BatchKernel
    where T : struct, ILanes<T>
{
    private const int DerivativeCount = 6;

    private readonly MultiparameterEquation equation;
    private readonly Offsets offsets;
    private readonly TermSet terms;
    private readonly TermBlock<T>[] blocks;
    private readonly IdealGasTerms? idealTerms;
    private readonly IdealGasKernel<T> idealKernel;

    public BatchKernel(MultiparameterEquation equation, Offsets offsets)
    {
        this.equation = equation;
        this.offsets = offsets;
        terms = new TermSet(equation.Terms);
        blocks = TermBlock<T>.Pack(terms.Separable, LaneLayout.AcrossStates);
        if (equation.IdealGas is { } idealGas)
        {
            idealTerms = new IdealGasTerms(idealGas, equation.ReducingTemperature);
            idealKernel = new IdealGasKernel<T>(idealTerms, LaneLayout.AcrossStates);
        }
    }

    public override bool Evaluate(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> densities, in PropertyColumns columns)
    {
        Span<double> scratch = stackalloc double[DerivativeCount * T.Count];

        // A finite number times zero is zero, and any other gives NaN. So this sum checks every cell without a branch.
        T finiteCheck = 0;
        for (int row = 0; row < temperatures.Length; row += T.Count)
        {
            T temperature = Load(temperatures[row..], scratch);
            T density = Load(densities[row..], scratch);
            Coordinates<T> at = Reduce(temperature, density);
            Sums<T> sums = TermBlock<T>.Sum<ManyStates<T>, T, Sums<T>>(blocks, at, Order.Second);

            // A state whose logarithms do not exist gets NaN even from an equation that has no terms.
            sums.A01 += (at.LogTau + at.LogDelta) * 0;
            if (terms.HasNonSeparable)
            {
                AddNonSeparable(ref sums, at, scratch);
            }

            AddIdealGas(ref sums, at);
            finiteCheck += Write(sums, temperature, density, columns, row, scratch);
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

    // Each stage is a method of its own: inlined into one, they would exhaust the compiler's budget and the registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Coordinates<T> Reduce(T temperature, T density) =>
        new(equation.ReducingTemperature / temperature, density / equation.ReducingDensity);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddNonSeparable(ref Sums<T> sums, in Coordinates<T> at, Span<double> scratch)
    {
        int n = T.Count;
        T.Store(at.Tau, scratch);
        T.Store(at.Delta, scratch[n..]);
        for (int i = 0; i < n; i++)
        {
            Jet sum = terms.HasContribution(scratch[i], scratch[n + i]) ? terms.SumNonSeparable(scratch[i], scratch[n + i]) : default;
            scratch[i] = sum.A00;
            scratch[n + i] = sum.A10;
            scratch[(2 * n) + i] = sum.A01;
            scratch[(3 * n) + i] = sum.A20;
            scratch[(4 * n) + i] = sum.A11;
            scratch[(5 * n) + i] = sum.A02;
        }

        sums.A00 += T.Load(scratch);
        sums.A10 += T.Load(scratch[n..]);
        sums.A01 += T.Load(scratch[(2 * n)..]);
        sums.A20 += T.Load(scratch[(3 * n)..]);
        sums.A11 += T.Load(scratch[(4 * n)..]);
        sums.A02 += T.Load(scratch[(5 * n)..]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddIdealGas(ref Sums<T> sums, in Coordinates<T> at)
    {
        if (idealTerms is null)
        {
            sums.A00 = sums.A10 = sums.A20 = double.NaN;
            return;
        }

        Sums<T> ideal = idealTerms.LeadingTerms(at);
        idealKernel.AddVibrations(ref ideal, at.Tau, Order.Second);
        if (idealKernel.HasPowers)
        {
            AddPowers(ref sums, at);
        }

        sums.A00 += ideal.A00;
        sums.A10 += ideal.A10;
        sums.A20 += ideal.A20;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddPowers(ref Sums<T> sums, in Coordinates<T> at)
    {
        Sums<T> powers = idealKernel.SumPowers<ManyStates<T>, T, Sums<T>>(at, Order.Second);
        sums.A00 += powers.A00;
        sums.A10 += powers.A10;
        sums.A20 += powers.A20;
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
        return (a.A01 * 0)
            + Store(density * rt * Relations<T>.Compressibility(a.A01), columns.Pressure, row, scratch)
            + Store((rt * Relations<T>.Enthalpy(a.A10, a.A01)) + offsets.Enthalpy, columns.Enthalpy, row, scratch)
            + Store((r * Relations<T>.Entropy(a.A00, a.A10)) + offsets.Entropy, columns.Entropy, row, scratch)
            + Store((r * cv) + (a.A01 * 0), columns.IsochoricHeatCapacity, row, scratch)
            + Store(r * Relations<T>.Cp(cv, stiffness, thermal), columns.IsobaricHeatCapacity, row, scratch)
            + Store(T.Sqrt(soundSquared), columns.SpeedOfSound, row, scratch);
    }
}
