using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Spans;

/// <summary>
/// What a stage of a flash has found for each lane, in SI molar units and as the user gets it. What does not exist
/// is NaN.
/// </summary>
internal struct LaneStates<T>
    where T : struct, ILanes<T>
{
    public T Temperature;
    public T Density;
    public T Pressure;
    public T Enthalpy;
    public T Entropy;
    public T InternalEnergy;
    public T Quality;
    public T IsochoricHeatCapacity;
    public T IsobaricHeatCapacity;
    public T SpeedOfSound;

    /// <inheritdoc cref="Point.Stiffness"/>
    public T Stiffness;
}

/// <summary>Reaches single lanes of vectors that lie in memory.</summary>
internal static class LaneAccess
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Lane<T>(this ref T lanes, int index)
        where T : struct, ILanes<T> => ref MemoryMarshal.Cast<T, double>(new Span<T>(ref lanes))[index];
}
