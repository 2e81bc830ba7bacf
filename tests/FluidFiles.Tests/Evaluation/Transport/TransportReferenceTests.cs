using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Tests.Evaluation.Transport;

public sealed partial class TransportReferenceTests
{
    [OutsideFact(Needs.Corpus)]
    public void Evaluator_CoolPropFluids_GivesCoolPropsValuesOrNamesWhatIsBuiltIn()
    {
        List<(string File, CorrelatedProperty Property)> agreed = [];
        Assert.All(Corpus.Reference("coolprop-transport.csv")
            .GroupBy(row => (File: row.Text("file"), Property: TransportCorpus.PropertyOf(row))), rows =>
        {
            (string file, CorrelatedProperty property) = rows.Key;
            TransportEvaluator evaluator = TransportCorpus.Fluid($"coolprop-8/{file}").CreateTransportEvaluator(TransportCorpus.Options);
            double tolerance = evaluator.Model(property) is CorrespondingStates ? 1e-4 : 1e-6;
            try
            {
                foreach (ReferenceRow row in rows)
                {
                    Close.Relative(
                        row["value"], evaluator.ValueAt(property, row["T"], row.Has("rho") ? row["rho"] : 0), tolerance, row.ToString());
                }

                agreed.Add(rows.Key);
            }
            catch (EvaluationException error)
            {
                Assert.Contains("built into CoolProp as '", error.Message, StringComparison.Ordinal);
            }
        });

        Assert.Equal(108, agreed.Count(each => each.Property == CorrelatedProperty.SurfaceTension));
        agreed.RemoveAll(each => each.Property == CorrelatedProperty.SurfaceTension);
        Assert.Equal(86, agreed.Count(each => each.File is "Water.json" or "CarbonDioxide.json" || !HasBuiltInPart(each.File)));
        Assert.Equal(98, agreed.Count);
    }

    [OutsideFact(Needs.Corpus)]
    public void Evaluator_FldFiles_GivesThePublishedCheckValues() => Assert.All(Corpus.Reference("fld-transport.csv"), row =>
    {
        Fluid fluid = TransportCorpus.Fluid($"fld/{row.Text("file")}");
        State state = fluid.CreateEvaluator().Homogeneous(row["T"], row["rho"]);
        string? viscosity = ViscosityInNote().Match(row.Text("note")) is { Success: true } match ? match.Groups[1].Value : null;
        double actual = TransportCorpus.PropertyOf(row) == CorrelatedProperty.Viscosity
            ? fluid.CreateTransportEvaluator(new() { ViscosityModel = row.Text("model") }).Viscosity(state)
            : fluid.CreateTransportEvaluator(new() { ViscosityModel = viscosity, ConductivityModel = row.Text("model") })
                .ThermalConductivity(state);
        Close.Relative(row["value"], actual, row["rel_tol"], row.ToString());
    });

    private static bool HasBuiltInPart(string file) =>
        File.ReadAllText(Corpus.PathOf($"coolprop-8/{file}")).Contains("\"hardcoded\"", StringComparison.Ordinal);

    [GeneratedRegex(@"evaluated with (VS\d)")]
    private static partial Regex ViscosityInNote();
}
