using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>What CoolProp does with a second block of one type in an equation.</summary>
internal enum SecondBlock
{
    Added,
    Refused,
    ReplacesFirst,
}

/// <summary>The objects in <c>alphar</c> and <c>alpha0</c>, each of which holds terms of one type in parallel arrays.</summary>
internal static class TermBlocks
{
    /// <summary>Hands each block of a known type to <paramref name="read"/>, which answers with the number of terms so far.</summary>
    public static void Read(
        IReadOnlyList<JsonObjectReader> blocks,
        IReadOnlyList<string> known,
        Func<string, SecondBlock> secondBlockOf,
        Func<JsonObjectReader, string, int> read)
    {
        HashSet<string> seen = [];
        int terms = 0;
        foreach (JsonObjectReader block in blocks)
        {
            if (terms > Limits.Terms || block.Choice("type", known) is not { } type)
            {
                // With no type there is no telling which keys belong; a missing one is still to be reported.
                if (block.Has("type"))
                {
                    block.Abandon();
                }

                continue;
            }

            if (block.Node is { } node && BlockKeys.BetterTypes(node, type, known) is { Count: > 0 } better)
            {
                block.Report(CoolPropFaults.TypeDoesNotFit(type, better), "type");
                block.Abandon();
                continue;
            }

            bool isFirst = seen.Add(type);
            if (!isFirst && secondBlockOf(type) != SecondBlock.Added)
            {
                block.Report(CoolPropFaults.OnlyOnce(type, secondBlockOf(type) == SecondBlock.ReplacesFirst), "type");
            }

            terms = read(block, type);
            if (terms > Limits.Terms)
            {
                block.Report(FileFaults.OverLimit("terms", Limits.Terms));
            }
        }
    }

    /// <summary>A block with one array for each key, from one row for each term.</summary>
    public static JsonObject Write(string type, string[] keys, IEnumerable<double[]> rows)
    {
        List<double[]> table = [.. rows];
        JsonObject block = new() { ["type"] = type };
        foreach ((int column, string key) in keys.Index())
        {
            block[key] = JsonOutput.Array(table.Select(row => row[column]));
        }

        return block;
    }

    /// <summary>Gathers terms into blocks, in order: neighbours of one type, and all of a type that may appear only once.</summary>
    public static List<(string Type, List<T> Terms)> Gather<T>(
        IEnumerable<T> terms, Func<T, string> typeOf, Func<string, SecondBlock> secondBlockOf)
    {
        List<(string Type, List<T> Terms)> blocks = [];
        foreach (T term in terms)
        {
            string type = typeOf(term);
            int index = blocks.FindLastIndex(block => block.Type == type);
            if (index >= 0 && (index == blocks.Count - 1 || secondBlockOf(type) != SecondBlock.Added))
            {
                blocks[index].Terms.Add(term);
            }
            else
            {
                blocks.Add((type, [term]));
            }
        }

        return blocks;
    }
}
