using FluidFiles.Conversion;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Fld;
using FluidFiles.Formats.Json;
using FluidFiles.Formats.Native;

namespace FluidFiles.Documents;

/// <summary>The lists of <see cref="MixtureData"/> that a file can hold.</summary>
[Flags]
internal enum MixtureParts
{
    None = 0,
    Pairs = 1,
    Functions = 2,
    Blends = 4,
}

/// <summary>All that is known about one kind of mixture file. <see cref="MixtureFormatTable"/> lists them.</summary>
internal sealed record MixtureFormat
{
    /// <summary>The format of the fluid files that the same program reads. It decides the encoding and the line ends.</summary>
    public required FluidFormat Family { get; init; }

    /// <summary>What a message calls such a file, with its article.</summary>
    public required string Description { get; init; }

    /// <summary>Its name in a folder. Null where each blend has a file, which is named after it.</summary>
    public required string? FileName { get; init; }

    public required string Extension { get; init; }

    public required MixtureParts Holds { get; init; }

    /// <summary>Whether a pair can keep its earlier rules beside the one in use.</summary>
    public bool KeepsSupersededRules { get; init; }

    /// <summary>Whether a text, which has no leading white space, is for this format's reader.</summary>
    public required Func<ReadOnlySpan<char>, bool> Recognizes { get; init; }

    public required Func<ReadLog, ParsedMixtures> Read { get; init; }

    /// <summary>Writes completed data, which has only the parts that the format holds.</summary>
    public required Func<MixtureData, string> Write { get; init; }
}

/// <summary>The one table of the kinds of mixture files.</summary>
internal static class MixtureFormatTable
{
    public static MixtureFormat Native { get; } = new()
    {
        Family = FluidFormat.Native,
        Description = "a native file of pairs or blends",
        FileName = "mixtures.fluid.json",
        Extension = ".fluid.json",
        Holds = MixtureParts.Pairs | MixtureParts.Functions | MixtureParts.Blends,
        KeepsSupersededRules = true,
        Recognizes = NativeMixtures.Recognizes,
        Read = log => new NativeMixtures(log),
        Write = NativeMixtures.Write,
    };

    public static MixtureFormat CoolPropPairs { get; } =
        CoolProp(PairKeys.List, PairKeys.Recognizes, MixtureParts.Pairs, "binary pairs", "mixture_binary_pairs.json");

    public static MixtureFormat CoolPropFunctions { get; } = CoolProp(
        DepartureKeys.List, DepartureKeys.Recognizes, MixtureParts.Functions, "departure functions", "mixture_departure_functions.json");

    public static MixtureFormat CoolPropBlends { get; } =
        CoolProp(BlendKeys.List, BlendKeys.Recognizes, MixtureParts.Blends, "predefined mixtures", "predefined_mixtures.json");

    public static MixtureFormat Hmx { get; } = HmxOf(isVersion3: false);

    public static MixtureFormat Hmx3 { get; } = HmxOf(isVersion3: true);

    public static MixtureFormat Mix { get; } = new()
    {
        Family = FluidFormat.Fld,
        Description = "a .MIX file of one blend",
        FileName = null,
        Extension = ".MIX",
        Holds = MixtureParts.Blends,
        Recognizes = text => !JsonDetection.IsJson(text) && MixFile.Recognizes(text),
        Read = log => new MixFile(log),
        Write = data => MixFile.Write(data.Blends[0]),
    };

    /// <summary>In the order in which a text is offered to them. The two layouts of HMX.BNC share a reader.</summary>
    private static MixtureFormat[] Readable => [Native, CoolPropPairs, CoolPropFunctions, CoolPropBlends, Hmx, Mix];

    /// <summary>The kinds of file that one program reads.</summary>
    public static IReadOnlyList<MixtureFormat> Of(FluidFormat family) => family switch
    {
        FluidFormat.Fld => [Hmx, Mix],
        FluidFormat.Fld9 => [Hmx3, Mix],
        FluidFormat.CoolProp => [CoolPropPairs, CoolPropFunctions, CoolPropBlends],
        FluidFormat.Native => [Native],
    };

    public static MixtureConversion ConversionTo(FluidFormat family, MixtureJob job) => family switch
    {
        FluidFormat.Fld or FluidFormat.Fld9 => new RefpropMixtureConversion(job, isVersion3: family == FluidFormat.Fld9),
        FluidFormat.CoolProp => new CoolPropMixtureConversion(job),
        FluidFormat.Native => new NativeMixtureConversion(job),
    };

    /// <summary>The kind of a file by its content or, where that is too damaged or too empty to tell, by its name.</summary>
    public static MixtureFormat? Recognize(SourceText source)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan().TrimStart();
        foreach (MixtureFormat format in Readable)
        {
            if (format.Recognizes(text))
            {
                return format;
            }
        }

        bool isFluid = text.Contains("#EOS", StringComparison.Ordinal) || IsFluidJson(text);
        return isFluid ? null : OfName(source.Name);
    }

    /// <summary>The kind of file that a name can only stand for. Other JSON files may be fluids.</summary>
    public static MixtureFormat? OfName(string path) => Array.Find(Readable, format => format.Family == FluidFormat.Fld
        ? path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase)
        : Path.GetFileName(path).Equals(format.FileName, StringComparison.OrdinalIgnoreCase));

    public static MixtureParts PartsOf(MixtureData data) =>
        (data.Pairs.Count > 0 ? MixtureParts.Pairs : MixtureParts.None)
        | (data.Functions.Count > 0 ? MixtureParts.Functions : MixtureParts.None)
        | (data.Blends.Count > 0 ? MixtureParts.Blends : MixtureParts.None);

    /// <summary>The data with its other lists emptied.</summary>
    public static MixtureData Only(this MixtureData data, MixtureParts parts) => data with
    {
        Pairs = parts.HasFlag(MixtureParts.Pairs) ? data.Pairs : [],
        Functions = parts.HasFlag(MixtureParts.Functions) ? data.Functions : [],
        Blends = parts.HasFlag(MixtureParts.Blends) ? data.Blends : [],
    };

    private static bool IsFluidJson(ReadOnlySpan<char> text) => JsonDetection.HasKey(text, "EOS") || NativeFile.Recognizes(text);

    private static MixtureFormat HmxOf(bool isVersion3) => new()
    {
        Family = isVersion3 ? FluidFormat.Fld9 : FluidFormat.Fld,
        Description = "an HMX.BNC of binary pairs",
        FileName = "HMX.BNC",
        Extension = ".BNC",
        Holds = MixtureParts.Pairs | MixtureParts.Functions,
        KeepsSupersededRules = true,
        Recognizes = text => !JsonDetection.IsJson(text) && HmxFile.Recognizes(text),
        Read = log => new HmxFile(log),
        Write = new HmxWriter(isVersion3).Write,
    };

    private static MixtureFormat CoolProp<T>(
        CoolPropList<T> list, Func<ReadOnlySpan<char>, bool> hasKeys, MixtureParts part, string items, string fileName) => new()
        {
            Family = FluidFormat.CoolProp,
            Description = $"CoolProp's list of {items}",
            FileName = fileName,
            Extension = ".json",
            Holds = part,
            Recognizes = text => JsonDetection.IsJson(text) && !IsFluidJson(text) && hasKeys(text),
            Read = list.Read,
            Write = list.Write,
        };
}
