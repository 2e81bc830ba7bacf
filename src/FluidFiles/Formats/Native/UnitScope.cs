using System.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Formats.Native;

/// <summary>
/// The units in force in a fluid, an equation or a correlation: its own, then those of the fluid around it, then SI. It learns the
/// molar mass and the gas constant, which some units need, as the fields go by.
/// </summary>
internal sealed class UnitScope(string path, IReadOnlyList<NativeUnit> declared, UnitScope? outer)
{
    private ConversionConstant? molarMass;
    private ConversionConstant? gasConstant;

    /// <summary>Whether a unit was asked for, here or further in, that takes a molar mass or a gas constant where there is none.</summary>
    public bool HasFailed { get; private set; }

    public static bool OpensAt<T>() =>
        typeof(T) == typeof(Fluid) || typeof(T) == typeof(EquationOfState) || typeof(T) == typeof(Correlation);

    /// <summary>Takes note of a number in SI units, if units depend on it. <paramref name="onUse"/> is called whenever one does.</summary>
    public void Note(string fieldPath, double value, Action? onUse = null)
    {
        if (!(value > 0 && double.IsFinite(value)))
        {
            return;
        }

        string molarMassPath = outer is null ? "stated.molarMass" : $"{path}.molarMass";
        if (fieldPath == molarMassPath)
        {
            molarMass = new ConversionConstant(LongDecimal.Of(value), onUse);
        }
        else if (fieldPath == $"{path}.gasConstant")
        {
            gasConstant = new ConversionConstant(LongDecimal.Of(value), onUse);
        }
    }

    /// <summary>The SI value of one unit of a quantity; null if that takes a molar mass or a gas constant, and there is none.</summary>
    public LongDecimal? SizeOf(Quantity quantity) => quantity switch
    {
        Quantity.Pressure => SizeOf(NativeUnit.Pressure),
        Quantity.Density => SizeOf(NativeUnit.Density),
        Quantity.MolarMass => SizeOf(NativeUnit.MolarMass),
        Quantity.Energy => SizeOf(NativeUnit.Energy),
        Quantity.Entropy => SizeOf(NativeUnit.Entropy),
        Quantity.Length => SizeOf(NativeUnit.Length),
        Quantity.Volume => SizeOf(NativeUnit.Volume),
        Quantity.Volume2 => SizeOf(Quantity.Volume) * SizeOf(Quantity.Volume),
        Quantity.Volume3 => SizeOf(Quantity.Volume2) * SizeOf(Quantity.Volume),
        Quantity.PressureVolume2 => SizeOf(Quantity.Pressure) * SizeOf(Quantity.Volume2),
        Quantity.PressureVolume3 => SizeOf(Quantity.Pressure) * SizeOf(Quantity.Volume3),
        Quantity.PressureVolume4 => SizeOf(Quantity.PressureVolume2) * SizeOf(Quantity.Volume2),
        Quantity.PressureVolume5 => SizeOf(Quantity.PressureVolume3) * SizeOf(Quantity.Volume2),
        Quantity.ReducedHeatCapacity when Find(NativeUnit.HeatCapacity) is { Name: not NativeUnit.GasConstant } =>
            SizeOf(NativeUnit.HeatCapacity) / (gasConstant?.Use() ?? Fail()),
        Quantity.ReducedHeatCapacity or Quantity.Temperature or Quantity.None => LongDecimal.One,
        _ => throw new UnreachableException($"The quantity {quantity} has no unit in the native format."),
    };

    private LongDecimal? SizeOf(string key) => Find(key) switch
    {
        null => LongDecimal.One,
        { MassPower: > 0 } unit => unit.Size * MolarMass(),
        { MassPower: < 0 } unit => unit.Size / MolarMass(),
        { } unit => unit.Size,
    };

    private NativeUnit? Find(string key) => declared.FirstOrDefault(unit => unit.Key == key) ?? outer?.Find(key);

    private LongDecimal? MolarMass() => molarMass?.Use() ?? (outer is null ? Fail() : outer.MolarMass());

    private LongDecimal? Fail()
    {
        HasFailed = true;
        return outer?.Fail();
    }

    private sealed record ConversionConstant(LongDecimal Value, Action? OnUse)
    {
        public LongDecimal Use()
        {
            OnUse?.Invoke();
            return Value;
        }
    }
}
