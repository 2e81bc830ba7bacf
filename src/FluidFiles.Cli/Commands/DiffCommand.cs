using System.CommandLine;
using System.Diagnostics;
using FluidFiles.Cli.Output;
using FluidFiles.Diagnostics;
using FluidFiles.Validation;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles diff</c>.</summary>
internal sealed class DiffCommand : ToolCommand
{
    private readonly Argument<string> first;
    private readonly Argument<string> second;
    private readonly Option<bool> common;
    private readonly Choice<OutputFormat> format;

    public DiffCommand()
        : base("diff", "Show what differs in meaning between two files of any formats, and its largest effects.")
    {
        first = AddFile("A");
        second = AddFile("B");
        common = AddFlag("--common", "Compare only what both files have, and list the rest as remarks.");
        format = Choices.Format(this);
    }

    public override IReadOnlyList<string> Examples => ["fluidfiles diff C4F10 C4F10.json"];

    public override IReadOnlyList<string> Notes =>
        ["The exit status is 1 if the files differ. Remarks, on derived values and the like, do not count."];

    public override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;
        DiffOptions options = new() { CommonOnly = run.Get(common) };
        string left = run.Get(first);
        string right = run.Get(second);
        DiffResult result = run.IsMixture(left) || run.IsMixture(right)
            ? MixtureDiff.Compare(run.LoadMixture(left), run.LoadMixture(right), options, run.Library)
            : FluidDiff.Compare(run.Load(left), run.Load(right), options);
        Section effects = SectionOf([.. result.Effects, .. result.FurtherEffects]);
        Section[] sections = [SectionOf("differences", result.Differences), SectionOf("remarks", result.Remarks), effects];
        switch (chosen)
        {
            case OutputFormat.Json:
                Section.WriteJson(run.Output, sections);
                break;
            case OutputFormat.Csv:
                Section.Stacked("section", sections).Write(chosen, run.Output);
                break;
            case OutputFormat.Table:
                WriteText(result, options, effects, run.Output);
                break;
            default:
                throw new UnreachableException($"A diff cannot be written as {chosen}.");
        }

        run.Reporter.Raise(result.Differences.Count > 0 ? ExitStatus.Failed : ExitStatus.Done);
    }

    private static void WriteText(DiffResult result, DiffOptions options, Section effects, TextWriter output)
    {
        string agreement = options.CommonOnly ? "The files agree in what both have." : "The files mean the same.";
        output.WriteLine(result.Differences.Count == 0 ? agreement : "Differences");
        WriteList(result.Differences, output);
        if (result.Effects.Concat(result.FurtherEffects).Any(effect => effect.RelativeChange != 0))
        {
            output.WriteLine("\nLargest effects");
            effects.Write(OutputFormat.Table, output);
        }

        if (result.Remarks.Count > 0)
        {
            output.WriteLine("\nRemarks");
            WriteList(result.Remarks, output);
        }
    }

    private static void WriteList(IEnumerable<Difference> differences, TextWriter output)
    {
        foreach (Difference each in differences)
        {
            string left = Describe(each.Left, each.LeftLine);
            string right = Describe(each.Right, each.RightLine);
            output.WriteLine(VisibleText.Of($"  {each.Subject}: {left} -> {right}"));
        }
    }

    private static string Describe(string? value, int? line)
    {
        if (value is null)
        {
            return "absent";
        }

        return line is null ? value : $"{value} (line {line})";
    }

    private static Section SectionOf(string name, IEnumerable<Difference> differences) => new(
        name,
        [new("subject"), new("left"), new("leftLine"), new("right"), new("rightLine")],
        differences.Select(each => (Cell[])[each.Subject, each.Left, each.LeftLine, each.Right, each.RightLine]));

    private static Section SectionOf(IEnumerable<Effect> effects) => new(
        "effects",
        [new("property"), new("relativeChange", "1") { Digits = 3 }, new("T", "K") { Digits = 6 }, new("rho", "mol/m3") { Digits = 6 }],
        effects.Select(each => (Cell[])[each.Property, each.RelativeChange, each.Temperature, each.Density]));
}
