using System.Globalization;

namespace FluidFiles.Diagnostics;

/// <summary>The options that a <see cref="Remedy"/> can ask for. Each has the name of a property of <c>SaveOptions</c>.</summary>
internal enum RemedyOption
{
    IdealGasFrom,
    Normalize,
    Overwrite,
    Approximate,
}

/// <summary>
/// A sentence that tells the user to set an option. The library calls the option by the name of its own property, and a front end that
/// has another name for it uses <see cref="Diagnostic.NamingOptions"/>. No message of the library names a flag of the tool.
/// </summary>
/// <param name="Option">The option to set.</param>
/// <param name="Template">The sentence, with <c>{0}</c> for the option's name.</param>
internal sealed record Remedy(RemedyOption Option, string Template)
{
    public static Remedy SupplyIdealGas { get; } = new(RemedyOption.IdealGasFrom, "Take one from another file with {0}.");

    public static Remedy DeriveValue { get; } = new(RemedyOption.Normalize, "Converting with {0} derives it.");

    public static Remedy RecomputeState { get; } = new(RemedyOption.Normalize, "Converting with {0} recomputes the state.");

    public static Remedy AddSuperancillary { get; } = new(RemedyOption.Normalize, "After the last edit, converting with {0} adds one.");

    public static Remedy WriteInNewLayout { get; } = new(RemedyOption.Normalize, "Converting with {0} writes it in the newer one.");

    public static Remedy Approximate { get; } = new(RemedyOption.Approximate, "With {0}, the lost model is refitted.");

    public static Remedy ReplaceFile { get; } = new(RemedyOption.Overwrite, "Give {0} to replace it.");

    /// <summary>The sentence for a caller of the library.</summary>
    public override string ToString() => Sentence($"SaveOptions.{Option}");

    public string Sentence(string optionName) => string.Format(CultureInfo.InvariantCulture, Template, optionName);
}
