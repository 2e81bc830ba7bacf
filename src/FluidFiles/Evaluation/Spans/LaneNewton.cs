using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Spans;

/// <summary>A pure fluid's equation, as <see cref="LaneNewton{T}"/> needs it.</summary>
internal sealed record LaneEquation<T>(LaneSurface<T> Surface, PureBoundary Boundary, Offsets Offsets, double GasConstant, double MolarMass)
    where T : struct, ILanes<T>;

/// <summary>
/// Newton's method for (T, p), (p, h) and (ρ, u), with a state in each lane. A lane's result does not depend on the other lanes. Inputs
/// have the reference state's offsets. The vectors are fields and not arguments, so that they can be <see cref="Aligned"/>.
/// </summary>
internal struct LaneNewton<T>
    where T : struct, ILanes<T>
{
    public LaneStates<T> States;

    /// <summary>The square of the last relative step towards a homogeneous state.</summary>
    public T SquaredStep;
    public double SquaredTolerance;
    public InputPair Pair;

    // A lane whose relative step is longer than 0.5 had a poor guess, and might be led to a false root. It is given up.
    private const double LongestSquaredStep = 0.25;

    // The last step along the saturation curve leaves an error of some ten times its square.
    private const double SquaredSaturationTolerance = 1e-8 * 1e-8;
    private const int SaturationSteps = 7;

    private T first;
    private T second;
    private T temperatureStep;
    private T densityStep;
    private LaneWork<T> work;
    private LaneTieLines<T> line;

    /// <summary>Takes some steps towards homogeneous states. A lane that has not converged is left with its next guess.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void SolveOnePhase(LaneEquation<T> equation, in RowQueue queue, int start, int steps)
    {
        Load(queue, start);
        for (int i = 1; i <= steps; i++)
        {
            work.Temperature = States.Temperature;
            work.Density = States.Density;
            bool isIsothermal = Pair == InputPair.TemperaturePressure;
            if (isIsothermal && i > 1)
            {
                equation.Surface.EvaluateOnSameIsotherms(ref work);
            }
            else
            {
                Omitted entropy = i < steps && !isIsothermal ? Omitted.Entropy : Omitted.Nothing;
                Omitted terms = i < steps && i == 1 ? Omitted.NonAnalyticTerms : Omitted.Nothing;
                equation.Surface.Evaluate(ref work, entropy | terms);
            }

            Step(equation);
        }

        Describe(equation);
        RestoreInputs();
    }

    /// <summary>
    /// Finds the tie line through the inputs. The quality is NaN where there is none. Where it is beyond 0 or 1, the temperature and the
    /// density are those of the nearer end.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void SolveTwoPhases(LaneEquation<T> equation, in RowQueue queue, int start)
    {
        Load(queue, start);
        for (int i = 0; i < SaturationSteps; i++)
        {
            line.Temperature = States.Temperature;
            line.Locate(equation.Boundary);
            if (!StepAlongSaturation(equation))
            {
                break;
            }
        }

        line.Temperature /= 1 - temperatureStep;
        line.Locate(equation.Boundary);
        Mix(equation);
        RestoreInputs();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Load(in RowQueue queue, int start)
    {
        first = RowQueue.Load<T>(queue.First, start);
        second = RowQueue.Load<T>(queue.Second, start);
        States.Temperature = Pair == InputPair.TemperaturePressure ? first : RowQueue.Load<T>(queue.Temperature, start);
        States.Density = Pair == InputPair.DensityInternalEnergy ? first : RowQueue.Load<T>(queue.Density, start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RestoreInputs()
    {
        if (Pair == InputPair.TemperaturePressure)
        {
            States.Pressure = second;
        }
        else if (Pair == InputPair.PressureEnthalpy)
        {
            States.Pressure = first;
            States.Enthalpy = second;
        }
        else
        {
            States.Density = first;
            States.InternalEnergy = second;
        }
    }

    // The relative steps of T and ρ, from the errors and the gradients of p/ρ, h and u.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Step(LaneEquation<T> equation)
    {
        ref readonly Sums<T> a = ref work.Sums;
        T rt = work.Temperature * equation.GasConstant;
        T flowWork = rt * Relations<T>.Compressibility(a.A01);
        T stiffness = Relations<T>.Stiffness(a.A01, a.A02);
        T cv = Relations<T>.Cv(a.A20);
        if (Pair == InputPair.TemperaturePressure)
        {
            temperatureStep = 0;
            densityStep = (second - (flowWork * work.Density)) / (stiffness * work.Density * rt);
        }
        else if (Pair == InputPair.PressureEnthalpy)
        {
            T thermal = Relations<T>.ThermalPressure(a.A01, a.A11);
            T pressureError = (first / work.Density) - flowWork;
            T enthalpyError = second - equation.Offsets.Enthalpy - T.MultiplyAdd(rt, a.A10, flowWork);
            T inverse = 1 / (rt * T.MultiplyAdd(cv, stiffness, thermal * thermal));
            temperatureStep = ((stiffness * enthalpyError) - ((stiffness - thermal) * pressureError)) * inverse;
            densityStep = (((cv + thermal) * pressureError) - (thermal * enthalpyError)) * inverse;
        }
        else
        {
            temperatureStep = (second - equation.Offsets.Enthalpy - (rt * a.A10)) / (rt * cv);
            densityStep = 0;
        }

        // As for a single state, the step is taken in T and ρT.
        SquaredStep = T.MultiplyAdd(temperatureStep, temperatureStep, densityStep * densityStep);
        T growth = T.Select(T.LessThan(SquaredStep, LongestSquaredStep), temperatureStep + 1, double.NaN);
        States.Temperature = work.Temperature * growth;
        States.Density = T.MultiplyAdd(work.Density, densityStep / growth, work.Density);
    }

    // The properties after the last step, which is taken along the gradients.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Describe(LaneEquation<T> equation)
    {
        ref readonly Sums<T> a = ref work.Sums;
        T r = equation.GasConstant;
        T rt = r * work.Temperature;
        T stiffness = Relations<T>.Stiffness(a.A01, a.A02);
        T thermal = Relations<T>.ThermalPressure(a.A01, a.A11);
        T cv = Relations<T>.Cv(a.A20);
        T pressureChange = T.MultiplyAdd(thermal, temperatureStep, stiffness * densityStep);
        T entropyChange = (cv * temperatureStep) - (thermal * densityStep);
        T energyChange = T.MultiplyAdd(cv, temperatureStep, a.A11 * densityStep);
        Offsets offsets = equation.Offsets;
        States.Pressure = work.Density * rt * (Relations<T>.Compressibility(a.A01) + pressureChange);
        States.Enthalpy = T.MultiplyAdd(rt, Relations<T>.Enthalpy(a.A10, a.A01) + entropyChange + pressureChange, offsets.Enthalpy);
        States.Entropy = T.MultiplyAdd(r, Relations<T>.Entropy(a.A00, a.A10) + entropyChange, offsets.Entropy);
        States.InternalEnergy = T.MultiplyAdd(rt, a.A10 + energyChange, offsets.Enthalpy);
        States.Quality = double.NaN;
        States.IsochoricHeatCapacity = r * cv;
        States.IsobaricHeatCapacity = r * Relations<T>.Cp(cv, stiffness, thermal);
        States.SpeedOfSound = T.Sqrt(rt * (1 / equation.MolarMass) * Relations<T>.IsentropicStiffness(cv, stiffness, thermal));
        States.Stiffness = stiffness;
    }

    // Tells whether any lane has moved. One that has converged stands still, and one that has left the curve is not waited for.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool StepAlongSaturation(LaneEquation<T> equation)
    {
        temperatureStep = 0;
        if (Pair == InputPair.PressureEnthalpy)
        {
            temperatureStep = (T.Log(first) - line.LogPressure) / (line.LogSlope * line.Temperature);
        }
        else if (Pair == InputPair.DensityInternalEnergy)
        {
            line.Evaluate(equation.Surface, ref work, equation.GasConstant);
            line.StepAtDensity(first, second - equation.Offsets.Enthalpy, equation.GasConstant, out temperatureStep, out States.Entropy);
        }

        // ln p is nearly linear in 1/T, so that is what the step is applied to.
        SquaredStep = temperatureStep * temperatureStep;
        T moves = T.LessThan(SquaredSaturationTolerance, SquaredStep);
        States.Temperature = T.Select(moves, line.Temperature / (1 - temperatureStep), line.Temperature);
        return T.Sum(T.Select(moves, 1, 0)) > 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Mix(LaneEquation<T> equation)
    {
        Offsets offsets = equation.Offsets;
        T quality;
        if (Pair == InputPair.TemperaturePressure)
        {
            // Only the side matters: any value below 0 stands for the liquid, and any above 1 for the vapour.
            quality = T.Select(T.LessThan(line.Pressure, second), -1, 2);
        }
        else if (Pair == InputPair.PressureEnthalpy)
        {
            line.Evaluate(equation.Surface, ref work, equation.GasConstant);
            quality = (second - offsets.Enthalpy - line.Liquid.Enthalpy) / (line.Vapor.Enthalpy - line.Liquid.Enthalpy);
            States.Entropy = T.MultiplyAdd(quality, line.Vapor.Entropy - line.Liquid.Entropy, line.Liquid.Entropy);
        }
        else
        {
            quality = line.QualityAtDensity(first);
        }

        T share = T.Select(T.LessThan(quality, 0), 0, T.Select(T.LessThan(1, quality), 1, quality));
        T volume = T.MultiplyAdd(share, line.Vapor.Volume - line.Liquid.Volume, line.Liquid.Volume);
        States.Temperature = line.Temperature;
        States.Density = 1 / volume;
        States.Pressure = line.Pressure;
        States.Entropy += offsets.Entropy;

        // The second input is h or u. Each is computed here as if it were the other, and the one that was given is then restored.
        States.Enthalpy = second + (line.Pressure * volume);
        States.InternalEnergy = second - (line.Pressure * volume);
        States.Quality = T.Select(T.LessThan(SquaredStep, SquaredSaturationTolerance), quality, double.NaN);
        States.IsochoricHeatCapacity = States.IsobaricHeatCapacity = States.SpeedOfSound = double.NaN;
    }
}
