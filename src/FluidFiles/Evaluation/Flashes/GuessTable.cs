using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>Where Newton's method starts. The temperature is NaN if there is no guess.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Density">In mol/m³.</param>
/// <param name="IsTwoPhase">Whether the state from which it was extrapolated has two phases.</param>
/// <param name="IsInside">Whether that state lies inside the domain.</param>
internal readonly record struct Guess(double Temperature, double Density, bool IsTwoPhase, bool IsInside);

/// <summary>
/// First guesses for one pair of inputs: a coarse grid over the plane of the inputs, with the state at the centre of each cell and its
/// first derivatives. Inputs are without the reference state's offsets.
/// </summary>
/// <remarks>
/// A centre is solved by the full search when a state first falls in its cell. It depends on no other cell, so results are the same in
/// any order of calls, and threads that race write the same bits.
/// </remarks>
internal sealed class GuessTable
{
    // The cells to each doubling, as powers of two. They are empirical settings, with which three or four evaluations reach a state.
    private const int TemperatureBits = 4;
    private const int PressureBits = 1;
    private const int DensityBits = 4;
    private const int EnergyBits = 4;

    // Entropy has even cells of 4 J/(mol K), about R/2, because its origin lies so far below its values.
    private const int EntropyBits = 9;
    private const double EntropyOrigin = 2048;

    // The grid reaches down to the vapour pressure at the lowest temperature, but between these pressures in Pa, and up to this
    // multiple of the coldest liquid's density.
    private const double LeastLowestPressure = 1e-6;
    private const double GreatestLowestPressure = 1;
    private const double Compression = 2;

    private static readonly Offsets NoOffsets = new(0, 0);

    private readonly FlashContext flash;
    private readonly InputPair pair;
    private readonly bool holdsPressure;
    private readonly GridAxis firstAxis;
    private readonly GridAxis secondAxis;
    private readonly Cell[] cells = [];

    public GuessTable(FlashContext flash, InputPair pair)
    {
        this.flash = flash;
        this.pair = pair;
        (StateProperty first, StateProperty second) = StateInputs.PropertiesOf(pair);
        holdsPressure = first == StateProperty.Pressure || second == StateProperty.Pressure;
        double coldest = Math.Max(flash.Domain.MinTemperature, flash.Coldest);
        if (flash.Diagram.SaturationAtTemperature(coldest, out Coexistence ends) == SolverStatus.Solved
            && flash.Diagram.Critical is { } critical)
        {
            Point liquid = TieLine.End(flash.Surface, ends, Phase.Liquid);
            firstAxis = AxisOf(first, liquid, critical);
            secondAxis = AxisOf(second, liquid, critical);
            cells = new Cell[firstAxis.Count * secondAxis.Count];
        }
    }

    [Flags]
    private enum Marks
    {
        None = 0,
        Filled = 1,
        TwoPhase = 2,
        Inside = 4,
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Guess At(double first, double second)
    {
        if (!firstAxis.TryFind(first, out int row) || !secondAxis.TryFind(second, out int column))
        {
            return new Guess(double.NaN, double.NaN, IsTwoPhase: false, IsInside: false);
        }

        double firstCenter = firstAxis.CenterOf(row);
        double secondCenter = secondAxis.CenterOf(column);
        ref Cell cell = ref cells[(row * secondAxis.Count) + column];
        if (cell.Marks == Marks.None)
        {
            Fill(ref cell, firstCenter, secondCenter);
        }

        double x = first - firstCenter;
        double y = second - secondCenter;
        double temperatureStep = (cell.TemperatureByFirst * x) + (cell.TemperatureBySecond * y);
        double densityStep = (cell.DensityByFirst * x) + (cell.DensityBySecond * y);
        Marks marks = cell.Marks;
        return new Guess(
            cell.Temperature * (1 + temperatureStep),
            cell.Density * StateNewton.DensityFactor(temperatureStep, densityStep, holdsPressure),
            (marks & Marks.TwoPhase) != 0,
            (marks & Marks.Inside) != 0);
    }

