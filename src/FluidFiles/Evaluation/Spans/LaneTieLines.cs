using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Spans;

/// <summary>A pure fluid's <see cref="TieLine"/> in each lane. A lane whose temperature is not on the saturation curve is NaN.</summary>
internal struct LaneTieLines<T>
    where T : struct, ILanes<T>
{
    public T Temperature;
    public T Pressure;

    /// <summary>ln(p/Pa).</summary>
    public T LogPressure;

    /// <summary>d ln p/dT.</summary>
    public T LogSlope;
    public End Liquid;
    public End Vapor;

    /// <summary>Takes the pressure and the densities at <see cref="Temperature"/> from the saturation curve.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Locate(PureBoundary boundary)
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            SaturationValues values = boundary.ValuesAt(Temperature.Lane(lane));
            LogPressure.Lane(lane) = values.LogPressure;
            LogSlope.Lane(lane) = values.LogSlope;
            Liquid.Density.Lane(lane) = values.Liquid;
            Vapor.Density.Lane(lane) = values.LogVapor;
        }

        Pressure = T.Exp(LogPressure);
        Liquid.Density *= boundary.TopDensity;
        Vapor.Density = T.Exp(Vapor.Density) * boundary.TopDensity;
        Liquid.Volume = 1 / Liquid.Density;
        Vapor.Volume = 1 / Vapor.Density;
    }

    /// <summary>Adds the caloric properties of both ends, without the reference state's offsets.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate(LaneSurface<T> surface, ref LaneWork<T> work, double gasConstant)
    {
        work.Temperature = Temperature;
        work.Density = Liquid.Density;
        surface.Evaluate(ref work);
        Describe(ref Liquid, work.Sums, gasConstant);
        work.Density = Vapor.Density;
        surface.EvaluateOnSameIsotherms(ref work);
        Describe(ref Vapor, work.Sums, gasConstant);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T QualityAtDensity(T density) => ((1 / density) - Liquid.Volume) / (Vapor.Volume - Liquid.Volume);

    /// <summary>Newton's step in ln T towards an internal energy for the mixtures of a density, and the entropy after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void StepAtDensity(T density, T energy, double gasConstant, out T step, out T entropy)
    {
        T quality = QualityAtDensity(density);
        T enthalpy = T.MultiplyAdd(quality, Vapor.Enthalpy - Liquid.Enthalpy, Liquid.Enthalpy);
        T cv = T.MultiplyAdd(quality, Vapor.SaturatedCv - Liquid.SaturatedCv, Liquid.SaturatedCv);
        T entropyChange = (energy - enthalpy + (Pressure / density)) / Temperature;
        step = entropyChange / (cv * gasConstant);
        entropy = T.MultiplyAdd(quality, Vapor.Entropy - Liquid.Entropy, Liquid.Entropy) + entropyChange;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void Describe(ref End end, in Sums<T> a, double gasConstant)
    {
        end.Enthalpy = Temperature * gasConstant * Relations<T>.Enthalpy(a.A10, a.A01);
        end.Entropy = Relations<T>.Entropy(a.A00, a.A10) * gasConstant;
        end.SaturatedCv = Relations<T>.SaturatedCv(
            Relations<T>.Cv(a.A20), Relations<T>.Stiffness(a.A01, a.A02), Relations<T>.ThermalPressure(a.A01, a.A11),
            Pressure * LogSlope * end.Volume * (1 / gasConstant));
    }

    /// <summary>A saturated phase, in SI molar units.</summary>
    internal struct End
    {
        public T Density;
        public T Volume;
        public T Enthalpy;
        public T Entropy;

        /// <inheritdoc cref="Relations{T}.SaturatedCv"/>
        public T SaturatedCv;
    }
}
