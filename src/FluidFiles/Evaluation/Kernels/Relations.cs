using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>
/// The main properties in reduced form, from the scaled Helmholtz derivatives. A01, A02 and A11 are those of the residual part; A00,
/// A10 and A20 are totals, with the ideal gas.
/// </summary>
internal static class Relations<T>
    where T : struct, ILanes<T>
{
    /// <summary>Z = p/(ρRT).</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Compressibility(T a01) => a01 + 1;

    /// <summary>(∂p/∂ρ) at constant T, over RT.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Stiffness(T a01, T a02) => a01 + a01 + a02 + 1;

    /// <summary>(∂p/∂T) at constant ρ, over ρR.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T ThermalPressure(T a01, T a11) => a01 - a11 + 1;

    /// <summary>h/(RT).</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Enthalpy(T a10, T a01) => a10 + Compressibility(a01);

    /// <summary>s/R.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Entropy(T a00, T a10) => a10 - a00;

    /// <summary>cv/R.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Cv(T a20) => 0 - a20;

    /// <summary>cp/R.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Cp(T cv, T stiffness, T thermalPressure) => cv + (thermalPressure * thermalPressure / stiffness);

    /// <summary>(∂p/∂ρ) at constant s, over RT, which is w² M/(RT).</summary>
    [MethodImpl(AggressiveInlining)]
    public static T IsentropicStiffness(T cv, T stiffness, T thermalPressure) => stiffness + (thermalPressure * thermalPressure / cv);

    /// <summary>
    /// The share of a saturated phase in the cv/R of a mixture, with the heat that moves it along the saturation curve. The last argument
    /// is dp/dT of that curve, over ρR.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static T SaturatedCv(T cv, T stiffness, T thermalPressure, T saturationSlope) =>
        Cp(cv, stiffness, thermalPressure - saturationSlope);
}
