namespace FluidFiles.Formats.Json;

/// <summary>Reports each fault in text that is not valid JSON, and finds the edits after which reading can go on.</summary>
/// <remarks>A fault that leaves the nesting in doubt ends the search: all that followed would be guesswork.</remarks>
internal sealed class JsonErrorRecovery
{
    private readonly ReadLog log;
    private readonly JsonTokenRepair tokens;
    private readonly List<TextEdit> edits = [];
    private JsonPiece piece;
    private int previousEnd;
    private int values;

    private JsonErrorRecovery(ReadLog log)
    {
        this.log = log;
        tokens = new JsonTokenRepair(log);
    }

    private string Text => log.Source.Text;

    private char Mark => piece.Shape == JsonShape.Punctuation ? Text[piece.Span.Start] : '\0';

    /// <summary>Null if the text cannot be made valid.</summary>
    public static RepairedText? Repair(ReadLog log)
    {
        JsonErrorRecovery recovery = new(log);
        recovery.Advance();
        if (!recovery.Value(null, 0))
        {
            return null;
        }

        if (recovery.piece.Shape != JsonShape.End)
        {
            recovery.Stop(JsonFaults.TextAfterEnd(log.Source[recovery.piece.Span], log.Source.PositionOf(recovery.previousEnd).Line));
            return null;
        }

        return new RepairedText(log.Source.Text, [.. recovery.edits.OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.Length)]);
    }

    private bool Value(TextSpan? opening, int depth)
    {
        values++;
        if (values > Limits.JsonValues)
        {
            return Stop(FileFaults.OverLimit("values", Limits.JsonValues));
        }

        switch (piece.Shape)
        {
            case JsonShape.Punctuation when Mark is '{' or '[':
                return depth < Limits.Nesting ? Container(depth + 1) : Stop(FileFaults.OverLimit("levels of brackets", Limits.Nesting));
            case JsonShape.Word when opening is { } bracket && piece.Span.End < Text.Length:
                piece = piece with { Span = tokens.WithDecimalComma(piece.Span, inArray: Text[bracket.Start] == '[') };
                return Take(tokens.Word(piece.Span));
            case JsonShape.Word when opening is not null:
                piece = JsonScanner.Next(Text, Text.Length);
                return Unexpected("a value", opening);
            case JsonShape.Quoted:
                return Take(tokens.Quoted(piece.Span));
            default:
                return Unexpected(opening is null ? "'{'" : "a value", opening);
        }
    }

    private bool Container(int depth)
    {
        TextSpan opening = piece.Span;
        bool isObject = Mark == '{';
        char closing = isObject ? '}' : ']';
        Advance();
        while (Mark != closing)
        {
            bool goesOn = log.ErrorCount <= Limits.Diagnostics && (!isObject || Key(opening)) && Value(opening, depth);
            if (!goesOn || !Separator(opening, closing))
            {
                return false;
            }
        }

        Advance();
        return true;
    }

    private bool Key(TextSpan opening)
    {
        bool isBare = piece.Shape == JsonShape.Word && Text.AsSpan(JsonScanner.Next(Text, piece.Span.End).Span.Start).StartsWith(':');
        if (!isBare && piece.Shape != JsonShape.Quoted)
        {
            return Unexpected("a key in double quotes or '}'", opening);
        }

        string? repaired = isBare ? tokens.BareKey(piece.Span) : tokens.Quoted(piece.Span);
        if (repaired == RepairedText.NoValue)
        {
            return false;
        }

        Take(repaired);
        return Mark == ':' ? Take(null) : Unexpected("':'", opening);
    }

    private bool Separator(TextSpan opening, char closing)
    {
        if (Mark == ',')
        {
            do
            {
                TextSpan comma = piece.Span;
                Advance();
                if (Mark == closing || Mark == ',')
                {
                    log.Report(JsonFaults.SurplusComma(Mark), comma);
                    edits.Add(new TextEdit(comma, ""));
                }
            }
            while (Mark == ',' && log.ErrorCount <= Limits.Diagnostics);
            return true;
        }

        // What follows a lost comma starts a line or is a bracket or a key; anything else more likely follows a lost quotation mark.
        bool startsLine = Text.AsSpan(previousEnd, Math.Max(0, piece.Span.Start - previousEnd)).ContainsAny('\r', '\n');
        if (piece.Shape == JsonShape.Quoted || (closing == ']' && (Mark is '{' or '[' || (piece.Shape == JsonShape.Word && startsLine))))
        {
            TextSpan gap = new(previousEnd, 0);
            log.Report(JsonFaults.MissingComma(), gap);
            edits.Add(new TextEdit(gap, ","));
            return true;
        }

        return Mark == closing || Unexpected($"',' or '{closing}'", opening);
    }

    private bool Take(string? replacement)
    {
        if (replacement is not null)
        {
            edits.Add(new TextEdit(piece.Span, replacement));
        }

        Advance();
        return true;
    }

    private void Advance()
    {
        previousEnd = piece.Span.End;
        piece = JsonScanner.Next(Text, previousEnd);
        while (piece.Shape is JsonShape.Comment or JsonShape.PastedSpace && log.ErrorCount <= Limits.Diagnostics)
        {
            if (piece.Shape == JsonShape.Comment)
            {
                log.Report(JsonFaults.Comment(), piece.Span);
            }

            // A run of pasted spaces is one fault, so that a file indented with them stays within the limit on diagnostics.
            TextSpan span = piece.Shape == JsonShape.Comment ? piece.Span : tokens.PastedSpaces(piece.Span.Start);
            edits.Add(new TextEdit(span, " "));
            piece = JsonScanner.Next(Text, span.End);
        }
    }

    private bool Unexpected(string expected, TextSpan? opening)
    {
        (char, int)? open = opening is { } bracket ? (Text[bracket.Start], log.Source.PositionOf(bracket.Start).Line) : null;
        bool isCut = piece.Shape == JsonShape.End || (piece.Shape == JsonShape.Unclosed && piece.Span.End == Text.Length);
        if (isCut)
        {
            return Stop(JsonFaults.Truncated(open));
        }

        return Stop(piece.Shape == JsonShape.Unclosed
            ? JsonFaults.UnclosedString(log.Source[piece.Span])
            : JsonFaults.Unexpected(log.Source[piece.Span], expected, open));
    }

    private bool Stop(Diagnostic fault)
    {
        log.Report(fault, piece.Span);
        return false;
    }
}
