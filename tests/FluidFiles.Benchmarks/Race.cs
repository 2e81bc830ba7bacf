using System.Diagnostics;

namespace FluidFiles.Benchmarks;

/// <summary>Two ways to do the same work, which take turns with equal shares of the time. The best round of each counts.</summary>
internal sealed class Race(string name, int states, Func<double> ours, Func<double> theirs)
{
    public string Name => name;

    /// <summary>In ns a state.</summary>
    public double Ours { get; private set; } = double.PositiveInfinity;

    /// <inheritdoc cref="Ours"/>
    public double Theirs { get; private set; } = double.PositiveInfinity;

    public void Run(TimeSpan slice)
    {
        TimeSpan ourShare = TimeSpan.Zero;
        TimeSpan theirShare = TimeSpan.Zero;
        while (ourShare + theirShare < slice || theirShare == TimeSpan.Zero)
        {
            if (ourShare <= theirShare)
            {
                TimeSpan taken = Time(ours);
                ourShare += taken;
                Ours = Math.Min(Ours, taken.TotalNanoseconds / states);
            }
            else
            {
                TimeSpan taken = Time(theirs);
                theirShare += taken;
                Theirs = Math.Min(Theirs, taken.TotalNanoseconds / states);
            }
        }
    }

    public static TimeSpan Time(Func<double> round)
    {
        long start = Stopwatch.GetTimestamp();
        _ = round();
        return Stopwatch.GetElapsedTime(start);
    }
}
