using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.Native;

/// <summary>What reading one native file gathers besides the fluid.</summary>
internal sealed record NativeReading(ReadLog Log)
{
    public SourceMap Map { get; } = new();

    /// <summary>The units that each record declares, by its path. An edit is written in them.</summary>
    public Dictionary<string, IReadOnlyList<NativeUnit>> Units { get; } = [];

    /// <summary>The first number whose unit takes a molar mass or a gas constant that is not there. It was left as it was typed.</summary>
    public JsonSyntax? Unconverted { get; set; }
}
