namespace FluidFiles.Web;

/// <summary>Takes each report at once. <see cref="Progress{T}"/> would keep it until the worker's one thread is free.</summary>
internal sealed class Listener<T>(Action<T> take) : IProgress<T>
{
    public void Report(T value) => take(value);
}
