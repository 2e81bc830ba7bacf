using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>The keys that hold a citation. CoolProp reads only the BibTeX key, in which NIST's converter puts a DOI.</summary>
/// <param name="BibTeX">The key of the BibTeX key.</param>
/// <param name="Suffix">Tells the other keys apart where one object has two citations.</param>
internal sealed record CitationKeys(string BibTeX, string Suffix = "")
{
    public static CitationKeys OfEquation { get; } = new("BibTeX_EOS");

    public static CitationKeys OfIdealGas { get; } = new("BibTeX_CP0", "_CP0");

    public static CitationKeys OfCorrelation { get; } = new("BibTeX");

    /// <summary>Reads the citation of a record.</summary>
    public Citation Read(JsonObjectReader owner, FieldPlace record)
    {
        string? key = Placeholders.Known(owner.OptionalText(BibTeX));
        string? doi = Text("DOI", "doi");
        bool isDoi = doi is null && IsDoi(key);
        record.Part("citation").Add(isDoi ? "doi" : "bibtex", owner.Node?[BibTeX]);
        return new Citation
        {
            BibTeXKey = isDoi ? null : key,
            Doi = isDoi ? key : doi,
            Title = Text("description", "title"),
            Text = Text("_note", "text"),
        };

        // A remark that is no text is left unread, and so kept.
        string? Text(string name, string field)
        {
            if (owner.Node?[name + Suffix] is not { Kind: JsonValueKind.String } member)
            {
                return null;
            }

            record.Part("citation").Add(field, member);
            return owner.OptionalText(member.Key) is { Length: > 0 } text ? text : null;
        }
    }

    /// <summary>Adds a citation. Where CoolProp requires the BibTeX key, it is written even if it is empty.</summary>
    public JsonObject Write(JsonObject owner, Citation citation, bool isRequired)
    {
        bool doiAsKey = citation.BibTeXKey is null && IsDoi(citation.Doi);
        return owner
            .With(BibTeX, doiAsKey ? citation.Doi : citation.BibTeXKey ?? (isRequired ? "" : null))
            .With("DOI" + Suffix, doiAsKey ? null : citation.Doi)
            .With("description" + Suffix, citation.Title)
            .With("_note" + Suffix, citation.Text);
    }

    private static bool IsDoi(string? text) => text is ['1', '0', '.', ..] && text.Contains('/');
}
