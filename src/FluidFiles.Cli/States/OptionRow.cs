using FluidFiles.Diagnostics;
using FluidFiles.Units;

namespace FluidFiles.Cli.States;

/// <summary>The one row that options such as <c>--T 25C</c> give.</summary>
internal sealed class OptionRow(IReadOnlyList<(FluidProperty Name, string Text)> typed) : InputRows
{
    private readonly ParsedValue[] values = [.. typed.Select(option => Parse(option.Name, option.Text))];
    private bool hasMoved;

    public override IReadOnlyList<FluidProperty> Given { get; } = [.. typed.Select(option => option.Name)];

    public override bool MoveNext()
    {
        bool isFirstMove = !hasMoved;
        hasMoved = true;
        return isFirstMove;
    }

    public override Result<ParsedValue> Read(int input) => values[input];

    protected override bool HasUnit(int input) =>
        typed[input].Text.Contains("mol", StringComparison.OrdinalIgnoreCase) || values[input].Unit.MolarMassPower != 0;

    private static ParsedValue Parse(FluidProperty name, string text) =>
        name.ParseValue(text, name.MolarUnit).TryGet(out ParsedValue value, out Diagnostic? fault)
            ? value
            : throw new UsageException(fault with { Message = $"--{name.Symbol}: {fault.Message}" });
}
