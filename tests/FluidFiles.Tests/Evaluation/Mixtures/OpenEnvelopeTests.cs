namespace FluidFiles.Tests.Evaluation.Mixtures;

/// <summary>States of a quality on curves that reach neither a low pressure nor a critical point, first found from (T, p).</summary>
public sealed class OpenEnvelopeTests
{
    [OutsideTheory(Needs.Corpus)]
    [InlineData("Methane&HydrogenSulfide", "0.5&0.5", 225.74, 11.78e6)]
    [InlineData("Nitrogen&Ethane", "0.6&0.4", 138.56, 5.3983e6)]
    public void At_QualityThatADenseStateHasToo_IsAmbiguous(string components, string fractions, double temperature, double pressure)
    {
        MixtureEvaluator mixture = CorpusMixtures.Of(components, fractions).CreateEvaluator();
        double quality = mixture.At(InputPair.TemperaturePressure, temperature, pressure).Quality;

        Close.Relative(pressure, mixture.AllAtQuality(InputPair.TemperatureQuality, temperature, quality)[^1].Pressure, 1e-7);
        Close.Relative(temperature, mixture.AllAtQuality(InputPair.PressureQuality, pressure, quality)[0].Temperature, 1e-7);
        Assert.False(mixture.TryAt(InputPair.TemperatureQuality, temperature, quality, out _, out Diagnostic? reason));
        Assert.Equal(EvaluationFailure.Ambiguous, reason.GetFailure());
    }

    [OutsideFact(Needs.Corpus)]
    public void AllAtQuality_ThatNoTracedCurveHas_IsFound()
    {
        MixtureEvaluator mixture = CorpusMixtures.Of("CarbonDioxide&Water", "0.5&0.5").CreateEvaluator();
        double quality = mixture.At(InputPair.TemperaturePressure, 314.8, 63.9e6).Quality;

        Close.Relative(63.9e6, mixture.AllAtQuality(InputPair.TemperatureQuality, 314.8, quality)[0].Pressure, 1e-6);
    }

    [OutsideFact(Needs.Corpus)]
    public void At_Quality_IsFlaggedOnlyWhereTheLineMeetsOtherPhases()
    {
        MixtureEvaluator sour = CorpusMixtures.Of("Methane&HydrogenSulfide", "0.5&0.5").CreateEvaluator();
        MixtureEvaluator flue = CorpusMixtures.Of("CarbonDioxide&Nitrogen", "0.9&0.1").CreateEvaluator();

        Assert.Equal("FF7523", sour.At(InputPair.TemperatureQuality, 220, 0.8).Warning?.Code);
        Assert.Null(sour.At(InputPair.PressureQuality, 1e6, 0.8).Warning);
        Assert.Null(flue.At(InputPair.TemperatureQuality, 250, 0).Warning);
    }
}
