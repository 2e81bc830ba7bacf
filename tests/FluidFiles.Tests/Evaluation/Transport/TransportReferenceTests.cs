using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Tests.Evaluation.Transport;

public sealed partial class TransportReferenceTests
{
    [OutsideFact(Needs.Corpus)]
    public void Evaluator_CoolPropFluids_GivesCoolPropsValues()
    {
        List<(string File, CorrelatedProperty Property)> agreed = [];
        Assert.All(Corpus.Reference("coolprop-transport.csv")
            .GroupBy(row => (File: row.Text("file"), Property: TransportCorpus.PropertyOf(row))), rows =>
        {
            (string file, CorrelatedProperty property) = rows.Key;
            TransportEvaluator evaluator = TransportCorpus.Fluid($"coolprop-8/{file}").CreateTransportEvaluator(TransportCorpus.Options);
            double tolerance = evaluator.Model(property) is CorrespondingStates ? 1e-4 : 1e-6;
            foreach (ReferenceRow row in rows)
            {
                Close.Relative(row["value"], evaluator.ValueAt(property, row["T"], row.Has("rho") ? row["rho"] : 0), tolerance, $"{row}");
            }

            agreed.Add(rows.Key);
        });

        Assert.Equal(108, agreed.Count(each => each.Property == CorrelatedProperty.SurfaceTension));
        Assert.Equal(129, agreed.Count(each => each.Property != CorrelatedProperty.SurfaceTension));
    }

    // Half of the states lie within 5 % of the critical temperature, where the enhancements have their branches.
    [OutsideFact(Needs.Corpus | Needs.CoolProp)]
    public void Evaluator_CoolPropFluidsAtRandomStates_AgreesWithCoolProp()
    {
        CorrelatedProperty[] properties = [CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity];
        List<int> compared = [];
        Assert.All(Corpus.Files("coolprop-8").Where(file => properties.Any(TransportCorpus.Fluid(file).CanEvaluate)), file =>
        {
            Fluid fluid = TransportCorpus.Fluid(file);
            TransportEvaluator ours = fluid.CreateTransportEvaluator(TransportCorpus.Options);
            using CoolPropFluid theirs = CoolPropFluid.BuiltIn(fluid.Identity.Name);
            (double T, double Rho)[] states = [.. TransportCorpus.RandomStates(fluid, 60, seed: 1)];
            foreach (CorrelatedProperty property in properties.Where(fluid.CanEvaluate))
            {
                double tolerance = ours.Model(property) is CorrespondingStates ? 1e-4 : 1e-6;
                int count = 0;
                foreach ((double t, double rho) in states)
                {
                    if (theirs.TransportAt(property, t, rho) is { } expected)
                    {
                        Close.Relative(expected, ours.At(property, t, rho), tolerance, $"{property} at {t} K and {rho} mol/m³");
                        count++;
                    }
                }

                compared.Add(count);
            }
        });

        Assert.Equal(129, compared.Count(count => count >= 30));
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

    [GeneratedRegex(@"evaluated with (VS\d)")]
    private static partial Regex ViscosityInNote();
}
