using FluidFiles.Fitting;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>Reads the measurements of one fluid from a table or a ThermoML file, whichever the content shows it to be.</summary>
internal static class MeasurementFile
{
    // Enough for a byte-order mark and any likely white space before the first tag.
    private const int StartLength = 1024;
    private const int BufferSize = 64 * 1024;

    /// <summary>The measurements, as they are read. A fault that spoils one row goes to the log.</summary>
    /// <exception cref="FluidFileException">A fault spoils the whole file.</exception>
    public static IEnumerable<Observation> Read(Stream stream, string name, Fluid fluid, ComparisonOptions options, DiagnosticLog log)
    {
        using MemoryStream? copy = stream.CanSeek ? null : Copy(stream, options.Cancellation);
        stream = copy ?? stream;
        double? molarMass = fluid.Equations.ElementAtOrDefault(options.Equation)?.MolarMass ?? fluid.Stated.MolarMass;
        if (IsXml(stream))
        {
            ThermoMLFile file = ThermoMLFile.Read(stream, name);
            foreach (Observation each in new ThermoMLMeasurements(file, molarMass, options, log).Of(fluid.Identity))
            {
                yield return each;
            }

            yield break;
        }

        using TableReader table = TableReader.Open(stream, name);
        foreach (Observation each in new TableMeasurements(table, molarMass, options, log).Read())
        {
            yield return each;
        }
    }

    private static bool IsXml(Stream stream)
    {
        byte[] start = new byte[StartLength];
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position -= length;

        // In every encoding that is read, what precedes the first tag is a byte-order mark, zeros or white space.
        ReadOnlySpan<byte> padding = [0xEF, 0xBB, 0xBF, 0xFE, 0xFF, 0, 9, 10, 13, 32];
        return start.AsSpan(0, length).TrimStart(padding) is [(byte)'<', ..];
    }

    private static MemoryStream Copy(Stream stream, CancellationToken cancellation)
    {
        MemoryStream copy = new();
        byte[] buffer = new byte[BufferSize];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            cancellation.ThrowIfCancellationRequested();
            copy.Write(buffer, 0, count);
        }

        copy.Position = 0;
        return copy;
    }
}
