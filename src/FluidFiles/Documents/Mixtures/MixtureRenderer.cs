using System.Text;
using FluidFiles.Conversion;
using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>The bytes of one file that a save is to write.</summary>
internal sealed record MixtureOutput(string Path, byte[] Bytes);

/// <summary>Turns a document into the bytes of a target's files, or throws with the reasons why not. Serves one save.</summary>
internal sealed class MixtureRenderer
{
    private readonly MixtureDocument document;
    private readonly MixtureSaveOptions options;
    private readonly FluidLibrary fluids;
    private readonly ComponentSource components;
    private readonly List<Diagnostic> report = [];

    /// <exception cref="FluidFileException">The options name a pair or a blend that the document lacks.</exception>
    public MixtureRenderer(MixtureDocument document, MixtureSaveOptions options)
    {
        this.document = document;
        this.options = options;
        fluids = options.Fluids ?? new FluidLibrary();
        components = new ComponentSource(fluids);
        Data = IsSelection ? new MixtureSelection(document, components).Of(options.Only) : document.Data;
    }

    /// <summary>What is to be written.</summary>
    public MixtureData Data { get; }

    public IReadOnlyList<Diagnostic> Report => report;

    private bool IsSelection => options.Only.Count > 0;

    public List<MixtureOutput> Render(MixtureTarget target)
    {
        List<MixtureSource> own = [.. target.IsFolder || document.IsFolder ? document.Files : document.Files.Take(1)];
        if (!options.Normalize && !IsSelection && own.Count > 0 && own.TrueForAll(file => target.Formats.Contains(file.Format))
            && (target.IsFolder || own.Count == 1))
        {
            string PathOf(MixtureSource file) => target.PathOf(file.Format, Path.GetFileNameWithoutExtension(file.Text.Name));
            return Finish([.. own.Select(file => new MixtureOutput(PathOf(file), file.Text.Encoding.Encode(file.Text.Text)))]);
        }

        if (!IsSelection)
        {
            report.AddRange(document.Files.SelectMany(file => file.Parsed.NotesOnUnmodeledText()));
        }

        return Finish([.. Split(Complete(target, null), target).Select(part => WriteNew(part.Path, part.Format, part.Data))]);
    }

    /// <summary>The files of an existing document that a merge changes or adds.</summary>
    public List<MixtureOutput> Merge(MixtureDocument existing)
    {
        MixtureTarget target = MixtureTarget.Of(existing);
        List<MixtureOutput> outputs = [];
        foreach ((string path, MixtureFormat format, MixtureData part) in Split(Complete(target, existing.Data), target))
        {
            if (existing.Files.FirstOrDefault(file => Path.GetFullPath(file.Text.Name) == Path.GetFullPath(path)) is not { } file)
            {
                outputs.Add(WriteNew(path, format, part));
                continue;
            }

            MixtureData merged = new MixtureMerge(new MixtureDocument(path, [file], [], isFolder: false), format, report).Apply(part);
            if (merged != file.Parsed.Data)
            {
                // A file in plain ASCII does not show which encoding it is meant to have, so it gets that of a new file.
                string text = file.Parsed.Rewrite(merged);
                bool isPlainAscii = file.Text.Encoding.IsPlain && Ascii.IsValid(file.Text.Text);
                TextEncoding encoding = isPlainAscii ? EncodingOfNew(text, format) : file.Text.Encoding;
                outputs.Add(Encode(new SourceText(path, text, encoding), format, merged));
            }
        }

        return Finish(outputs);
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;

    private static TextEncoding EncodingOfNew(string text, MixtureFormat format) =>
        Ascii.IsValid(text) ? TextEncoding.PlainUtf8 : FormatTable.Of(format.Family).NonAsciiEncoding();

    private static bool HaveSameRules(MixtureData read, MixtureData meant) =>
        read.Blends.Count == meant.Blends.Count
        && read.Functions.Count == meant.Functions.Count
        && read.Pairs.Select(InUse).SequenceEqual(meant.Pairs.Select(InUse));

    private static MixingRule? InUse(BinaryPair pair) => pair.Rules.Count > 0 ? pair.Rules[0].Essence() : null;

    private MixtureData Complete(MixtureTarget target, MixtureData? existing)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (FieldWalker.Flatten(Data).Find(field => field.Value is double value && !double.IsFinite(value)) is { Path: { } path })
        {
            Note(FileFaults.NotFinite($"value of {path}"), null);
        }

        foreach (Blend blend in Data.Blends)
        {
            if (MixtureFaults.OfCounts(blend) is { } fault)
            {
                Note(fault, blend);
            }
        }

        ThrowIfRefused();

        // Pairs cannot be completed without their functions, whether or not those have a place.
        MixtureParts holds = target.Holds;
        MixtureParts needed = holds.HasFlag(MixtureParts.Pairs) ? holds | MixtureParts.Functions : holds;
        ReportUnheld(Data, needed);
        MixtureJob job = new(Data.Only(needed), components, Note)
        {
            CriticalPointOf = new BlendCriticalPoint(document, fluids, components).Of,
            Existing = existing,
            IsSelection = IsSelection,
        };
        MixtureData completed = MixtureFormatTable.ConversionTo(target.Family, job).Complete();
        ReportUnheld(completed, holds);
        if (MixtureFormatTable.PartsOf(completed.Only(holds)) == MixtureParts.None)
        {
            Note(ConversionNotes.Refused("", $"Nothing is left that {target.Formats[0].Description} can hold."), null);
        }
        else if (!target.IsFolder && target.Formats[0].FileName is null && completed.Blends.Count > 1)
        {
            Note(MixtureNotes.NotOneBlend(completed.Blends.Count), null);
        }

        ThrowIfRefused();
        ReportParkedFunctions(job.Source, target);
        return completed;
    }

