using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;

namespace FluidFiles.Cli.States;

/// <summary>A cursor over the inputs of the rows to be computed.</summary>
internal abstract class InputRows : IDisposable
{
    /// <summary>The properties that each row gives, in the order of <see cref="FluidProperty.All"/>.</summary>
    public abstract IReadOnlyList<FluidProperty> Given { get; }

    /// <summary>Whether the command line gives exactly one row.</summary>
    public virtual bool IsSingle => false;

    /// <summary>What the user should know about how the inputs were read.</summary>
    public virtual IEnumerable<Diagnostic> Notes => [];

    public abstract bool MoveNext();

    /// <summary>One input of the current row.</summary>
    public abstract Result<ParsedValue> Read(int input);

    /// <summary>Places a diagnostic at the current row, if the rows are in a file.</summary>
    public virtual Diagnostic Place(Diagnostic diagnostic) => diagnostic;

    /// <summary>Whether an input was given with a unit.</summary>
    public abstract bool HasUnit(int input);

    /// <summary>A note on each input that has no unit, and so is read in another unit than the results have.</summary>
    public IEnumerable<Diagnostic> BareInputs(OutputUnits units) => Given
        .Where((property, input) => !HasUnit(input) && !units.Of(property).IsSameAs(property.MolarUnit))
        .Select(property => ToolFaults.BareIsMolar(property.Symbol, property.SIUnit, units.Of(property).Text));

    public virtual void Dispose()
    {
    }
}
