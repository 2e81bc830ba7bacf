using System.Diagnostics;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Native;
using FluidFiles.Model;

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
        return [.. FieldWalker.Flatten(fluid).Select(field => new FluidValue(field.Path, TextOf(field.Value), field.Value as double?))];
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

        return Replace(fluid, path, old => old is double ? number : throw Refusal(path, "does not hold a number."));
    }

    /// <summary>Returns a copy of the fluid with text, a choice or a flag at a path. Optional text that was absent is added.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="path">The path.</param>
    /// <param name="text">The value, as <see cref="FluidValue.Text"/> has it.</param>
    /// <exception cref="ArgumentException">There is no such path, it holds a number, or the text is not one of its choices.</exception>
    public static Fluid WithValue(this Fluid fluid, string path, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Replace(fluid, path, old => old switch
        {
            string => text,
            bool => Choose(path, text, [false, true]),
            Enum choice => Choose(path, text, MembersOf(choice)),
            _ => throw Refusal(path, "holds a number, not text."),
        });
    }

    private static Fluid Replace(Fluid fluid, string path, Func<object, object> replace)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        ArgumentNullException.ThrowIfNull(path);
        bool isFound = false;
        Fluid edited = FieldSetter.Replace(fluid, path, old =>
        {
            isFound = true;
            return replace(old);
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

    private static ArgumentException Refusal(string path, string reason) => new($"{Wording.Quote(path)} {reason}", nameof(path));
}
