using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.Native;

/// <summary>What reading one native file gathers besides the fluid.</summary>
internal sealed record NativeReading(ReadLog Log)
{
    // Each item of a list becomes a record with its origins, which takes far more memory than its text.
    private const int MostItems = 100_000;

    private int items;

    public SourceMap Map { get; } = new();

    /// <summary>The units that each record declares, by its path. An edit is written in them.</summary>
    public Dictionary<string, IReadOnlyList<NativeUnit>> Units { get; } = [];

    /// <summary>The first number whose unit takes a molar mass or a gas constant that is not there. It was left as it was typed.</summary>
    public JsonSyntax? Unconverted { get; set; }

    /// <summary>The items of a list, or none once all lists together are past their limit.</summary>
    public IReadOnlyList<JsonSyntax> Items(JsonSyntax? list, int limit)
    {
        IReadOnlyList<JsonSyntax> found = items > MostItems ? [] : list.Items(Log, limit);
        items += found.Count;
        if (found.Count > 0 && items > MostItems)
        {
            Log.Report(FileFaults.OverLimit("items in the lists of one native file", MostItems), list?.Head);
            return [];
        }

        return found;
    }
}
