using FluidFiles.Conversion;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Fld;
using FluidFiles.Formats.Json;
using FluidFiles.Formats.Native;

namespace FluidFiles.Documents;

/// <summary>
/// The one table of formats. A new format needs a member of <see cref="FluidFormat"/>, a row here, and its arms in
/// <see cref="MixtureFormatTable"/>.
/// </summary>
internal static class FormatTable
{
    /// <summary>In the order in which a text is offered to them. FLD has no signature and takes any text, so it comes last.</summary>
    public static IReadOnlyList<FormatDescriptor> All { get; } =
    [
        Native(),
        CoolProp(),
        Fld(isVersion9: false),
        Fld(isVersion9: true),
    ];

    /// <summary>The formats in the order in which they are shown to users.</summary>
    public static IEnumerable<FormatDescriptor> InDisplayOrder => All.OrderBy(each => each.Format);

    /// <exception cref="ArgumentOutOfRangeException">The value is no member of the enum.</exception>
    public static FormatDescriptor Of(FluidFormat format) =>
        All.FirstOrDefault(each => each.Format == format)
        ?? throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format.");

    private static FormatDescriptor Native() => new()
    {
        Format = FluidFormat.Native,
        Name = "native",
        Extensions = [".fluid.json"],
        Recognizes = NativeFile.Recognizes,
        Read = NativeFile.Read,
        Complete = (fluid, _, _) => fluid,
        RestateEdit = (edited, _, _, _) => edited,
        Write = fluids => NativeWriter.Write(fluids[0]),
        Schema = "fluidfiles-1",
        StartingFile = () => StartingFiles.Load("native.json"),
    };

    private static FormatDescriptor CoolProp() => new()
    {
        Format = FluidFormat.CoolProp,
        Name = "coolprop",
        Extensions = [".json"],
        Recognizes = JsonDetection.IsJson,
        Read = CoolPropFile.Read,
        Complete = CoolPropConversion.Complete,
        AddTables = CoolPropSuperancillary.Apply,
        CorrelationTarget = (fluid, report) => new CoolPropCorrelationTarget(fluid, report),
        RestateEdit = (edited, _, report, cancellation) => CoolPropConversion.RestateEdit(edited, report, cancellation),
        Write = fluids => fluids is [Fluid only] ? CoolPropWriter.Write(only) : CoolPropWriter.Write(fluids),
        StartsList = start => start is ['[', ..],
        Program = new TargetProgram("CoolProp", "UTF-8 without a byte-order mark", encoding => encoding == TextEncoding.PlainUtf8),
        Schema = "coolprop-fluid",
        StartingFile = () => StartingFiles.Load("coolprop.json"),
    };

    private static FormatDescriptor Fld(bool isVersion9) => new()
    {
        Format = isVersion9 ? FluidFormat.Fld9 : FluidFormat.Fld,
        Name = isVersion9 ? "fld9" : "fld",

        // A PPF file is the FLD file of a pseudo-pure fluid.
        Extensions = [".FLD", ".PPF"],
        Recognizes = _ => true,
        Read = FldFile.Read,
        HasLayout = parsed => parsed is FldFile file && file.IsVersion9 == isVersion9,
        Complete = (fluid, report, cancellation) => FldConversion.Complete(fluid, isVersion9, report, cancellation),
        CorrelationTarget = (fluid, report) => new FldCorrelationTarget(fluid, isVersion9, report),
        RestateEdit = (edited, original, report, _) => FldConversion.RestateEdit(edited, original, isVersion9, report),
        Write = fluids => FldWriter.Write(fluids[0], isVersion9),
        Includes = isVersion9 ? null : FluidFormat.Fld9,
        NonAsciiEncoding = () => TextEncoding.Windows1252,
        NeedsCrLf = true,
        Program = new TargetProgram("REFPROP", "Windows-1252", encoding => encoding.IsPlain),
        StartingFile = () => StartingFiles.LoadFld(isVersion9),
    };
}
