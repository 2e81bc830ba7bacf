using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.Native;

/// <summary>A native file of pairs, departure functions and blends, under the names that their records give their fields.</summary>
internal sealed class NativeMixtures : ParsedMixtures
{
    private static readonly string[] Lists = ["pairs", "functions", "blends"];

    private readonly JsonSyntax? root;
    private readonly NativeReading reading;

    public NativeMixtures(ReadLog log)
        : base(log.Source)
    {
        root = JsonSyntax.Parse(log);
        reading = new NativeReading(log);
        Map = reading.Map;
        if (root.OfKind(JsonValueKind.Object, log) is { } node && ReadData(node) is { } data)
        {
            Data = data;
            CheckCompleteness();
        }
    }

    public static bool Recognizes(ReadOnlySpan<char> text)
    {
        if (!JsonDetection.IsJson(text) || JsonDetection.HasKey(text, "identity"))
        {
            return false;
        }

        foreach (string list in Lists)
        {
            if (JsonDetection.HasKey(text, list))
            {
                return true;
            }
        }

        return false;
    }

    public static string Write(MixtureData data) => JsonOutput.Print(NativeWriter.ToJson(data, _ => null), NativeWriter.FitsOneLine);

    public override string Rewrite(MixtureData merged)
    {
        if (root is null)
        {
            return Write(merged);
        }

        JsonObject before = NativeWriter.ToJson(Data, reading.Units.GetValueOrDefault);
        JsonObject after = NativeWriter.ToJson(merged, reading.Units.GetValueOrDefault);
        return TextEdit.Apply(Source.Text, JsonMerge.Edits(Source, root, before, after));
    }

    private MixtureData? ReadData(JsonSyntax node)
    {
        NativeMembers members = new(node, reading.Log);
        MixtureData? data = members.TakeVersion() ? NativeFieldReader.Read<MixtureData>(members, "", null, reading) : null;
        return reading.Log.ErrorCount == 0 ? data : null;
    }

    private void CheckCompleteness()
    {
        if (reading.Unconverted is { } token)
        {
            reading.Log.Report(NativeFaults.NoMolarMass(token), token.Span);
        }

        foreach ((int i, BinaryPair pair) in Data.Pairs.Index())
        {
            CheckIdentified(pair.First, $"pairs[{i}].first");
            CheckIdentified(pair.Second, $"pairs[{i}].second");
        }

        foreach ((int i, Blend blend) in Data.Blends.Index())
        {
            if (MixtureFaults.OfCounts(blend) is { } fault)
            {
                reading.Log.Report(fault, Map.Nearest($"blends[{i}].fractions"));
            }

            foreach ((int j, ComponentId component) in blend.Components.Index())
            {
                CheckIdentified(component, $"blends[{i}].components[{j}]");
            }
        }
    }

    private void CheckIdentified(ComponentId id, string path)
    {
        if (id.Label.Length == 0)
        {
            reading.Log.Report(MixtureFaults.NoIdentifier(), Map.Nearest(path));
        }
    }
}
