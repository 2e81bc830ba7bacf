using System.CommandLine;
using FluidFiles.Cli.Output;
using FluidFiles.Validation;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles diff</c>.</summary>
internal sealed class DiffCommand : ToolCommand
{
    private readonly Argument<string> first;
    private readonly Argument<string> second;
    private readonly Choice<OutputFormat> format;

    public DiffCommand()
        : base("diff", "Show what differs in meaning between two files of any formats, and its largest effect on p, cp and w.")
    {
        first = AddFile("A");
        second = AddFile("B");
        format = Choices.Format(this);
    }

    public override IReadOnlyList<string> Examples => ["fluidfiles diff C4F10 C4F10.json"];

    public override IReadOnlyList<string> Notes =>
        ["The exit status is 1 if the files differ. Remarks, on derived values and the like, do not count."];

    public override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;
        DiffResult result = FluidDiff.Compare(run.Load(run.Get(first)), run.Load(run.Get(second)));
        Section[] sections = [Of("differences", result.Differences), Of("remarks", result.Remarks), Of(result.Effects)];
        switch (chosen)
        {
            case OutputFormat.Json:
                Section.WriteJson(run.Output, sections);
                break;
            case OutputFormat.Csv:
                Section.Stacked("section", sections).Write(chosen, run.Output);
                break;
            default:
                WriteText(result, sections[^1], run.Output);
                break;
        }

        run.Reporter.Raise(result.Differences.Count > 0 ? ExitStatus.Failed : ExitStatus.Done);
    }

    private static void WriteText(DiffResult result, Section effects, TextWriter output)
    {
        output.WriteLine(result.Differences.Count == 0 ? "The files mean the same." : "Differences");
        WriteList(result.Differences, output);
        if (result.Differences.Count > 0 && result.Effects.Count > 0)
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
        static string Side(string? value, int? line) => value is null ? "absent" : line is null ? value : $"{value} (line {line})";
        foreach (Difference each in differences)
        {
            output.WriteLine(SafeText.Visible($"  {each.Subject}: {Side(each.Left, each.LeftLine)} -> {Side(each.Right, each.RightLine)}"));
        }
    }

    private static Section Of(string name, IEnumerable<Difference> differences) => new(
        name,
        [new("subject"), new("left"), new("leftLine"), new("right"), new("rightLine")],
        differences.Select(each => (Cell[])[each.Subject, each.Left, each.LeftLine, each.Right, each.RightLine]));

    private static Section Of(IEnumerable<Effect> effects) => new(
        "effects",
        [new("property"), new("relativeChange", "1") { Digits = 3 }, new("T", "K") { Digits = 6 }, new("rho", "mol/m3") { Digits = 6 }],
        effects.Select(each => (Cell[])[each.Property, each.RelativeChange, each.Temperature, each.Density]));
}
