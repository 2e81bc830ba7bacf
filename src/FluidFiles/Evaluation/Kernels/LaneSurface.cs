using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>The costly parts of an equation that a step of a solver can do without.</summary>
[Flags]
internal enum Omitted
{
    Nothing = 0,

    /// <summary>A part of A00, which only the entropy needs.</summary>
    Entropy = 1,

    /// <summary>The non-analytic terms, which away from the critical point are smaller than the error of a first guess.</summary>
    NonAnalyticTerms = 2,
}

/// <summary>What a <see cref="LaneSurface{T}"/> works on. It is to be <see cref="Aligned"/>.</summary>
internal struct LaneWork<T>
    where T : struct, ILanes<T>
{
    /// <summary>The input, in K.</summary>
    public T Temperature;

    /// <summary>The input, in mol/m³.</summary>
    public T Density;

    /// <summary>The result, as <see cref="Relations{T}"/> takes it: A00, A10 and A20 include the ideal gas.</summary>
    public Sums<T> Sums;
    public Coordinates<T> At;

    /// <summary>α0 without ln δ and the integration constants.</summary>
    public Sums<T> IdealGas;
    public Powers<T> TauPowers;
    public Powers<T> DeltaPowers;
}

/// <summary>
/// A multiparameter equation with a state in each lane, to the second order. A lane's result does not depend on the other lanes.
/// </summary>
/// <remarks>Each stage is a method of its own: inlined into one, they would exhaust the compiler's budget and the registers.</remarks>
internal sealed class LaneSurface<T>
    where T : struct, ILanes<T>
{
    private const int DerivativeCount = 6;

    private readonly double reducingTemperature;
    private readonly double reducingDensity;
    private readonly PowerTermKernel powerTerms;
    private readonly TermBlock<T>[] blocks;
    private readonly NonAnalyticTerm[] nonAnalytic;
    private readonly TermSet others;
    private readonly IdealGasTerms? idealTerms;
    private readonly IdealGasKernel<T> idealKernel;

    public LaneSurface(MultiparameterEquation equation)
    {
        reducingTemperature = equation.ReducingTemperature;
        reducingDensity = equation.ReducingDensity;
        nonAnalytic = [.. equation.Terms.OfType<NonAnalyticTerm>()];
        others = new TermSet([.. equation.Terms.Where(term => term is not NonAnalyticTerm)]);
        powerTerms = new PowerTermKernel([.. others.Separable.Where(PowerTermKernel.CanTake)]);
        bool sharesPowers = powerTerms.TauPowers.Fits && powerTerms.DeltaPowers.Fits;
        if (!sharesPowers)
        {
            powerTerms = new PowerTermKernel([]);
        }

        List<SeparableTerm> rest = others.Separable.FindAll(term => !sharesPowers || !PowerTermKernel.CanTake(term));
        blocks = TermBlock<T>.Pack(rest, LaneLayout.AcrossStates);
        if (equation.IdealGas is { } idealGas)
        {
            idealTerms = new IdealGasTerms(idealGas, reducingTemperature);
            idealKernel = new IdealGasKernel<T>(idealTerms, LaneLayout.AcrossStates);
        }
    }

    /// <summary>Fills the sums.</summary>
    /// <param name="work">The inputs and the sums.</param>
    /// <param name="omitted">What is left out, for a step of a solver that is not its last.</param>
    public void Evaluate(ref LaneWork<T> work, Omitted omitted = Omitted.Nothing)
    {
        Reduce(ref work);
        powerTerms.TauPowers.Fill(work.At.Tau, work.At.LogTau, ref work.TauPowers);
        SetIdealGas(ref work, needsEntropy: (omitted & Omitted.Entropy) == 0);
        Sum(ref work, omitted);
    }

    /// <summary>Fills the sums at other densities, and the temperatures of the last call.</summary>
    public void EvaluateOnSameIsotherms(ref LaneWork<T> work)
    {
        ReduceDensity(ref work);
        Sum(ref work, Omitted.Nothing);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Reduce(ref LaneWork<T> work) => work.At = new(reducingTemperature / work.Temperature, work.Density / reducingDensity);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReduceDensity(ref LaneWork<T> work)
    {
        T delta = work.Density / reducingDensity;
        work.At = new(work.At.Tau, delta, work.At.LogTau, T.Log(delta));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Sum(ref LaneWork<T> work, Omitted omitted)
    {
        ref Sums<T> sums = ref work.Sums;
        powerTerms.DeltaPowers.Fill(work.At.Delta, work.At.LogDelta, ref work.DeltaPowers);

        // A state whose logarithms do not exist gets NaN even from an equation that has no terms.
        sums.A01 = (work.At.LogTau + work.At.LogDelta) * 0;
        sums.A00 = work.IdealGas.A00 + work.At.LogDelta;
        sums.A10 = work.IdealGas.A10;
        sums.A20 = work.IdealGas.A20;
        sums.A11 = 0;
        sums.A02 = 0;
        if (blocks.Length > 0)
        {
            AddBlocks(ref work);
        }

        powerTerms.AddTo(ref sums, work.TauPowers, work.DeltaPowers);
        for (int i = 0; i < nonAnalytic.Length && (omitted & Omitted.NonAnalyticTerms) == 0; i++)
        {
            NonAnalyticKernel.AddTo(ref sums, nonAnalytic[i], work.At);
        }

        if (others.HasNonSeparable)
        {
            AddLaneByLane(ref sums, work.At);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddBlocks(ref LaneWork<T> work)
    {
        Sums<T> sums = TermBlock<T>.Sum<ManyStates<T>, T, Sums<T>>(blocks, work.At, Order.Second);
        work.Sums.A00 += sums.A00;
        work.Sums.A10 += sums.A10;
        work.Sums.A01 += sums.A01;
        work.Sums.A20 += sums.A20;
        work.Sums.A11 += sums.A11;
        work.Sums.A02 += sums.A02;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SetIdealGas(ref LaneWork<T> work, bool needsEntropy)
    {
        if (idealTerms is null)
        {
            work.IdealGas.A00 = work.IdealGas.A10 = work.IdealGas.A20 = double.NaN;
            return;
        }

        Sums<T> ideal = idealTerms.LeadingTerms(new Coordinates<T>(work.At.Tau, 1, work.At.LogTau, 0));
        idealKernel.AddVibrations(ref ideal, work.At.Tau, Order.Second, needsEntropy);
        work.IdealGas.A00 = ideal.A00;
        work.IdealGas.A10 = ideal.A10;
        work.IdealGas.A20 = ideal.A20;
        if (idealKernel.HasPowers)
        {
            AddIdealGasPowers(ref work);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddIdealGasPowers(ref LaneWork<T> work)
    {
        Sums<T> powers = idealKernel.SumPowers<ManyStates<T>, T, Sums<T>>(work.At, Order.Second);
        work.IdealGas.A00 += powers.A00;
        work.IdealGas.A10 += powers.A10;
        work.IdealGas.A20 += powers.A20;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddLaneByLane(ref Sums<T> sums, in Coordinates<T> at)
    {
        int n = T.Count;
        Span<double> scratch = stackalloc double[DerivativeCount * n];
        T.Store(at.Tau, scratch);
        T.Store(at.Delta, scratch[n..]);
        for (int i = 0; i < n; i++)
        {
            Jet sum = others.SumNonSeparable(scratch[i], scratch[n + i]);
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
}
