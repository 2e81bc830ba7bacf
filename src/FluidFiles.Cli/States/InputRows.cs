using FluidFiles.Diagnostics;
using FluidFiles.Units;

namespace FluidFiles.Cli.States;

/// <summary>A cursor over the inputs of the rows to be computed.</summary>
internal abstract class InputRows : IDisposable
{
    /// <summary>The properties that each row gives, in the order of <see cref="FluidProperty.All"/>.</summary>
    public abstract IReadOnlyList<FluidProperty> Given { get; }

    public abstract bool MoveNext();

    /// <summary>One input of the current row.</summary>
    public abstract Result<ParsedValue> Read(int input);

    /// <summary>Places a diagnostic at the current row, if the rows are in a file.</summary>
    public virtual Diagnostic Place(Diagnostic diagnostic) => diagnostic;

    /// <summary>A note on each input that is molar only because it has no unit, for someone who thinks in kilograms.</summary>
    public IEnumerable<Diagnostic> BareMolarInputs() => Given
        .Where((name, input) => name.MassUnit.MolarMassPower != 0 && !HasUnit(input))
        .Select(name => ToolFaults.BareIsMolar(name.Symbol, name.SIUnit, name.MassUnit.Text));

    public virtual void Dispose()
    {
    }

    protected abstract bool HasUnit(int input);
}
