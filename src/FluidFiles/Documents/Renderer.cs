using System.Text;
using FluidFiles.Conversion;
using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>The bytes of a file, and the report of how they came about.</summary>
internal sealed record Rendering(byte[] Bytes, IReadOnlyList<Diagnostic> Report);

/// <summary>Turns a fluid or a document into the bytes of one format, or throws with the reasons why not. Serves one save.</summary>
internal sealed class Renderer(FluidFormat format, SaveOptions options)
{
    private readonly FormatDescriptor target = FormatTable.Of(format);
    private readonly List<Diagnostic> report = [];

    // The path of the document that is being written, beside which its reference fluids may lie.
    private string sourcePath = "";

    public Rendering Render(Fluid fluid)
    {
        CheckEquationOption(fluid);
        return WriteFromModels([Complete(fluid, report)]);
    }

    public Rendering Render(FluidDocument document)
    {
        bool isOwnFormat = document.Format == target.Format || document.Format == target.Includes;
        bool omitsTables = options.OmitSuperancillary && format == FluidFormat.CoolProp;
        if (isOwnFormat && !options.Normalize && options.Equation is null && !omitsTables)
        {
            if (WriteOwnText(document) is { } rendering)
            {
                return rendering;
            }

            report.Add(document.Place(SaveNotes.LayoutLost()));
        }

        int count = target.HoldsSeveralFluids ? document.Fluids.Count : 1;
        for (int i = count; i < document.Fluids.Count; i++)
        {
            report.Add(document.Place(SaveNotes.FluidLeftOut(document.Fluids[i].Identity.Name), i));
        }

        return Render(document, [.. Enumerable.Range(0, count)]);
    }

    /// <summary>Writes some of a document's fluids from their models.</summary>
    public Rendering Render(FluidDocument document, IReadOnlyList<int> indices)
    {
        CheckEquationOption(document.Fluids[indices[0]]);
        sourcePath = document.Name;
        report.AddRange(document.Parsed.NotesOnUnmodeledText());
        List<Fluid> completed = [];
        foreach (int index in indices)
        {
            List<Diagnostic> notes = [];
            Fluid fluid = Complete(WithEditsFollowed(document, index, notes), notes);
            completed.Add(notes.Exists(IsError) ? fluid : CarriedRemarks.Add(fluid, document, index, target, notes));
            report.AddRange(notes.Select(note => document.Place(note, index)));
        }

        return WriteFromModels(completed);
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;

    private static Fluid WithEditsFollowed(FluidDocument document, int index, List<Diagnostic> notes)
    {
        Fluid fluid = document.Fluids[index];
        Fluid original = document.Parsed.Fluids[index].Fluid;
        return fluid == original || !FieldChanges.AreAllFinite(fluid) ? fluid : SecondIdealGas.FollowEdit(fluid, original, notes);
    }

    private static StatedValues TriplePointAlone(Fluid fluid, int index) =>
        fluid.TriplePoint(fluid.Equations[index])?.Temperature is { } triple
            ? new StatedValues { TripleLiquid = new StatedState { Temperature = triple } }
            : new StatedValues();

    private static IEnumerable<Diagnostic> FindNonFiniteValues(Fluid fluid) => FieldWalker.Flatten(fluid)
        .Where(field => field.Value is double value && !double.IsFinite(value))
        .Select(field => FileFaults.NotFinite($"value of {field.Path}") with { Subject = field.Path });

    // An index that the first fluid lacks is the caller's mistake. One that only a later fluid lacks is a fault of the content.
    private void CheckEquationOption(Fluid fluid)
    {
        if (options.Equation is { } index && (index < 0 || index >= fluid.Equations.Count))
        {
            throw new ArgumentOutOfRangeException(nameof(fluid), index, $"The fluid has {fluid.Equations.Count} equations.");
        }
    }

    // Null if the document's edits cannot be made within its text.
    private Rendering? WriteOwnText(FluidDocument document)
    {
        List<Diagnostic> notes = [];
        List<Fluid> fluids = [];
        foreach (Fluid fluid in document.Fluids)
        {
            fluids.Add(WithOptions(fluid, notes));
        }

        if (DocumentEditor.Apply(document, fluids, notes, options.Cancellation) is not { } edited)
        {
            return null;
        }

        if (document.Format != target.Format)
        {
            notes.Add(SaveNotes.OlderLayoutKept(FormatTable.Of(document.Format).Name));
        }

        report.AddRange(notes.Select(note => document.Place(note)));

        // A file in plain ASCII does not show which encoding it is meant to have, so it gets that of a new file.
        SourceText source = document.Source;
        bool isPlainAscii = source.Encoding.IsPlain && Ascii.IsValid(source.Text);
        return Finish(edited.Text, isPlainAscii ? EncodingOfNew(edited.Text) : source.Encoding);
    }

    // The paths in the notes are those of the source, in which the chosen equation need not be the first.
    private Fluid Complete(Fluid fluid, List<Diagnostic> sourceNotes)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (options.Equation is not { } index)
        {
            return CompleteAllEquations(fluid, sourceNotes);
        }

        if (index >= fluid.Equations.Count)
        {
            sourceNotes.Add(SaveNotes.FluidLacksEquation(fluid.Identity.Name, index));
            return fluid;
        }

        // The constants of the fluid as a whole belong to its first equation, and are derived again for another. No equation gives the
        // temperature of the triple point.
        StatedValues stated = index == 0 ? fluid.Stated : TriplePointAlone(fluid, index);
        Fluid alone = fluid with { Equations = [fluid.Equations[index]], Stated = stated };
        List<Diagnostic> notes = [];
        Fluid completed = CompleteAllEquations(alone, notes);
        foreach (Diagnostic note in notes)
        {
            sourceNotes.Add(note with { Subject = note.Subject?.Replace("equations[0]", $"equations[{index}]", StringComparison.Ordinal) });
        }

        return completed;
    }

