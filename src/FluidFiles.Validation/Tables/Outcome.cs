using System.Diagnostics.CodeAnalysis;

namespace FluidFiles.Validation.Tables;

/// <summary>A value, or the reason why there is none.</summary>
internal readonly struct Outcome<T> where T : notnull
{
    private readonly T? value;
    private readonly Diagnostic? fault;

    private Outcome(T? value, Diagnostic? fault) => (this.value, this.fault) = (value, fault);

    public static implicit operator Outcome<T>(T value) => new(value, null);

    public static implicit operator Outcome<T>(Diagnostic fault) => new(default, fault);

    public bool TryGet([NotNullWhen(true)] out T? result, [NotNullWhen(false)] out Diagnostic? cause)
    {
        (result, cause) = (value, fault);
        return cause is null;
    }

    /// <exception cref="FluidFileException">There is no value.</exception>
    public T OrThrow() => TryGet(out T? result, out Diagnostic? cause) ? result : throw new FluidFileException([cause]);
}
