using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>One of the blocks for ancillary equations. Its code is its kind and a digit from 1 to 6.</summary>
/// <param name="Kind">The word after the mark.</param>
/// <param name="Property">What it gives.</param>
/// <param name="Quantity">What its reducing value measures.</param>
/// <param name="Divisor">What the exponents are divided by under an even digit.</param>
/// <param name="Heading">What is written beside the opening line.</param>
internal sealed record FldAncillaryKind(string Kind, CorrelatedProperty Property, Quantity Quantity, int Divisor, string Heading)
{
    /// <summary>The blocks that REFPROP knows.</summary>
    public static IReadOnlyList<FldAncillaryKind> Usual { get; } =
    [
        new("PS", CorrelatedProperty.VaporPressure, Quantity.Pressure, 2, "Vapor pressure"),
        new("DL", CorrelatedProperty.SaturatedLiquidDensity, Quantity.Density, 3, "Saturated liquid density"),
        new("DV", CorrelatedProperty.SaturatedVaporDensity, Quantity.Density, 3, "Saturated vapor density"),
    ];

    /// <summary>Our own blocks, laid out as PS. A file that has both holds a pseudo-pure fluid.</summary>
    public static IReadOnlyList<FldAncillaryKind> OfBlends { get; } =
    [
        new("PB", CorrelatedProperty.BubblePressure, Quantity.Pressure, 2, "Bubble pressure of the blend, read by FluidFiles only"),
        new("PD", CorrelatedProperty.DewPressure, Quantity.Pressure, 2, "Dew pressure of the blend, read by FluidFiles only"),
    ];

    public static IReadOnlyList<FldAncillaryKind> All { get; } = [.. Usual, .. OfBlends];

    public static FldAncillaryKind? Of(CorrelatedProperty property) => All.FirstOrDefault(kind => kind.Property == property);

    public static FldAncillaryKind? Of(FldBlock block) => All.FirstOrDefault(kind => kind.Kind == block.Kind);

    /// <summary>The forms take the digits in their own order: an odd one each, and the even one after it.</summary>
    public string Code(AncillaryForm form, bool divided)
    {
        int oddDigit = form switch
        {
            AncillaryForm.Linear => 1,
            AncillaryForm.Exponential => 3,
            AncillaryForm.Wagner => 5,
        };
        return Kind + Decimals.Format(divided ? oddDigit + 1 : oddDigit);
    }

    /// <summary>The inverse of <see cref="Code"/>; null for any other code.</summary>
    public (AncillaryForm Form, bool Divided)? Decode(string code) =>
        code is [_, _, >= '1' and <= '6' and char digit] && code.StartsWith(Kind, StringComparison.OrdinalIgnoreCase)
            ? ((AncillaryForm)((digit - '1') / 2), (digit - '1') % 2 == 1)
            : null;
}
