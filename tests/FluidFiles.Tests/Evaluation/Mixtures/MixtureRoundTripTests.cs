using Xunit.Abstractions;

namespace FluidFiles.Tests.Evaluation.Mixtures;

/// <summary>States lead back from every pair of inputs. <c>FLUIDFILES_THOROUGH=1</c> takes 1,000 for each of CoolProp's blends.</summary>
public sealed class MixtureRoundTripTests(ITestOutputHelper output)
{
    private const int Seed = 15;
    private const double FailingShare = 1e-3;

    private static readonly bool IsThorough = Environment.GetEnvironmentVariable("FLUIDFILES_THOROUGH") == "1";

    [Theory]
    [InlineData("R410A.mix")]
    [InlineData("R407C.mix")]
    [InlineData("R454B.mix")]
    [InlineData("R513A.mix")]
    public void At_ShippedBlend_LeadsBackFromEveryPair(string name)
    {
        MixtureRoundTrip trip = new MixtureRoundTrip(new MixtureLibrary().Load(name).CreateEvaluator(), Seed).Run(200);

        Assert.Equal(200, trip.States);
        Assert.Empty(trip.WrongRoots);
        Assert.Empty(trip.Failures);
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("Methane&n-Decane", "0.9&0.1")]
    [InlineData("Methane&Hydrogen", "0.8&0.2")]
    [InlineData("CarbonDioxide&Nitrogen", "0.9&0.1")]
    [InlineData("Water&Ethanol", "0.3&0.7")]
    public void At_WideBoilingOrAzeotropicBinary_LeadsBackFromEveryPair(string components, string fractions)
    {
        MixtureRoundTrip trip = new MixtureRoundTrip(CorpusMixtures.Of(components, fractions).CreateEvaluator(), Seed).Run(40);

        Assert.Equal(40, trip.States);
        Assert.Empty(trip.WrongRoots);
        Assert.Empty(trip.Failures);
    }

    [OutsideFact(Needs.Corpus)]
    public void At_CoolPropsBlends_HaveAnEnvelopeAndLeadBackFromEveryPair()
    {
        int count = IsThorough ? 1000 : 6;
        List<MixtureRoundTrip> trips = [];
        foreach (MixtureEvaluator blend in CorpusMixtures.BlendNames.Select(TryBuild).OfType<MixtureEvaluator>())
        {
            Assert.True(blend.Feed.Envelope.IsClosed, $"The envelope of {blend.Mixture.Name} is open.");
            Assert.Contains(blend.CriticalPoint.Density, blend.Envelope.Curves.SelectMany(curve => curve).Select(point => point.Density));
            MixtureRoundTrip trip = new MixtureRoundTrip(blend, Seed).Run(count);
            trips.Add(trip);
            trip.Failures.ForEach(output.WriteLine);
            trip.WrongRoots.ForEach(output.WriteLine);
        }

        output.WriteLine($"{trips.Sum(trip => trip.Failures.Count)} of {trips.Sum(trip => trip.Flashes)} flashes failed.");
        output.WriteLine($"{trips.Sum(trip => trip.OtherPhases)} draws had other phases.");
        output.WriteLine($"{trips.Count(trip => trip.OtherPhases > 0)} blends had such a draw.");
        Assert.Equal(116, trips.Count);
        Assert.All(trips, trip => Assert.Equal(count, trip.States));
        Assert.Empty(trips.SelectMany(trip => trip.WrongRoots));
        Assert.All(trips, trip => Assert.True(trip.Failures.Count < FailingShare * trip.Flashes, string.Join('\n', trip.Failures)));
    }

    private static MixtureEvaluator? TryBuild(string name)
    {
        try
        {
            return CorpusMixtures.Blend(name).CreateEvaluator();
        }
        catch (EvaluationException lacksPair) when (lacksPair.Diagnostic.Code == "FF7501")
        {
            return null;
        }
        catch (FluidFileException lacksFluid) when (lacksFluid.Message.Contains("R1132a", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }
    }
}