    private Fluid CompleteAllEquations(Fluid fluid, List<Diagnostic> notes)
    {
        notes.AddRange(FindNonFiniteValues(fluid));
        if (notes.Exists(IsError))
        {
            return fluid;
        }

        fluid = SecondIdealGas.FollowEdit(WithOptions(fluid, notes), fluid, notes);
        fluid = StaleData.DropForConversion(fluid, notes);
        if (notes.Exists(IsError))
        {
            return fluid;
        }

        fluid = target.Complete(Approximate(fluid, notes), notes, options.Cancellation);
        return notes.Exists(IsError) ? fluid : target.AddTables(fluid, options.OmitSuperancillary, notes, options.Cancellation);
    }

    private Fluid Approximate(Fluid fluid, List<Diagnostic> notes)
    {
        if (!options.Approximate || target.CorrelationTarget is not { } correlations)
        {
            return fluid;
        }

        fluid = EquationApproximation.Apply(fluid, holdsPlainCubic: target.Format != FluidFormat.CoolProp, notes, options.Cancellation);
        IFluidResolver references = (options.ReferenceFluids ?? new FluidLibrary()).Beside(sourcePath);
        return new TransportApproximation(fluid, correlations, references, notes, options.Cancellation).Apply();
    }

    private Fluid WithOptions(Fluid fluid, List<Diagnostic> notes)
    {
        if (options.IdealGasFrom is { } supplier)
        {
            fluid = IdealGasTransfer.Supply(fluid, supplier, notes);
        }

        return options.ReferenceState is { } reference ? fluid with { ReferenceState = reference } : fluid;
    }

    private Rendering WriteFromModels(IReadOnlyList<Fluid> fluids)
    {
        ThrowIfRefused();
        string text = target.Write(fluids);
        options.Cancellation.ThrowIfCancellationRequested();

        // A model built in code can hold what no file may, such as a molar mass of zero. Reading back keeps it off the disk.
        ReadResult readBack = DocumentReader.Read(text, "output");
        report.AddRange(readBack.Diagnostics.Where(IsError).Select(SaveNotes.Unreadable));
        return Finish(text, EncodingOfNew(text));
    }

    private TextEncoding EncodingOfNew(string text) => Ascii.IsValid(text) ? TextEncoding.PlainUtf8 : target.NonAsciiEncoding();

    private Rendering Finish(string text, TextEncoding encoding)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (!encoding.CanEncode(text))
        {
            text = ReplaceUnencodable(text, encoding);
        }

        int losses = report.Count(each => each.Severity == Severity.Warning);
        if (options.Strict && losses > 0)
        {
            report.Add(ConversionNotes.StrictAndLossy(losses) with { File = report[0].File });
        }

        ThrowIfRefused();
        return new Rendering(encoding.Encode(text), report);
    }

    private string ReplaceUnencodable(string text, TextEncoding encoding)
    {
        Dictionary<Rune, string> replacements = [];
        foreach (Rune rune in text.EnumerateRunes().Distinct().Where(rune => !encoding.CanEncode(rune.ToString())))
        {
            string? lookalike = rune.IsBmp ? PastedCharacters.AsciiEquivalent((char)rune.Value) : null;
            replacements[rune] = lookalike ?? "_";
        }

        report.Add(SaveNotes.CharactersReplaced(encoding.Name, string.Concat(replacements.Keys)));
        return string.Concat(text.EnumerateRunes().Select(rune => replacements.GetValueOrDefault(rune) ?? rune.ToString()));
    }

    private void ThrowIfRefused()
    {
        if (report.Exists(IsError))
        {
            throw new FluidFileException(report);
        }
    }
}
