using System.Diagnostics.CodeAnalysis;

namespace FluidFiles.Diagnostics;

/// <summary>A value, or the reason why there is none.</summary>
internal readonly struct Result<T> where T : notnull
{
    private readonly T? value;
    private readonly Diagnostic? fault;

    private Result(T? value, Diagnostic? fault)
    {
        this.value = value;
        this.fault = fault;
    }

    public static implicit operator Result<T>(T value) => new(value, null);

    public static implicit operator Result<T>(Diagnostic fault) => new(default, fault);

    public bool TryGet([NotNullWhen(true)] out T? result, [NotNullWhen(false)] out Diagnostic? cause)
    {
        result = value;
        cause = fault;
        return cause is null;
    }

    /// <exception cref="FluidFileException">There is no value.</exception>
    public T OrThrow() => TryGet(out T? result, out Diagnostic? cause) ? result : throw new FluidFileException([cause]);
}
