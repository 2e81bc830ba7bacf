using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>One of CoolProp's three mixture files, each of which is an array of objects of one kind.</summary>
/// <typeparam name="T">What each object describes.</typeparam>
/// <param name="ListName">The list of <see cref="MixtureData"/> that the file fills, as a path.</param>
/// <param name="ReadItem">Reads one object.</param>
/// <param name="WriteItem">Writes one object.</param>
/// <param name="ItemsOf">Takes that list from the data.</param>
/// <param name="DataOf">Makes data of that list alone.</param>
internal sealed record CoolPropList<T>(
    string ListName,
    Func<JsonObjectReader, T> ReadItem,
    Func<T, JsonObject> WriteItem,
    Func<MixtureData, ValueList<T>> ItemsOf,
    Func<ValueList<T>, MixtureData> DataOf)
{
    public ParsedMixtures Read(ReadLog log) => new Parsed(this, log);

    public string Write(MixtureData data) =>
        JsonOutput.Print(JsonOutput.Array(ItemsOf(data).Select(item => (JsonNode?)WriteItem(item))), IsInnerList);

    private static bool IsInnerList(JsonNode node) => node is JsonArray { Parent: JsonObject };

    private sealed class Parsed : ParsedMixtures
    {
        private const string Indent = "  ";

        private readonly CoolPropList<T> list;
        private readonly JsonSyntax? root;

        public Parsed(CoolPropList<T> list, ReadLog log)
            : base(log.Source)
        {
            this.list = list;
            root = JsonSyntax.Parse(log);
            List<T> items = [];
            foreach (JsonSyntax node in root.Items(log, Limits.Pairs).TakeWhile(_ => log.ErrorCount <= Limits.Diagnostics))
            {
                FieldPlace place = new FieldPlace(Map).Item(list.ListName, items.Count);
                items.Add(list.ReadItem(new JsonObjectReader(node, log, place).Describing(place)));
            }

            Data = list.DataOf([.. items]) with { GasConstant = MixtureGasConstant.Codata };
        }

        public override string Rewrite(MixtureData merged)
        {
            ValueList<T> before = list.ItemsOf(Data);
            ValueList<T> after = list.ItemsOf(merged);
            if (root is not { Children: [.., JsonSyntax last] })
            {
                return before.Equals(after) ? Source.Text : list.Write(merged);
            }

            List<TextEdit> edits = [];
            foreach ((int i, T item) in before.Index().Where(each => !Equals(each.Item, after[each.Index])))
            {
                edits.AddRange(JsonMerge.Edits(Source, root.Children[i], list.WriteItem(item), list.WriteItem(after[i])));
            }

            string lineBreak = Source.LineEnd + Indent;
            IEnumerable<string> added = after.Skip(before.Count)
                .Select(item => "," + lineBreak + JsonOutput.Print(list.WriteItem(item), lineBreak, Indent, IsInnerList));
            edits.Add(new TextEdit(new TextSpan(last.Span.End, 0), string.Concat(added)));
            return TextEdit.Apply(Source.Text, edits);
        }
    }
}
