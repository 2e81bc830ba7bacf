using System.Diagnostics;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Native;
using FluidFiles.Model;
using FluidFiles.Units;

namespace FluidFiles;

/// <summary>Reads and edits any value of a fluid by its path, such as <c>correlations[0].terms[2].n</c>.</summary>
/// <remarks>
/// Paths are made of the keys of the native format, whichever format the fluid came from. They reach the coefficients of correlations
/// and of the older equations, which have no public types. Numbers are in SI molar units.
/// </remarks>
public static class FluidValues
{
    /// <summary>Lists every value that the fluid has, in the order of a native file.</summary>
    /// <param name="fluid">The fluid.</param>
    public static IReadOnlyList<FluidValue> ListValues(this Fluid fluid)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return [.. FieldWalker.Flatten(fluid).Select(ValueOf)];
    }

    /// <summary>Returns the value at a path, or null if the fluid has none there.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="path">The path.</param>
    public static FluidValue? FindValue(this Fluid fluid, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return fluid.ListValues().FirstOrDefault(value => value.Path == path);
    }

    /// <summary>Returns a copy of the fluid with a number at a path. An optional number that was absent is added.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="path">The path.</param>
    /// <param name="number">The number, in SI molar units.</param>
    /// <exception cref="ArgumentException">There is no such path, it does not hold a number, or the number is not finite.</exception>
    public static Fluid WithValue(this Fluid fluid, string path, double number)
    {
        if (!double.IsFinite(number))
        {
            throw new ArgumentOutOfRangeException(nameof(number), number, "A value of a fluid must be finite.");
        }

        return Replace(fluid, path, (old, _) => old is double ? number : throw Refusal(path, "does not hold a number."));
    }

    /// <summary>Returns a copy of the fluid with a value, given as text, at a path. An optional value that was absent is added.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="path">The path. That of the reference state as a whole, <c>referenceState</c>, takes NBP, IIR or ASH.</param>
    /// <param name="text">
    /// The value, as <see cref="FluidValue.Text"/> has it. A temperature, a pressure or the like may carry a unit: <c>2.3MPa</c>.
    /// </param>
    /// <exception cref="ArgumentException">There is no such path, or the text is not a value that it can hold.</exception>
    public static Fluid WithValue(this Fluid fluid, string path, string text)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        ArgumentNullException.ThrowIfNull(text);
        if (path is "referenceState" or "referenceState.kind")
        {
            ReferenceState[] conventions = [ReferenceState.NormalBoilingPoint, ReferenceState.Iir, ReferenceState.Ashrae];
            ReferenceState? chosen = Array.Find(conventions, each => each.Code.Equals(text, StringComparison.OrdinalIgnoreCase));
            return fluid with { ReferenceState = chosen ?? throw Refusal(path, $"is one of NBP, IIR, ASH, not {Wording.Quote(text)}.") };
        }

        return Replace(fluid, path, (old, quantity) => old switch
        {
            double => ParseNumber(fluid, path, text, quantity),
            string => text,
            bool => Choose(path, text, [false, true]),
            Enum choice => Choose(path, text, MembersOf(choice)),
            _ => throw new UnreachableException($"A field holds a {old.GetType()}."),
        });
    }

    internal static FluidValue ValueOf(Field field) => new(field.Path, TextOf(field.Value), field.Value as double?);

    private static double ParseNumber(Fluid fluid, string path, string text, Quantity quantity)
    {
        // The quantity is parsed as a property of the same unit would be, so that the same units and messages serve.
        FluidProperty asProperty = new(path, SIUnitOf(quantity), "value");
        if (!asProperty.ParseValue(text, asProperty.MolarUnit).TryGet(out ParsedValue value, out Diagnostic? fault))
        {
            throw Refusal(path, $"holds a number. {fault.Message}");
        }

        double number = value.ToSI(fluid.MainEquation?.MolarMass ?? fluid.Stated.MolarMass ?? double.NaN);
        return double.IsFinite(number) ? number : throw Refusal(path, $"cannot hold {Wording.Quote(text)}: give it in SI molar units.");
    }

    // The units of the other quantities follow from exponents, so their numbers take none.
    internal static string SIUnitOf(Quantity quantity) => quantity switch
    {
        Quantity.Temperature => "K",
        Quantity.Pressure => "Pa",
        Quantity.Density => "mol/m3",
        Quantity.Volume => "m3/mol",
        Quantity.MolarMass => "kg/mol",
        Quantity.Energy => "J/mol",
        Quantity.Entropy => "J/(mol K)",
        Quantity.Length => "m",
        Quantity.None or Quantity.ReducedHeatCapacity or Quantity.Volume2 or Quantity.Volume3 => "1",
        Quantity.PressureVolume2 or Quantity.PressureVolume3 or Quantity.PressureVolume4 or Quantity.PressureVolume5 => "1",
    };

    private static Fluid Replace(Fluid fluid, string path, Func<object, Quantity, object> replace)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        ArgumentNullException.ThrowIfNull(path);
        bool isFound = false;
        Fluid edited = FieldSetter.Replace(fluid, path, (old, quantity) =>
        {
            isFound = true;
            return replace(old, quantity);
        });
        if (isFound)
        {
            return edited;
        }

        string[] paths = [.. FieldWalker.Flatten(fluid).Select(field => field.Path)];
        throw paths.Contains(path)
            ? Refusal(path, "cannot be changed, since the values beside it depend on it.")
            : Refusal(path, $"is not a path of this fluid.{Wording.Suggest(path, paths)}");
    }

    private static object Choose(string path, string text, object[] choices) =>
        Array.Find(choices, choice => TextOf(choice) == text)
        ?? throw Refusal(path, $"is one of {string.Join(", ", choices.Select(TextOf))}, not {Wording.Quote(text)}.");

    private static object[] MembersOf(Enum choice) =>
        [.. Enum.GetNames(choice.GetType()).Select(name => Enum.Parse(choice.GetType(), name))];

    private static string TextOf(object value) => value switch
    {
        double number => Decimals.Format(number),
        string text => text,
        bool flag => flag ? "true" : "false",
        Enum choice => NativeKeys.NameOf(choice),
        _ => throw new UnreachableException($"A field holds a {value.GetType()}."),
    };

    private static ArgumentException Refusal(string path, string reason) => new($"{Wording.Quote(path)} {reason}");
}
