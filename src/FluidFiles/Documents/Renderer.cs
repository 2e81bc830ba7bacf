using System.Text;
using FluidFiles.Conversion;
using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Fld;
using FluidFiles.Formats.Native;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>The bytes of a file, and the report of how they came about.</summary>
internal sealed record Rendering(byte[] Bytes, IReadOnlyList<Diagnostic> Report);

/// <summary>Turns a fluid or a document into the bytes of one format, or throws with the reasons why not. Serves one save.</summary>
internal sealed class Renderer(FluidFormat format, SaveOptions options)
{
    private readonly List<Diagnostic> report = [];

    public Rendering Render(Fluid fluid) => FromModels([Convert(fluid, diagnostic => diagnostic)]);

    public Rendering Render(FluidDocument document)
    {
        // Version 10 reads the older layout, so an older file is in the format already.
        bool isOwnFormat = format == document.Format || (format, document.Format) is (FluidFormat.Fld, FluidFormat.Fld9);
        if (isOwnFormat && !options.Normalize && options.Equation is null)
        {
            List<Diagnostic> notes = [];
            Fluid[] fluids = [.. document.Fluids.Select(fluid => WithIdealGas(fluid, notes))];
            if (DocumentEditor.Apply(document, fluids, notes) is { } edited)
            {
                report.AddRange(notes.Select(note => document.Place(note)));
                return Finish(Encode(edited.Text, EncodingOfEdited(document, edited.Text)));
            }

            report.Add(document.Place(SaveNotes.LayoutLost()));
        }

        int count = format == FluidFormat.CoolProp ? document.Fluids.Count : 1;
        for (int i = count; i < document.Fluids.Count; i++)
        {
            report.Add(document.Place(SaveNotes.FluidLeftOut(document.Fluids[i].Identity.Name), i));
        }

        return Render(document, Enumerable.Range(0, count));
    }

    /// <summary>Writes some of a document's fluids from their models.</summary>
    public Rendering Render(FluidDocument document, IEnumerable<int> fluids)
    {
        if (document.Format.IsFld())
        {
            report.Add(document.Place(SaveNotes.CommentsLeftOut()));
            report.AddRange(
                document.Diagnostics.Where(FldFaults.IsSurplus).Select(each => document.Source.Place(SaveNotes.SurplusLeftOut(), each.Span))
            );
        }

        return FromModels([.. fluids.Select(i => Convert(document.Fluids[i], diagnostic => document.Place(diagnostic, i)))]);
    }

    // REFPROP's files are in its code page, and text in ASCII alone does not show that.
    private static TextEncoding EncodingOfEdited(FluidDocument document, string edited) =>
        document.Format.IsFld() && document.Source.Encoding.IsPlain && Ascii.IsValid(document.Source.Text) && !Ascii.IsValid(edited)
            ? TextEncoding.Windows1252
            : document.Source.Encoding;

    private Fluid Convert(Fluid fluid, Func<Diagnostic, Diagnostic> place)
    {
        List<Diagnostic> notes = [.. FieldWalker.Flatten(fluid).Where(field => field.Value is double value && !double.IsFinite(value))
            .Select(field => FileFaults.NotFinite($"value of {field.Path}") with { Subject = field.Path })];
        if (notes.Count == 0)
        {
            fluid = StaleData.Drop(WithIdealGas(WithChosenEquation(fluid), notes), notes);
            fluid = format == FluidFormat.Native || notes.Any(IsError) ? fluid : Complete(ExactForms.Restate(fluid, notes), notes);
        }

        report.AddRange(notes.Select(note => place(note with { Subject = InSource(note.Subject) })));
        return fluid;
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;

    private Fluid Complete(Fluid fluid, List<Diagnostic> notes) =>
        format.IsFld() ? FldConversion.Complete(fluid, format == FluidFormat.Fld9, notes) : CoolPropConversion.Complete(fluid, notes);

    private Fluid WithIdealGas(Fluid fluid, List<Diagnostic> notes) =>
        options.IdealGasFrom is { } donor ? IdealGasTransfer.Supply(fluid, donor, notes) : fluid;

    // What the fluid as a whole states belongs to its first equation, and is derived again for another.
    private Fluid WithChosenEquation(Fluid fluid) => options.Equation switch
    {
        null => fluid,
        int index when index < 0 || index >= fluid.Equations.Count =>
            throw new ArgumentOutOfRangeException(nameof(fluid), index, $"The fluid has {fluid.Equations.Count} equations."),
        int index => fluid with { Equations = [fluid.Equations[index]], Stated = index == 0 ? fluid.Stated : new StatedValues() },
    };

    private string? InSource(string? subject) =>
        options.Equation is { } index ? subject?.Replace("equations[0]", $"equations[{index}]", StringComparison.Ordinal) : subject;

    private Rendering FromModels(IReadOnlyList<Fluid> fluids)
    {
        ThrowIfRefused();
        string text = format switch
        {
            FluidFormat.Native => NativeWriter.Write(fluids[0]),
            FluidFormat.CoolProp => fluids is [Fluid only] ? CoolPropWriter.Write(only) : CoolPropWriter.Write(fluids),
            _ => FldWriter.Write(fluids[0], format == FluidFormat.Fld9),
        };

        // A model built in code can hold what no file may, such as a molar mass of zero. Reading back keeps it off the disk.
        report.AddRange(DocumentReader.Read(text, "output").Diagnostics.Where(IsError).Select(SaveNotes.Unreadable));
        return Finish(Encode(text, format.IsFld() && !Ascii.IsValid(text) ? TextEncoding.Windows1252 : TextEncoding.PlainUtf8));
    }

    private byte[] Encode(string text, TextEncoding encoding)
    {
        if (encoding.CanEncode(text))
        {
            return encoding.Encode(text);
        }

        Dictionary<Rune, string> replaced = text.EnumerateRunes().Distinct().Where(rune => !encoding.CanEncode(rune.ToString()))
            .ToDictionary(rune => rune, rune => (rune.IsBmp ? PastedCharacters.Meant((char)rune.Value) : null) ?? "_");
        report.Add(SaveNotes.CharactersReplaced(encoding.Name, string.Concat(replaced.Keys)));
        return encoding.Encode(string.Concat(text.EnumerateRunes().Select(rune => replaced.GetValueOrDefault(rune) ?? rune.ToString())));
    }

    private Rendering Finish(byte[] bytes)
    {
        if (options.Strict && report.Count(each => each.Severity == Severity.Warning) is > 0 and int losses)
        {
            report.Add(ConversionNotes.StrictAndLossy(losses) with { File = report[0].File });
        }

        ThrowIfRefused();
        return new Rendering(bytes, report);
    }

    private void ThrowIfRefused()
    {
        if (report.Any(IsError))
        {
            throw new FluidFileException(report);
        }
    }
}
