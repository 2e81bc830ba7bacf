using Xunit.Abstractions;

namespace FluidFiles.Tests.Evaluation;

/// <summary>States lead back from every pair of inputs. <c>FLUIDFILES_THOROUGH=1</c> takes 10,000 of them for each fluid.</summary>
public class RoundTripTests(ITestOutputHelper output)
{
    private const int ThoroughCount = 10_000;

    private static readonly bool IsThorough = Environment.GetEnvironmentVariable("FLUIDFILES_THOROUGH") == "1";

    [Theory]
    [InlineData("C4F10.FLD")]
    [InlineData("C5F12.FLD")]
    [InlineData("C6F14.FLD")]
    [InlineData("R1243ZF.FLD")]
    public void At_ShippedFluid_LeadsBack(string file) => Sweep([(file, Fluids.Shipped(file))], 200);

    [OutsideTheory(Needs.Corpus)]
    [InlineData("coolprop-8")]
    [InlineData("coolprop-5")]
    [InlineData("converted")]
    [InlineData("fld")]
    public void At_CorpusFluid_LeadsBack(string folder) => Sweep(
        Corpus.Files(folder).Select(file => (file, Fluid: Fluids.Load(Corpus.PathOf(file))))
            .Where(each => each.Fluid.Equations is [{ IsPseudoPure: false }, ..]),
        100);

    [OutsideTheory(Needs.Corpus)]
    [InlineData("Air.json")]
    [InlineData("R404A.json")]
    [InlineData("R407C.json")]
    [InlineData("R410A.json")]
    [InlineData("R507A.json")]
    [InlineData("SES36.json")]
    public void At_PseudoPureFluid_LeadsBack(string file) => Sweep([(file, Fluids.CoolProp(file))], 300, leastReturned: 0.94);

    private void Sweep(IEnumerable<(string Name, Fluid Fluid)> fluids, int quickCount, double leastReturned = 0.96)
    {
        Dictionary<Verdict, int> counts = [];
        List<string> faults = [];
        foreach ((string name, Fluid fluid) in fluids)
        {
            Evaluator evaluator = fluid.CreateEvaluator();
            int count = IsThorough ? ThoroughCount : quickCount;
            IEnumerable<State> states = evaluator.Equation.IsPseudoPure
                ? new BlendSampler(evaluator, seed: 1).Take(count)
                : new StateSampler(evaluator, seed: 1).Take(count);
            foreach (State state in states)
            {
                foreach ((InputPair pair, Verdict verdict, string detail) in RoundTrip.FromEachPair(evaluator, state))
                {
                    counts[verdict] = counts.GetValueOrDefault(verdict) + 1;
                    if (verdict is Verdict.Failed or Verdict.WrongRoot)
                    {
                        faults.Add($"{name}, {pair}: {verdict}: {detail}");
                    }
                }
            }
        }

        output.WriteLine(string.Join(", ", counts));
        Assert.True(faults.Count == 0, $"{faults.Count} faults:\n{string.Join('\n', faults.Take(20))}");

        // A solver could pass by calling everything ambiguous. (T, p) is so in the quarter of a pure fluid's states that have two
        // phases, and in the half of those of a blend without glide.
        Assert.InRange(counts[Verdict.Returned], leastReturned * counts.Values.Sum(), int.MaxValue);
    }
}
