using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads a PS, DL or DV block.</summary>
internal static class FldAncillaryReader
{
    /// <summary>Reads a block, or returns null after a fault.</summary>
    public static Located<Correlation>? Read(FldBlock block, FldAncillaryKind kind, ReadLog log)
    {
        if (kind.Decode(block.Code) is not (AncillaryForm form, bool divided))
        {
            log.Report(FldFaults.UnknownAncillary(block.Code, kind.Kind), block.CodeSpan);
            SourceMap map = new();
            map.Add("", new Origin(block.CodeSpan));
            return new(new UnknownCorrelation { Property = kind.Property, Code = block.Code, Kept = [block.Keep()] }, map);
        }

        int divisor = divided ? kind.Divisor : 1;
        FldPreamble preamble = FldPreamble.Read(block, log);
        FldCursor cursor = preamble.Cursor;
        cursor.Map.Add("form", new Origin(block.CodeSpan, edited => kind.Code((AncillaryForm)edited, divided)));
        ValidityRange range = cursor.Range();
        FldRow reducing = cursor.Row(2, "reducing temperature and value");
        Ancillary ancillary = new()
        {
            Property = kind.Property,
            Citation = preamble.Citation,
            Range = range,
            Form = form,
            ReducingTemperature = cursor.Positive(reducing, 0, "reducingTemperature", "reducing temperature"),
            ReducingValue = cursor.Positive(reducing, 1, "reducingValue", "reducing value", FldUnits.Shift(kind.Quantity)),
            Terms = [.. Rows(cursor).Select((row, i) => Term(row, $"terms[{i}]", divisor))],
        };
        return cursor.Failed ? null : new(ancillary, cursor.Map);
    }

    private static List<FldRow> Rows(FldCursor cursor)
    {
        FldCounts counts = cursor.Counts(1, "number of terms");
        if (counts.Values.Skip(1).Any(count => count > 0))
        {
            cursor.Abandon(FldFaults.UnknownLayout("an ancillary equation has one group of terms"), counts.Row.SpanOf(1));
        }

        return cursor.LastRows(counts, (counts[0], 2))[0];
    }

    private static Monomial Term(FldRow row, string path, int divisor)
    {
        row.Locate(path);
        return new Monomial(row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t", t => t / divisor, t => t * divisor));
    }
}
