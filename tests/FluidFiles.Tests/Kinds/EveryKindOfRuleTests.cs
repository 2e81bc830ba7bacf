namespace FluidFiles.Tests.Kinds;

/// <summary>Takes every kind of mixing rule through evaluation and every format. <see cref="EveryKindTests"/> asks for a sample.</summary>
public sealed class EveryKindOfRuleTests
{
    private const double RoundingError = 1e-11;

    private static readonly FluidLibrary Shipped = new([], _ => null);

    private static readonly Mixture Binary = new MixtureLibrary(Shipped).Mix(["R32", "R125"], [0.4, 0.6]);

    internal static IReadOnlyList<MixingRule> Samples { get; } =
        [new KunzWagnerRule(0.98, 1.05, 1.02, 0.97), new LemmonRule(28, -6e-6), new LinearRule(1.03, 0.98)];

    [Fact]
    public void Evaluation_TellsAllRulesApart()
    {
        MixingRule[] rules = [new KunzWagnerRule(1, 1, 1, 1), new LemmonRule(0, 0), .. Samples];

        Assert.Distinct(rules.Select(rule => Pressure(PairWith(rule))));
    }

    [Theory]
    [InlineData(FluidFormat.Fld, "HMX.BNC")]
    [InlineData(FluidFormat.Fld9, "HMX.BNC")]
    [InlineData(FluidFormat.CoolProp, "out/")]
    [InlineData(FluidFormat.Native, "out.fluid.json")]
    public void EveryFormat_KeepsThePressure(FluidFormat format, string name)
    {
        foreach (MixtureData data in Samples.Select(PairWith))
        {
            using ScratchFolder scratch = new();
            MixtureFile.Save(new MixtureDocument(data), scratch.PathOf(name), new MixtureSaveOptions { Format = format, Fluids = Shipped });

            Close.Relative(Pressure(data), Pressure(MixtureFile.Load(scratch.PathOf(name)).Data), RoundingError);
        }
    }

    private static MixtureData PairWith(MixingRule rule)
    {
        ComponentId[] ids = [.. Binary.Components.Select(fluid => ComponentId.Of(fluid.Identity))];
        return new MixtureData { Pairs = [new BinaryPair { First = ids[0], Second = ids[1], Rules = [rule] }] };
    }

    private static double Pressure(MixtureData pairs) =>
        (Binary with { Pairs = pairs }).CreateEvaluator().Homogeneous(400, 5000).Overall.Pressure;
}
