namespace FluidFiles.TestSupport;

/// <summary>Takes each report of progress at once, where <see cref="Progress{T}"/> would pass it to another thread.</summary>
public sealed class Listener<T>(Action<T> take) : IProgress<T>
{
    public void Report(T value) => take(value);
}
