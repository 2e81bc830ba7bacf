using System.Text.Json;

namespace FluidFiles.Formats.Json;

/// <summary>A record of the model, as a path in a source map. The empty path is the map's own root.</summary>
internal readonly record struct FieldPlace(SourceMap Map, string Path = "")
{
    public FieldPlace Part(string name) => this with { Path = PathOf(name) };

    public FieldPlace Item(string list, int index) => Part($"{list}[{index}]");

    /// <summary>Notes that a field is a JSON value as it stands. The empty name is the record itself.</summary>
    public void Add(string field, JsonSyntax? value)
    {
        bool isToken = field.Length > 0 && value?.Kind is not (JsonValueKind.Object or JsonValueKind.Array);
        Add(field, value, isToken ? JsonOutput.Format : null);
    }

    /// <summary>Notes that a field was computed from a JSON value. <paramref name="format"/> goes back, if that is possible.</summary>
    public void Add(string field, JsonSyntax? value, Func<object, string>? format)
    {
        if (value is not null)
        {
            Map.Add(PathOf(field), new Origin(value.Kind is JsonValueKind.Object or JsonValueKind.Array ? value.Head : value.Span, format));
        }
    }

    private string PathOf(string name) => Path.Length == 0 || name.Length == 0 ? Path + name : $"{Path}.{name}";
}
