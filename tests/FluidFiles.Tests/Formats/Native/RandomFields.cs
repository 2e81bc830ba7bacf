using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.Native;

/// <summary>Fills a record of any kind with values that have no meaning, and every way of being awkward to spell.</summary>
internal sealed class RandomFields(Random random) : IFieldMapper
{
    private static readonly string[] Words = ["", "R-152a", "two\nlines\r\n", "\"quoted\" \\", "Köster α 𝛼", "//", "\t\u0001"];

    public T Create<T>() where T : class, IPart<T> => Pick([.. T.Prototypes]).Map(this);

    public double Number(string name, double value, Quantity quantity)
    {
        double size = random.Next(4) == 0 ? random.Next(3) : Math.ScaleB(random.NextDouble(), random.Next(-70, 70));
        return name is "molarMass" or "gasConstant" ? 0.001 + random.NextDouble() : random.Next(2) == 0 ? size : -size;
    }

    public double? OptionalNumber(string name, double? value, Quantity quantity) => Flag(name, false) ? Number(name, 0, quantity) : null;

    public ValueList<double> Numbers(string name, ValueList<double> values, Quantity quantity) => Some(() => Number(name, 0, quantity));

    public string Text(string name, string value) => Pick(Words);

    public string? OptionalText(string name, string? value) => Flag(name, false) ? Pick(Words) : null;

    public ValueList<string> Texts(string name, ValueList<string> values) => Some(() => Pick(Words));

    public bool Flag(string name, bool value) => random.Next(2) == 0;

    public T Choice<T>(string name, T value) where T : struct, Enum => Pick(Enum.GetValues<T>());

    public T Part<T>(string name, T value) where T : class, IPart<T> => Create<T>();

    public T? OptionalPart<T>(string name, T? value) where T : class, IPart<T> => Flag(name, false) ? Create<T>() : null;

    public ValueList<T> Parts<T>(string name, ValueList<T> values) where T : class, IPart<T> => Some(Create<T>);

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    private ValueList<T> Some<T>(Func<T> create) => [.. Enumerable.Range(0, random.Next(4)).Select(_ => create())];
}
