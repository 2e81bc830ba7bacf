using System.Text;

namespace FluidFiles.Validation.Tests.Fits;

/// <summary>What the tests of fits share.</summary>
internal static class FitSupport
{
    public static Fluid Constants(double molarMass, double criticalTemperature, double criticalDensity) => new()
    {
        Identity = new FluidIdentity { Name = "new" },
        Stated = new StatedValues
        {
            MolarMass = molarMass,
            Critical = new StatedState { Temperature = criticalTemperature, Density = criticalDensity },
        },
    };

    public static Fluid Published(string name) => FluidFile.Load(Corpus.PathOf($"coolprop-8/{name}.json")).Fluid;

    public static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    public static FluidFit ToText(Fluid start, string table, FitOptions? options = null) =>
        FluidFit.Of(start, [(StreamOf(table), "data.csv")], options);

    /// <summary>The error with which a fit ends.</summary>
    public static Diagnostic Refusal(Func<FluidFit> fit) =>
        Assert.Throws<FluidFileException>(fit).Diagnostics.First(each => each.Severity == Severity.Error);

    /// <summary>Writes a fluid, and demands what <c>validate --strict</c> demands of the file.</summary>
    public static void AssertSound(Fluid fluid, FluidFormat format)
    {
        using MemoryStream file = new();
        FluidFile.Write(fluid, file, new SaveOptions { Format = format });
        file.Position = 0;
        Assert.DoesNotContain(FluidValidator.Validate(file, "fitted"), each => each.Severity != Severity.Info);
    }

    public static double Number(this Fluid fluid, string path) => Assert.NotNull(fluid.FindValue(path)?.Number);
}
