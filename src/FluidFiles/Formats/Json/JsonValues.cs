using System.Text.Json;

namespace FluidFiles.Formats.Json;

/// <summary>Checks on single values. A value that is absent, or was reported as faulty before, fails them in silence.</summary>
internal static class JsonValues
{
    /// <summary>The value if it is of the kind, where true stands for false too and a number must be finite; otherwise null.</summary>
    public static JsonSyntax? OfKind(this JsonSyntax? value, JsonValueKind kind, ReadLog log)
    {
        if (value is null || value.Kind == JsonValueKind.Undefined)
        {
            return null;
        }

        bool matches = value.Kind == kind || (value.Kind, kind) is (JsonValueKind.False, JsonValueKind.True);
        if (matches && (kind != JsonValueKind.Number || double.IsFinite(value.Number)))
        {
            return value;
        }

        // There may be a million faulty items, of which no more would be shown.
        if (log.ErrorCount <= Limits.Diagnostics)
        {
            log.Report(matches ? FileFaults.NotFinite($"value of {value.Path}") : JsonFaults.WrongKind(value, kind), value.Span);
        }

        value.MarkDamaged();
        return null;
    }

    /// <summary>The items of an array; none if it is no array or is longer than <paramref name="limit"/>.</summary>
    public static IReadOnlyList<JsonSyntax> Items(this JsonSyntax? value, ReadLog log, int limit = Limits.Terms)
    {
        if (value.OfKind(JsonValueKind.Array, log) is not { } array)
        {
            return [];
        }

        if (array.Children.Count > limit)
        {
            log.Report(FileFaults.OverLimit(array.Parent is null ? "items" : $"items in {array.Path}", limit), array.Head);
            array.MarkDamaged();
            return [];
        }

        return array.Children;
    }
}
