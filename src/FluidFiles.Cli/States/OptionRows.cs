using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Model;
using FluidFiles.Units;

namespace FluidFiles.Cli.States;

/// <summary>The rows that options such as <c>--T 20C:100C:20 --p 1bar</c> give: every combination of their values.</summary>
internal sealed class OptionRows : InputRows
{
    private readonly Input[] inputs;
    private readonly Input[] fastestFirst;
    private readonly long count;
    private long row = -1;

    /// <param name="typed">The options in the order of the command line. The first changes slowest.</param>
    public OptionRows(IReadOnlyList<(FluidProperty Property, string Text)> typed)
    {
        fastestFirst = [.. typed.Select(option => Input.Parse(option.Property, option.Text)).Reverse()];
        inputs = [.. FluidProperty.All.SelectMany(property => fastestFirst.Where(input => input.Property == property))];
        count = inputs.Aggregate(1L, (product, input) => product * input.Values.Count);
        Given = [.. inputs.Select(input => input.Property)];
    }

    public override IReadOnlyList<FluidProperty> Given { get; }

    public override bool IsSingle => count == 1;

    public override IEnumerable<Diagnostic> Notes => inputs
        .Where(input => input.Text.Contains(',', StringComparison.Ordinal) && input.Values.Count == 1)
        .Select(input => ToolFaults.CommaInNumber(input.Property.Symbol, input.Text, Decimals.Parse(input.Values[0].Digits)));

    public override bool MoveNext()
    {
        row++;
        long rest = row;
        foreach (Input input in fastestFirst)
        {
            (rest, long position) = Math.DivRem(rest, input.Values.Count);
            input.Position = (int)position;
        }

        return row < count;
    }

    public override Result<ParsedValue> Read(int input) => inputs[input].Values[inputs[input].Position];

    public override bool HasUnit(int input) => !ValueSeries.IsBare(inputs[input].Property, inputs[input].Values[0]);

    private sealed record Input(FluidProperty Property, string Text, IReadOnlyList<ParsedValue> Values)
    {
        public int Position { get; set; }

        public static Input Parse(FluidProperty property, string text) =>
            ValueSeries.Parse(property, text).TryGet(out IReadOnlyList<ParsedValue>? values, out Diagnostic? fault)
                ? new Input(property, text, values)
                : throw new UsageException(fault with { Message = $"--{property.Symbol}: {fault.Message}" });
    }
}
