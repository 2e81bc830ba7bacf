using System.Text.Json;

namespace FluidFiles.Formats.Json;

/// <summary>Finds the members of a JSON file that are comments.</summary>
internal static class JsonRemarks
{
    /// <summary>The comments at any depth of a value, each under its path from there.</summary>
    public static List<Remark> In(JsonSyntax root, SourceText source, Func<string, bool> isComment)
    {
        List<Remark> remarks = [];
        Collect(root);
        return remarks;

        void Collect(JsonSyntax value)
        {
            foreach (JsonSyntax member in value.Children)
            {
                if (isComment(member.Key))
                {
                    string text = member.Kind == JsonValueKind.String ? member.Text : KeptJson.TextOf(member, source);
                    remarks.Add(new Remark(member.PathFrom(root).Replace("//", "", StringComparison.Ordinal).TrimEnd('.'), text));
                }
                else
                {
                    Collect(member);
                }
            }
        }
    }
}
