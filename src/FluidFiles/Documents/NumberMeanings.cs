using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>Finds what the number at a place is: the field of the model that was read from it, or else its position in a row.</summary>
internal static class NumberMeanings
{
    public static NumberMeaning? Find(ReadResult read, int offset)
    {
        if (read is not { Source: { } source, Parsed: { } parsed })
        {
            return null;
        }

        IEnumerable<NumberMeaning?> asFields = parsed.Fluids.Select(fluid => AsField(source, fluid, offset));
        return asFields.FirstOrDefault(meaning => meaning is not null) ?? AsPartOfRow(read.Rows, parsed, offset);
    }

    private static NumberMeaning? AsField(SourceText source, ParsedFluid parsed, int offset)
    {
        // A number that scales a whole list, as the reducing values of an FLD's heat capacity do, is mapped to that list.
        (string? path, Origin origin) = parsed.Map.At(offset)
            .Where(each => each.Origin.Format is not null && !each.Path.EndsWith(".terms", StringComparison.Ordinal))
            .FirstOrDefault(each => source[each.Origin.Span] is [(>= '0' and <= '9') or '-' or '+' or '.' or '−', ..]);
        if (path is null)
        {
            return null;
        }

        Field field = FieldWalker.Flatten(parsed.Fluid).Find(each => each.Path == path);
        string unit = FluidValues.SIUnitOf(field.Quantity);
        return new NumberMeaning(origin.Span, PathWording.NameOf(path), PathWording.PartOf(path, parsed.Fluid))
        {
            Value = parsed.Fluid.FindValue(path),
            Unit = unit == "1" ? null : unit,
        };
    }

    private static NumberMeaning? AsPartOfRow(IReadOnlyList<NamedRow> rows, ParsedFile parsed, int offset)
    {
        // A reader that tries a row twice keeps its last reading.
        if (rows.LastOrDefault(each => each.Numbers.Any(span => span.Contains(offset))) is not { } row)
        {
            return null;
        }

        (int column, TextSpan number) = row.Numbers.Index().First(each => each.Item.Contains(offset));
        string position = row.Numbers.Count > 1 ? $", number {column + 1} of {row.Numbers.Count}" : "";
        foreach (ParsedFluid fluid in parsed.Fluids)
        {
            if (fluid.Map.At(offset).Select(each => each.Path).FirstOrDefault(IsOfTerm) is { } term)
            {
                return new NumberMeaning(number, PathWording.NameOf(term) + position, PathWording.PartOf(term, fluid.Fluid));
            }
        }

        return new NumberMeaning(number, row.Name + position, row.Part);
    }

    private static bool IsOfTerm(string path) => path.EndsWith(']') && path.Contains('.', StringComparison.Ordinal);
}
