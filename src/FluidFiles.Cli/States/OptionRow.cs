using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>The one row that options such as <c>--T 25C</c> give.</summary>
internal sealed class OptionRow(IReadOnlyList<(PropertyName Name, string Text)> typed) : InputRows
{
    private readonly Reading[] readings = [.. typed.Select(option => Parse(option.Name, option.Text))];
    private int moves;

    public override IReadOnlyList<PropertyName> Given { get; } = [.. typed.Select(option => option.Name)];

    public override bool MoveNext() => moves++ == 0;

    public override Outcome<Reading> Read(int input) => readings[input];

    protected override bool HasUnit(int input) =>
        typed[input].Text.Contains("mol", StringComparison.OrdinalIgnoreCase) || readings[input].Unit.MolarMassPower != 0;

    private static Reading Parse(PropertyName name, string text) =>
        Reading.Parse(text, name, name.MolarUnit).TryGet(out Reading reading, out Diagnostic? fault)
            ? reading
            : throw new UsageException(fault with { Message = $"--{name.Symbol}: {fault.Message}" });
}