    private void ReportUnheld(MixtureData data, MixtureParts holds)
    {
        MixtureData unheld = data.Only(~holds);
        (int Count, string Noun)[] lists =
            [(unheld.Pairs.Count, "pairs"), (unheld.Functions.Count, "departure functions"), (unheld.Blends.Count, "blends")];
        foreach ((int count, string noun) in lists.Where(list => list.Count > 0))
        {
            Note(ConversionNotes.Lost("", $"The file has no place for {noun}: {count} left out. An output folder gets them too."), null);
        }
    }

    // Only a whole HMX.BNC or native file keeps such a function set aside. Anywhere else it comes into use.
    private void ReportParkedFunctions(MixtureData source, MixtureTarget target)
    {
        if (target.Family != FluidFormat.CoolProp && !IsSelection)
        {
            return;
        }

        foreach (DepartureFunction function in source.Functions.Where(function => function.IsAfterEnd))
        {
            string name = Wording.Quote(function.Name);
            Note(ConversionNotes.Restated("", $"The model {name} lies after @END, but in the output it is in use."), function);
        }
    }

    private static IEnumerable<(string Path, MixtureFormat Format, MixtureData Data)> Split(MixtureData data, MixtureTarget target)
    {
        // Functions are written before the pairs that name them, so that an interruption leaves no name dangling.
        foreach (MixtureFormat format in target.Formats.Reverse())
        {
            MixtureData part = data.Only(format.Holds);
            if (format.FileName is null)
            {
                foreach (Blend blend in part.Blends)
                {
                    yield return (target.PathOf(format, blend.Name), format, part with { Blends = [blend] });
                }
            }
            else if (MixtureFormatTable.PartsOf(part) != MixtureParts.None
                || (format.Holds == MixtureParts.Functions && data.Pairs.Count > 0))
            {
                // CoolProp's pairs get their list of functions even if it is empty, so that an older one is not taken for theirs.
                yield return (target.PathOf(format, ""), format, part);
            }
        }
    }

    private MixtureOutput WriteNew(string path, MixtureFormat format, MixtureData data)
    {
        string text = format.Write(data);
        return Encode(new SourceText(path, text, EncodingOfNew(text, format)), format, data);
    }

    // What is written is read again, and counts only if it means what was asked for.
    private MixtureOutput Encode(SourceText output, MixtureFormat format, MixtureData meant)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        MixtureReadResult read = MixtureReader.Read(output, format);
        report.AddRange(read.Diagnostics.Where(IsError).Select(SaveNotes.Unreadable));
        if (read.Document is { } written)
        {
            report.AddRange(MixtureChecks.ModelLimit(written));
            if (!HaveSameRules(written.Data, meant))
            {
                Note(ConversionNotes.Refused("", $"{Wording.Quote(output.Name)} would not mean what it is to hold."), null);
            }
        }

        TextEncoding encoding = output.Encoding;
        if (encoding.CanEncode(output.Text))
        {
            return new MixtureOutput(output.Name, encoding.Encode(output.Text));
        }

        HashSet<Rune> foreign = [.. output.Text.EnumerateRunes().Distinct().Where(rune => !encoding.CanEncode(rune.ToString()))];
        Note(SaveNotes.CharactersReplaced(encoding.Name, string.Concat(foreign)), null);
        string replaced = string.Concat(output.Text.EnumerateRunes().Select(rune => foreign.Contains(rune) ? "_" : rune.ToString()));
        return new MixtureOutput(output.Name, encoding.Encode(replaced));
    }

    private List<MixtureOutput> Finish(List<MixtureOutput> outputs)
    {
        foreach ((string path, _) in outputs.CountBy(each => each.Path, StringComparer.OrdinalIgnoreCase).Where(count => count.Value > 1))
        {
            Note(ConversionNotes.Refused("", $"Several blends would be written to {Wording.Quote(path)}."), null);
        }

        int losses = report.Count(each => each.Severity == Severity.Warning);
        if (options.Strict && losses > 0)
        {
            Note(ConversionNotes.StrictAndLossy(losses), null);
        }

        ThrowIfRefused();
        return outputs;
    }

    private void Note(Diagnostic diagnostic, object? item) => report.Add(document.Place(diagnostic, item));

    private void ThrowIfRefused()
    {
        if (report.Exists(IsError))
        {
            throw new FluidFileException(report);
        }
    }
}
