using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Flashes;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Spans;

/// <summary>
/// The <see cref="QuickFlash"/> of (T, p), (p, h) or (ρ, u) for many rows of a pure fluid. Rows are sorted into queues by the stage that
/// they need, so that the lanes of a vector all do the same work. A row that no stage settles is left to a single call.
/// </summary>
internal abstract class SpanFlash
{
    /// <summary>Writes every row.</summary>
    public abstract void Solve(InputPair pair, ReadOnlySpan<double> firsts, ReadOnlySpan<double> seconds, ref RowWriter writer);
}

/// <inheritdoc/>
internal sealed class SpanFlash<T>(Evaluator source, LaneEquation<T> equation) : SpanFlash
    where T : struct, ILanes<T>
{
    // A quality this near to 0 or 1 is left to a single call, which tells a saturated state from a mixture.
    private const double QualityMargin = 1e-8;

    // The last step is taken along the gradients of p, h, s and u, which leaves them an error of its square. It can therefore be this
    // long, unless cv, cp or w is wanted.
    private const double FirstOrderTolerance = 1e-7;

    private readonly FlashContext flash = source.Flash;

    public override void Solve(InputPair pair, ReadOnlySpan<double> firsts, ReadOnlySpan<double> seconds, ref RowWriter writer)
    {
        ref Work work = ref Aligned.Within<Work>(stackalloc byte[Aligned.RoomFor<Work>()]);
        work.Newton.Pair = pair;
        work.Newton.SquaredTolerance = Math.Pow(writer.NeedsSecondDerivatives ? StateNewton.Tolerance : FirstOrderTolerance, 2);
        ReadOnlySpan<int> rounds = writer.NeedsSecondDerivatives ? [3, 1, 1, 1, 1] : [2, 1, 1, 1, 1, 1];
        for (int start = 0; start < firsts.Length; start += RowQueue.Capacity)
        {
            int end = Math.Min(start + RowQueue.Capacity, firsts.Length);
            work.Start = start;
            Enqueue(firsts[..end], seconds[..end], ref work);
            SolveOnePhase(rounds, ref work, ref writer, rejected: ref work.TwoPhases);
            SolveTwoPhases(ref work, ref writer);
            SolveOnePhase(rounds, ref work, ref writer, rejected: ref work.Unsettled);
            for (int i = 0; i < work.Unsettled.Count; i++)
            {
                int row = work.Unsettled.Row[i];
                SolverStatus status = source.Solve(pair, firsts[row], seconds[row], out Point point);
                writer.Write(row, status, point);
            }

            work.Unsettled.Count = 0;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Enqueue(ReadOnlySpan<double> firsts, ReadOnlySpan<double> seconds, ref Work work)
    {
        GuessTable guesses = flash.GuessesFor(work.Newton.Pair);
        double offset = work.Newton.Pair == InputPair.TemperaturePressure ? 0 : source.Offsets.Enthalpy;
        for (int row = work.Start; row < firsts.Length; row++)
        {
            Guess guess = guesses.At(firsts[row], seconds[row] - offset);

            // A liquid's density is so near the saturated one that a cell often holds both kinds of state.
            bool isTwoPhase = work.Newton.Pair == InputPair.DensityInternalEnergy
                ? equation.Boundary.IsLikelyTwoPhase(guess.Temperature, firsts[row])
                : guess.IsTwoPhase;
            ref RowQueue queue = ref isTwoPhase ? ref work.TwoPhases : ref work.OnePhase;
            queue.Add(row, firsts[row], seconds[row], guess.Temperature, guess.Density);
            work.IsGuessInside[row - work.Start] = guess.IsInside;
        }
    }

    // Each round takes so many steps. After it, the rows that have not converged are packed together again.
    private void SolveOnePhase(ReadOnlySpan<int> rounds, ref Work work, ref RowWriter writer, ref RowQueue rejected)
    {
        for (int round = 0; round < rounds.Length; round++)
        {
            ref RowQueue unconverged = ref round == rounds.Length - 1 ? ref rejected : ref work.OnePhase;
            int count = work.OnePhase.TakeAll(T.Count);
            for (int start = 0; start < count; start += T.Count)
            {
                work.Newton.SolveOnePhase(equation, work.OnePhase, start, rounds[round]);
                SettleOnePhase(start, Math.Min(T.Count, count - start), ref work, ref writer, ref unconverged, ref rejected);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SettleOnePhase(int start, int lanes, ref Work work, ref RowWriter writer, ref RowQueue unconverged, ref RowQueue rejected)
    {
        ref RowQueue queue = ref work.OnePhase;
        ref LaneStates<T> states = ref work.Newton.States;
        for (int lane = 0; lane < lanes; lane++)
        {
            int index = start + lane;
            int row = queue.Row[index];
            double temperature = states.Temperature.Lane(lane);
            double density = states.Density.Lane(lane);
            if (work.Newton.SquaredStep.Lane(lane) >= work.Newton.SquaredTolerance && temperature > 0)
            {
                unconverged.Add(row, queue.First[index], queue.Second[index], temperature, density);
                continue;
            }

            double pressure = states.Pressure.Lane(lane);
            Phase phase = flash.Diagram.ClearPhase(temperature, density, pressure);
            if (phase != Phase.Undetermined
                && StateNewton.IsWellConditioned(states.Stiffness.Lane(lane), states.IsochoricHeatCapacity.Lane(lane))
                && IsInside(work.IsGuessInside[row - work.Start], temperature, pressure, density))
            {
                writer.Write(row, phase, ref states, lane);
            }
            else
            {
                rejected.Add(row, queue.First[index], queue.Second[index], queue.Temperature[index], density);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SolveTwoPhases(ref Work work, ref RowWriter writer)
    {
        ref RowQueue queue = ref work.TwoPhases;
        ref LaneStates<T> states = ref work.Newton.States;
        int count = queue.TakeAll(T.Count);
        for (int index = 0; index < count; index++)
        {
            int lane = index % T.Count;
            if (lane == 0)
            {
                work.Newton.SolveTwoPhases(equation, queue, index);
            }

            int row = queue.Row[index];
            double quality = states.Quality.Lane(lane);
            double temperature = states.Temperature.Lane(lane);
            double density = states.Density.Lane(lane);
            if (quality is > QualityMargin and < 1 - QualityMargin
                && IsInside(work.IsGuessInside[row - work.Start], temperature, states.Pressure.Lane(lane), density))
            {
                writer.Write(row, Phase.TwoPhase, ref states, lane);
            }
            else
            {
                ref RowQueue next = ref quality is < 0 or > 1 ? ref work.OnePhase : ref work.Unsettled;
                next.Add(row, queue.First[index], queue.Second[index], temperature, density);
            }
        }
    }

    // Short steps from a state of the domain stay with the stable fluid, on which these pairs have one solution. That spares most rows
    // the melting line, which costs as much as a step.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInside(bool isGuessInside, double temperature, double pressure, double density) =>
        isGuessInside || flash.Domain.Contains(temperature, pressure, density);

    /// <summary>All that one call works on. It lives on the stack.</summary>
    private struct Work
    {
        public LaneNewton<T> Newton;

        /// <summary>The first of the rows that are in the queues.</summary>
        public int Start;
        public RowQueue.Column<bool> IsGuessInside;
        public RowQueue OnePhase;
        public RowQueue TwoPhases;
        public RowQueue Unsettled;
    }
}