    private GridAxis AxisOf(StateProperty input, in Point liquid, in Point critical)
    {
        Domain domain = flash.Domain;
        double lowestPressure = Math.Clamp(liquid.Pressure, LeastLowestPressure, GreatestLowestPressure);
        Point gas = flash.Surface.At(domain.MaxTemperature, lowestPressure / (flash.Surface.GasConstant * domain.MaxTemperature));
        double reach = 0.5 * (critical.Enthalpy - liquid.Enthalpy);
        double highestEnergy = gas.Enthalpy + (Compression * domain.MaxPressure / liquid.Density);
        double lowestEntropy = liquid.Entropy - flash.Surface.GasConstant;

        // Only spans use the table of (T, p). Cells half as wide let most of their rows stop after two evaluations.
        int finer = pair == InputPair.TemperaturePressure ? 1 : 0;
        return input switch
        {
            StateProperty.Temperature => new(0, liquid.Temperature, domain.MaxTemperature, TemperatureBits + finer),
            StateProperty.Pressure => new(0, lowestPressure, domain.MaxPressure, PressureBits + finer),
            StateProperty.Density => new(0, gas.Density, Compression * liquid.Density, DensityBits),
            StateProperty.Enthalpy or StateProperty.InternalEnergy =>
                new(liquid.Enthalpy - reach, liquid.Enthalpy, highestEnergy, EnergyBits),
            StateProperty.Entropy => new(lowestEntropy - EntropyOrigin, lowestEntropy, gas.Entropy, EntropyBits),
            _ => throw EvaluationFaults.NoFormula("input", input),
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Fill(ref Cell cell, double first, double second)
    {
        if (!TrySolve(first, second, out Point point))
        {
            cell.Temperature = float.NaN;
            cell.Marks = Marks.Filled;
            return;
        }

        (StateProperty firstInput, StateProperty secondInput) = StateInputs.PropertiesOf(pair);
        Gradient x = GradientOf(firstInput, point);
        Gradient y = GradientOf(secondInput, point);
        (double temperatureByFirst, double densityByFirst) = StateNewton.Step(point.Temperature, x, y, firstChange: 1, secondChange: 0);
        (double temperatureBySecond, double densityBySecond) = StateNewton.Step(point.Temperature, x, y, firstChange: 0, secondChange: 1);
        cell.Temperature = (float)point.Temperature;
        cell.Density = (float)point.Density;
        cell.TemperatureByFirst = (float)temperatureByFirst;
        cell.TemperatureBySecond = (float)temperatureBySecond;
        cell.DensityByFirst = (float)densityByFirst;
        cell.DensityBySecond = (float)densityBySecond;
        Marks phase = point.Phase == Phase.TwoPhase ? Marks.TwoPhase : Marks.None;
        Marks place = flash.Domain.Contains(point) ? Marks.Inside : Marks.None;
        cell.Marks = Marks.Filled | phase | place;
    }

    private bool TrySolve(double first, double second, out Point point)
    {
        if (pair == InputPair.TemperaturePressure)
        {
            return flash.Diagram.AtPressure(first, second, out point) == SolverStatus.Solved;
        }

        SolutionSet found = FlashDispatcher.Search(flash, new StateInputs(pair, first, second), NoOffsets);
        point = found.Best;
        return found.HasAny;
    }

    private Gradient GradientOf(StateProperty input, in Point point) => input == StateProperty.Density
        ? new Gradient(point.Density, 0, point.Density)
        : flash.Surface.GradientOf(FlashDispatcher.ToTarget(input, 0, NoOffsets).Variable, point);

    /// <summary>The state at a centre, and the derivatives of ln T and ln ρ by the inputs. Single precision is ample for a guess.</summary>
    private struct Cell
    {
        public float Temperature;
        public float Density;
        public float TemperatureByFirst;
        public float TemperatureBySecond;
        public float DensityByFirst;
        public float DensityBySecond;

        // It is written last, so that a thread which finds it set finds the rest.
        public volatile Marks Marks;
    }
}
