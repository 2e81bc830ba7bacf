using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.Native;

/// <summary>A native file: one fluid, under the names that the records of the model give their fields.</summary>
internal sealed class NativeFile : ParsedFile
{
    private readonly JsonSyntax? root;
    private readonly NativeReading reading;

    private NativeFile(JsonSyntax? root, NativeReading reading)
    {
        this.root = root;
        this.reading = reading;
        Fluids = root.OfKind(JsonValueKind.Object, reading.Log) is { } node && ReadFluid(node) is { } fluid
            ? [new(fluid, reading.Map)]
            : [];
    }

    public override IReadOnlyList<ParsedFluid> Fluids { get; }

    private SourceText Source => reading.Log.Source;

    /// <summary>Whether a text has the key that marks the format or, where that was forgotten, has its layout.</summary>
    public static bool Recognizes(ReadOnlySpan<char> text)
    {
        if (!JsonDetection.IsJson(text))
        {
            return false;
        }

        return JsonDetection.HasKey(text, NativeKeys.Format)
            || (JsonDetection.HasKey(text, "identity") && !JsonDetection.HasKey(text, "EOS"));
    }

    public static ParsedFile Read(ReadLog log) => new NativeFile(JsonSyntax.Parse(log), new NativeReading(log));

    public override IEnumerable<Remark> RemarksOn(int index) =>
        root is null ? [] : JsonRemarks.In(root, Source, key => NativeKeys.IsRemark(key) && key != "$schema");

    public override string Print() => root?.Print(Source) ?? Source.Text;

    public override string Rewrite(int index, Fluid edited, ICollection<Diagnostic> report)
    {
        if (root is null)
        {
            return NativeWriter.Write(edited);
        }

        // Both versions are spelt in the units that the text declares, so they differ only where the fluids do.
        JsonObject before = NativeWriter.ToJson(Fluids[index].Fluid, reading.Units.GetValueOrDefault);
        JsonObject after = NativeWriter.ToJson(edited, reading.Units.GetValueOrDefault);
        return TextEdit.Apply(Source.Text, JsonMerge.Edits(Source, root, before, after));
    }

    private Fluid? ReadFluid(JsonSyntax node)
    {
        ReadLog log = reading.Log;
        int syntaxErrors = log.ErrorCount;
        NativeMembers members = new(node, log);
        if (!members.TakeVersion())
        {
            return null;
        }

        Fluid? fluid = NativeFieldReader.Read<Fluid>(members, "", null, reading);
        if (fluid is null || node.IsDamaged || log.ErrorCount > syntaxErrors)
        {
            return null;
        }

        new NativeChecks(reading).Check(fluid);

        // A faulty molar mass has been reported by now, so without an error it is absent.
        if (log.ErrorCount == syntaxErrors && reading.Unconverted is { } token)
        {
            log.Report(NativeFaults.NoMolarMass(token), token.Span);
        }

        return log.ErrorCount > syntaxErrors ? null : fluid;
    }
}
