using System.Reflection;
using FluidFiles.Model;

namespace FluidFiles.Tests.Kinds;

/// <summary>
/// Takes every kind of term, equation and correlation through evaluation and through every format. The kinds are found by reflection,
/// so one that is added fails here until it has a sample and is wired.
/// </summary>
public sealed class EveryKindTests
{
    private const double RoundingError = 1e-11;

    // These stand for what was not understood, so they have no values.
    private static readonly Type[] Unknown = [typeof(UnknownEquation), typeof(UnknownCorrelation), typeof(UnknownRule)];

    public static TheoryData<string> Names => [.. KindSamples.All.Select(sample => sample.Name)];

    private static IEnumerable<Type> Families => typeof(Fluid).Assembly.GetTypes().Where(type => type.IsAbstract && IsPart(type));

    [Fact]
    public void EveryKind_IsListedInItsFamily()
    {
        MethodInfo list = typeof(EveryKindTests).GetMethod(nameof(Listed), BindingFlags.NonPublic | BindingFlags.Static)!;

        Assert.Contains(typeof(ResidualTerm), Families);
        Assert.All(Families, family => Assert.Equal(Sorted(KindsOf(family)), list.MakeGenericMethod(family).Invoke(null, null)));
    }

    [Fact]
    public void EveryKind_HasASample()
    {
        IEnumerable<object> sampled = KindSamples.All.Select(each => each.Part).Concat(EveryKindOfRuleTests.Samples);

        Assert.Equal(Sorted(Families.SelectMany(KindsOf).Except(Unknown)), Sorted(sampled.Select(part => part.GetType())));
    }

    // A kind that is skipped, or evaluated as another, does not follow its own numbers.
    [Theory]
    [MemberData(nameof(Names))]
    public void Evaluation_DependsOnEachNumberOfTheKind(string name)
    {
        KindSample sample = Sample(name);
        double[] values = sample.ValuesOf(sample.Fluid);

        Assert.All(values, value => Assert.True(double.IsFinite(value)));
        Assert.Empty(Coefficients(sample)
            .Where(each => sample.ValuesOf(sample.Fluid.WithValue(each.Path, 1.001 * each.Number)).SequenceEqual(values))
            .Select(each => each.Path));
    }

    // This covers the kinds that have no numbers of their own.
    [Fact]
    public void Evaluation_TellsAllKindsApart() =>
        Assert.Empty(KindSamples.All
            .GroupBy(sample => string.Join(' ', sample.ValuesOf(sample.Fluid)), sample => sample.Name)
            .Where(alike => alike.Count() > 1)
            .Select(alike => string.Join(" and ", alike)));

    [Fact]
    public Task EveryFormat_KeepsTheValuesOrNamesTheLoss()
    {
        FluidFormat[] formats = Enum.GetValues<FluidFormat>();
        IEnumerable<string> rows = KindSamples.All.Select(sample => Row(sample.Name, formats.Select(format => Outcome(sample, format))));

        return Verify(string.Join('\n', [Row("", formats.Select(format => $"{format}")), .. rows]));
    }

    private static string Outcome(KindSample sample, FluidFormat format)
    {
        string what = $"{sample.Name} in {format}";
        try
        {
            (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(sample.Fluid, format);
            if (KeepsValues(sample, Files.Load(bytes).Fluid))
            {
                return "same";
            }

            Assert.True(report.Any(each => each.Severity == Severity.Warning && Concerns(each, sample)), $"{what} changed in silence.");
            return "loss";
        }
        catch (FluidFileException refusal)
        {
            Assert.True(refusal.Diagnostics.Any(each => each.Code == "FF3001" && Concerns(each, sample)), $"{what}: {refusal.Message}");
            return "refused";
        }
    }

    private static bool KeepsValues(KindSample sample, Fluid converted)
    {
        double[] expected = sample.ValuesOf(sample.Fluid);
        try
        {
            return expected.Zip(sample.ValuesOf(converted)).All(pair => Math.Abs((pair.Second / pair.First) - 1) <= RoundingError);
        }
        catch (EvaluationException)
        {
            return false;
        }
    }

    // The diagnostic may point at the record, at one that holds it, or at one of its values.
    private static bool Concerns(Diagnostic diagnostic, KindSample sample) =>
        diagnostic.Subject is { Length: > 0 } path
        && (sample.Path.StartsWith(path, StringComparison.Ordinal) || path.StartsWith(sample.Path, StringComparison.Ordinal));

    private static IEnumerable<(string Path, double Number)> Coefficients(KindSample sample)
    {
        string[] unusedKeys = ["range", "stated", .. sample.UnusedKeys];
        foreach (FluidValue value in sample.Fluid.ListValues())
        {
            if (value.Number is { } number and not 0
                && value.Path.StartsWith(sample.Path + ".", StringComparison.Ordinal)
                && !value.Path[sample.Path.Length..].Split('.').Intersect(unusedKeys).Any())
            {
                yield return (value.Path, number);
            }
        }
    }

    private static KindSample Sample(string name) => KindSamples.All.Single(sample => sample.Name == name);

    private static string Row(string name, IEnumerable<string> cells) =>
        $"{name,-32}{string.Concat(cells.Select(cell => $"{cell,-10}"))}".TrimEnd();

    private static bool IsPart(Type type) =>
        type.GetInterfaces().Any(each => each.IsGenericType && each.GetGenericTypeDefinition() == typeof(IPart<>));

    private static IEnumerable<Type> KindsOf(Type family) => family.Assembly.GetTypes().Where(type => type.IsSubclassOf(family));

    private static string[] Listed<T>() where T : class, IPart<T> => Sorted(T.Prototypes.Select(prototype => prototype.GetType()));

    private static string[] Sorted(IEnumerable<Type> types) => [.. types.Select(type => type.Name).Order(StringComparer.Ordinal)];
}
