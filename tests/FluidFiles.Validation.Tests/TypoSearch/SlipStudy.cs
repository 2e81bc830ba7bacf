using FluidFiles.Documents;

namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>What validation made of one slip.</summary>
/// <param name="File">The sound file and the format that it was given.</param>
/// <param name="Slip">The slip.</param>
/// <param name="Effect">See <see cref="SlipEffect.Of"/>.</param>
/// <param name="Added">The warnings and errors that the sound file does not have for the same value.</param>
internal sealed record Trial(string File, Slip Slip, double Effect, List<Diagnostic> Added)
{
    private const string Doubled = "FF5813";
    private const string Missing = "FF5814";

    private static readonly Dictionary<SlipKind, string> RowCodes =
        new() { [SlipKind.RowDeleted] = Missing, [SlipKind.RowDoubled] = Doubled };

    /// <summary>Whether the report claims to have checked the part that holds the slip.</summary>
    public bool IsInCheckedPart { get; init; }

    /// <summary>Whether the report adds that a slip in that part can pass.</summary>
    public bool HasCaveat { get; init; }

    public bool IsNoticed => Added.Count > 0;

    public bool IsError => Added.Exists(each => each.Severity == Severity.Error);

    /// <summary>Whether the fault of a row is named as that, or a diagnostic or its repair points at each edited token.</summary>
    public bool IsNamed => RowCode is { } code
        ? Added.Exists(each => each.Code == code)
        : Slip.Starts.TrueForAll(start => Added.Exists(each => each.Span?.Start == start || RepairedStarts(each).Contains(start)));

    /// <summary>Whether a repair is suggested for a token that was not edited, or a row is blamed that is not at fault.</summary>
    public bool BlamesAnother => Added.Exists(each =>
        each.Code is Doubled or Missing ? each.Code != RowCode : RepairedStarts(each).Except(RowCode is null ? Slip.Starts : []).Any());

    private string? RowCode => RowCodes.GetValueOrDefault(Slip.Kind);

    public override string ToString()
    {
        string typed = string.Join(" ", Slip.Edits.Take(2).Select(edit => edit.Replacement.Trim()));
        string found = string.Join(" | ", Added.OrderByDescending(each => each.Severity).Take(2));
        return $"{File} {Slip.Kind} {Slip.Path} as {typed}, effect {Effect:G2}: {found}";
    }

    private static IEnumerable<int> RepairedStarts(Diagnostic found) => found.SuggestedRepairs.Select(edit => edit.Span.Start);
}

/// <summary>Puts slips of every kind into sound files of all three formats, one at a time, and validates each result.</summary>
internal static class SlipStudy
{
    // A slip counts if it changes a property by 0.1 %, a curve by 5 %, or a correlation of another property by a factor of two.
    private const double LeastEffectOnEquation = 1e-3;
    private const double LeastEffectOnAncillary = 0.05;
    private const int MostDraws = 30;

    private static readonly double LeastEffectOnCorrelation = Math.Log(2);
    private static readonly FluidFormat[] Formats = [FluidFormat.CoolProp, FluidFormat.Fld, FluidFormat.Native];

    /// <summary>One slip of each kind that the file allows. They go in turn to its conversion to each format.</summary>
    public static IEnumerable<Trial> Run(string path, IEnumerable<SlipKind> kinds, IFluidResolver references, Random random)
    {
        FluidDocument original = FluidFile.Load(path);
        Dictionary<FluidFormat, Subject> subjects = [];
        int turn = random.Next(Formats.Length);
        foreach (SlipKind kind in kinds)
        {
            // Published FLD files are few, so they are always taken as they are.
            turn = (turn + 1) % Formats.Length;
            FluidFormat format = original.Format == FluidFormat.CoolProp ? Formats[turn] : original.Format;
            if (!subjects.TryGetValue(format, out Subject? subject))
            {
                subject = new Subject(format == original.Format ? original : Files.Convert(original, format), references, random);
                subjects[format] = subject;
            }

            if (subject.Try(kind, $"{Path.GetFileName(path)} ({FormatTable.Of(format).Name})") is { } trial)
            {
                yield return trial;
            }
        }
    }

    private static double LeastEffect(SlipKind kind)
    {
        if (kind == SlipKind.Ancillary)
        {
            return LeastEffectOnAncillary;
        }

        bool isOfCorrelation = kind is SlipKind.Transport or SlipKind.SurfaceTension or SlipKind.MeltingLine;
        return isOfCorrelation ? LeastEffectOnCorrelation : LeastEffectOnEquation;
    }

    /// <summary>A sound file in one format.</summary>
    private sealed class Subject(FluidDocument document, IFluidResolver references, Random random)
    {
        private readonly SlipMaker maker = new(document, random);
        private readonly SlipEffect effect = new(document.Fluid, references);
        private readonly ValidationOptions options = new() { ReferenceFluids = references };
        private HashSet<(string, string?, Severity)>? old;

        // A slip that makes the file unreadable is not counted, since the reader always finds it.
        public Trial? Try(SlipKind kind, string name)
        {
            for (int draw = 0; draw < MostDraws; draw++)
            {
                if (maker.Draw(kind) is not { } slip
                    || FluidFile.Parse(TextEdit.Apply(document.Text, slip.Edits)).Document is not { } slipped)
                {
                    continue;
                }

                double size = effect.Of(kind, slipped.Fluid);
                if (size >= LeastEffect(kind))
                {
                    old ??= [.. FluidValidator.Validate(document, options).Select(Key)];
                    ValidationReport report = FluidValidator.Report(slipped, options);
                    List<Diagnostic> added =
                        [.. report.Diagnostics.Where(each => each.Severity > Severity.Info && !old.Contains(Key(each)))];
                    PartCoverage? part =
                        report.Coverage.LastOrDefault(each => $"{slip.Path}.".StartsWith($"{each.ValuePath}.", StringComparison.Ordinal));
                    return new Trial(name, slip, size, added)
                    {
                        IsInCheckedPart = part is { IsChecked: true },
                        HasCaveat = part?.Caveat is not null,
                    };
                }
            }

            return null;
        }

        private static (string, string?, Severity) Key(Diagnostic found) => (found.Code, found.ValuePath, found.Severity);
    }
}
