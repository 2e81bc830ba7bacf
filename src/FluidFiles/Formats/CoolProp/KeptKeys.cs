using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Keeps the members that the model has no field for, under their paths, and puts them back.</summary>
internal static class KeptKeys
{
    /// <summary>Finishes an object, and keeps what nobody read in it.</summary>
    /// <param name="owner">The object, which describes the record that keeps the members.</param>
    /// <param name="known">Members that were read only so that a misspelling of their keys is noticed; null where absent.</param>
    public static ValueList<KeptContent> Read(JsonObjectReader owner, params ReadOnlySpan<(JsonSyntax? Member, string? DerivedFrom)> known)
    {
        List<KeptContent> kept = [];
        foreach ((JsonSyntax? member, string? derivedFrom) in known)
        {
            Keep(member, derivedFrom);
        }

        foreach (JsonSyntax member in owner.Finish())
        {
            Keep(member, null);
            if (member is { Kind: JsonValueKind.Array, Parent.Parent.Key: "alphar" or "alpha0" } && member.Parent["type"] is not null)
            {
                owner.Log.Report(CoolPropFaults.UnusedColumn(member), member.Head);
            }
        }

        return [.. kept];

        void Keep(JsonSyntax? member, string? derivedFrom)
        {
            if (member is not null)
            {
                owner.Place.Item("kept", kept.Count).Add("", member);
                string text = KeptJson.TextOf(member, owner.Log.Source);
                kept.Add(new KeptContent(KeptOrigin.CoolProp, member.PathFrom(owner.Node), text) { DerivedFrom = derivedFrom });
            }
        }
    }

    /// <summary>Appends content that has a reader of its own, if there is any, to what the record at a place keeps.</summary>
    public static ValueList<KeptContent> Adding(
        this ValueList<KeptContent> kept, (KeptContent Content, JsonSyntax Origin)? extra, FieldPlace record)
    {
        if (extra is not (KeptContent content, JsonSyntax origin))
        {
            return kept;
        }

        record.Item("kept", kept.Count).Add("", origin);
        return [.. kept, content];
    }

    /// <summary>Puts back what came from this format. A member whose place is gone goes into the owner, with its path for a key.</summary>
    public static JsonObject WithKept(this JsonObject owner, ValueList<KeptContent> kept)
    {
        foreach (KeptContent content in kept)
        {
            if (content is { Origin: KeptOrigin.CoolProp, IsIdealGas: false } && KeptJson.TryParse(content.Text, out JsonNode? value))
            {
                (JsonObject parent, string key) = Resolve(owner, content.Name);
                bool isInPlace = parent.TryAdd(key, value);
                if (!isInPlace)
                {
                    owner.TryAdd(content.Name, value);
                }
            }
        }

        return owner;
    }

    private static (JsonObject Parent, string Key) Resolve(JsonObject owner, string path)
    {
        int dot = path.IndexOf('.', StringComparison.Ordinal);
        JsonNode? inner = dot < 0 ? null : path[..dot].Split('[', ']') switch
        {
            [string key] => owner[key],
            [string key, string digits, ""] when owner[key] is JsonArray items
                && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index < items.Count =>
                    items[index],
            _ => null,
        };
        return inner is JsonObject next ? Resolve(next, path[(dot + 1)..]) : (owner, path);
    }
}
