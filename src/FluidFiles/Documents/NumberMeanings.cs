using System.Buffers;
using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>Finds what the number at a place is: the field of the model that was read from it, or else its position in a row.</summary>
internal static class NumberMeanings
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789+-−.eEdD");

    public static NumberMeaning? Find(ReadResult read, int offset)
    {
        if (read is not { Source: { } source, Parsed: { } parsed })
        {
            return null;
        }

        // A reader that tries a row twice keeps its last reading.
        NamedRow? row = read.Rows.LastOrDefault(each => each.Numbers.Any(span => span.Contains(offset)));
        if (parsed.Fluids.Select(fluid => AsField(source, fluid, offset)).FirstOrDefault(each => each is not null) is not { } field)
        {
            return row is null ? null : AsPartOfRow(row, parsed, offset);
        }

        // The model may hold something else that follows from the number, such as a critical density for a molecule's diameter.
        bool isInList = parsed.Fluids.Any(fluid => TermAt(fluid, offset) is not null);
        return row is { Numbers.Count: 1 } && !isInList ? field with { Name = row.Name } : field;
    }

    private static NumberMeaning? AsField(SourceText source, ParsedFluid parsed, int offset)
    {
        // A number that scales a whole list, as the reducing values of an FLD's heat capacity do, is mapped to that list.
        (string? path, Origin origin) = parsed.Map.At(offset)
            .Where(each => each.Origin.Format is not null && !each.Path.EndsWith(".terms", StringComparison.Ordinal))
            .FirstOrDefault(each => !source[each.Origin.Span].ContainsAnyExcept(NumberCharacters));
        if (path is null)
        {
            return null;
        }

        // The model leaves out a value that is unknown, or that has its default.
        NumberMeaning meaning = new(origin.Span, PathWording.NameOf(path, parsed.Fluid), PathWording.PartOf(path, parsed.Fluid));
        if (FieldWalker.Flatten(parsed.Fluid).FindAll(each => each.Path == path) is not [Field field, ..])
        {
            return meaning;
        }

        string unit = FluidValues.SIUnitOf(field.Quantity);
        return meaning with { Value = FluidValues.ValueOf(field), Unit = unit == "1" ? null : unit };
    }

    private static NumberMeaning AsPartOfRow(NamedRow row, ParsedFile parsed, int offset)
    {
        (int column, TextSpan number) = row.Numbers.Index().First(each => each.Item.Contains(offset));
        string position = row.Numbers.Count > 1 ? $", number {column + 1} of {row.Numbers.Count}" : "";
        foreach (ParsedFluid fluid in parsed.Fluids)
        {
            if (TermAt(fluid, offset) is { } term)
            {
                return new NumberMeaning(number, PathWording.NameOf(term, fluid.Fluid) + position, PathWording.PartOf(term, fluid.Fluid));
            }
        }

        return new NumberMeaning(number, row.Name + position, row.Part);
    }

    // The path of the item of a list, within an equation or a correlation, whose row includes the place.
    private static string? TermAt(ParsedFluid fluid, int offset) => fluid.Map.At(offset)
        .Select(each => each.Path)
        .FirstOrDefault(path => path.EndsWith(']') && path.Contains('.', StringComparison.Ordinal));
}
