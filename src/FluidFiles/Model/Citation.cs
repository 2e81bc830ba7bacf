using FluidFiles.Model;

namespace FluidFiles;

/// <summary>Where an equation or a correlation was published.</summary>
public sealed record Citation : IPart<Citation>
{
    /// <summary>A description in one line.</summary>
    public string? Title { get; init; }

    /// <summary>The digital object identifier, such as <c>10.1063/1.555979</c>.</summary>
    public string? Doi { get; init; }

    /// <summary>The key in CoolProp's bibliography.</summary>
    public string? BibTeXKey { get; init; }

    /// <summary>The full reference and the authors' remarks, in lines separated by a line feed.</summary>
    public string? Text { get; init; }

    static IEnumerable<Citation> IPart<Citation>.Prototypes => [new()];

    Citation IPart<Citation>.Map(IFieldMapper fields) => new()
    {
        Title = fields.OptionalText("title", Title),
        Doi = fields.OptionalText("doi", Doi),
        BibTeXKey = fields.OptionalText("bibtex", BibTeXKey),
        Text = fields.OptionalText("text", Text),
    };
}
