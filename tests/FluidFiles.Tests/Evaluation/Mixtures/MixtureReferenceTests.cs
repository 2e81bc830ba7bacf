using System.Globalization;
using Xunit.Abstractions;

namespace FluidFiles.Tests.Evaluation.Mixtures;

/// <summary>The model and its solvers against CoolProp's states, points solved at 50 digits, and published check values.</summary>
public sealed class MixtureReferenceTests(ITestOutputHelper output)
{
    private const double StateTolerance = 1e-9;
    private const double EquilibriumTolerance = 1e-8;

    // In J/(mol K). The table scales two logarithms by R_i/R, which is inconsistent with its pressure.
    private const double EntropyTolerance = 1e-3;

    // The temperature of the one state that is not stable, in K.
    private const double Metastable = 266.22;

    [OutsideFact(Needs.Corpus)]
    public void Homogeneous_ReferenceStates_Agree()
    {
        IReadOnlyList<ReferenceRow> rows = Corpus.Reference("mixture-states.csv");
        foreach ((MixtureEvaluator evaluator, ReferenceRow row) in WithEvaluators(rows))
        {
            MixtureState state = evaluator.Homogeneous(row["T"], row["rho"]);

            Close.Relative(row["p"], state.Pressure, StateTolerance, $"p of {row}");
            Close.Relative(row["h"], state.Enthalpy, StateTolerance, $"h of {row}", scale: 8.314 * row["T"]);
            Assert.Equal(row["s"], state.Entropy, EntropyTolerance);
            Close.Relative(row["cv"], state.Overall.IsochoricHeatCapacity, StateTolerance, $"cv of {row}");
            Close.Relative(row["cp"], state.Overall.IsobaricHeatCapacity, StateTolerance, $"cp of {row}");
            Close.Relative(row["w"], state.Overall.SpeedOfSound, StateTolerance, $"w of {row}");
            AssertAll(row.Text("phi"), state.FugacityCoefficients, StateTolerance, $"phi of {row}");
        }

        Assert.Equal(400, rows.Count);
    }

    [OutsideFact(Needs.Corpus)]
    public void At_ReferenceStates_AreTheStableStates()
    {
        IEnumerable<ReferenceRow> rows = Corpus.Reference("mixture-states.csv").Where(row => row["T"] != Metastable);
        foreach ((MixtureEvaluator evaluator, ReferenceRow row) in WithEvaluators(rows))
        {
            Close.Relative(row["p"], evaluator.At(InputPair.TemperatureDensity, row["T"], row["rho"]).Pressure, StateTolerance, $"{row}");
            Close.Relative(row["rho"], evaluator.At(InputPair.TemperaturePressure, row["T"], row["p"]).Density, StateTolerance, $"{row}");
            Close.Relative(row["T"], evaluator.At(InputPair.PressureEnthalpy, row["p"], row["h"]).Temperature, StateTolerance, $"{row}");
        }
    }

    /// <summary>
    /// By the fugacities of CoolProp 8.0.0, a liquid with 81.5 % of water, and with heptane and nonane, lies 0.0406 RT below the tangent
    /// plane of this gas of 21 components. Successive substitution finds it only if it is damped.
    /// </summary>
    [OutsideFact(Needs.Corpus)]
    public void At_ReferenceStateThatIsMetastable_SplitsOffAWateryLiquid()
    {
        IEnumerable<ReferenceRow> rows = Corpus.Reference("mixture-states.csv").Where(each => each["T"] == Metastable);
        Assert.NotEmpty(rows);
        foreach ((MixtureEvaluator evaluator, ReferenceRow row) in WithEvaluators(rows))
        {
            MixtureState state = evaluator.At(InputPair.TemperaturePressure, row["T"], row["p"]);

            Assert.Equal(Phase.TwoPhase, state.Phase);
            Assert.Equal(0.815, state.Liquid.MoleFractions[Array.IndexOf(row.Text("components").Split('&'), "Water")], 0.01);
        }
    }

    [OutsideFact(Needs.Corpus)]
    public void AllAtQuality_ReferenceBubbleAndDewPoints_Agree()
    {
        IReadOnlyList<ReferenceRow> rows = Corpus.Reference("mixture-vle.csv");
        foreach ((MixtureEvaluator evaluator, ReferenceRow row) in WithEvaluators(rows))
        {
            // Of two dew points, the table has the one at the lower pressure.
            MixtureState point = evaluator.AllAtQuality(InputPair.TemperatureQuality, row["T"], row["Q"])[0];

            Close.Relative(row["p"], point.Pressure, EquilibriumTolerance, $"p of {row}");
            Close.Relative(row["rhoL"], point.Liquid.Density, EquilibriumTolerance, $"rhoL of {row}");
            Close.Relative(row["rhoV"], point.Vapor.Density, EquilibriumTolerance, $"rhoV of {row}");
            AssertAll(row.Text("y"), (row["Q"] == 0 ? point.Vapor : point.Liquid).MoleFractions, EquilibriumTolerance, $"y of {row}");
        }

        Assert.Equal(199, rows.Count);
    }

    [OutsideFact(Needs.Corpus)]
    public void Homogeneous_PublishedCheckValues_Agree()
    {
        const double LimitOfDoubles = 1e-12;
        IReadOnlyList<ReferenceRow> rows = Corpus.Reference("mixture-check-values.csv");
        Dictionary<string, Fluid> gerg = GergFluids();
        foreach (ReferenceRow row in rows)
        {
            MixtureState state = MixtureOf(row, gerg).CreateEvaluator().Homogeneous(row["T"], row["rho"]);
            double value = row.Text("property") switch
            {
                "Tred" => state.Overall.Equation.ReducingTemperature,
                "rhored" => state.Overall.Equation.ReducingDensity,
                string name => state.Overall.Get(FluidProperty.Named(name).StateProperty.GetValueOrDefault()),
            };

            // A row whose R is neither convention's asks only for the pressure, which is proportional to R.
            bool hasOwnConstant = double.TryParse(row.Text("R"), CultureInfo.InvariantCulture, out double gasConstant);
            if (hasOwnConstant && row.Text("fluids") == "coolprop-8")
            {
                value *= gasConstant / state.Overall.Equation.GasConstant;
            }

            output.WriteLine($"{row.Text("property")}: {Math.Abs((value / row["value"]) - 1):E1} of {row["rel_tol"]:E0}");
            Close.Relative(row["value"], value, Math.Max(row["rel_tol"], LimitOfDoubles), $"{row.Text("property")} of {row}");
        }

        Assert.Equal(43, rows.Count);
    }

    private static IEnumerable<(MixtureEvaluator, ReferenceRow)> WithEvaluators(IEnumerable<ReferenceRow> rows) =>
        from system in rows.GroupBy(row => (Components: row.Text("components"), X: row.Text("x")))
        let evaluator = CorpusMixtures.Of(system.Key.Components, system.Key.X).CreateEvaluator()
        from row in system
        select (evaluator, row);

    private static void AssertAll(string expected, IReadOnlyList<double> actual, double tolerance, string what)
    {
        double[] numbers = CorpusMixtures.Numbers(expected);
        Assert.Equal(numbers.Length, actual.Count);
        Assert.All(numbers, (number, i) => Close.Relative(number, actual[i], tolerance, what));
    }

    private static Mixture MixtureOf(ReferenceRow row, Dictionary<string, Fluid> gerg)
    {
        bool isGerg = row.Text("fluids") != "coolprop-8";
        IEnumerable<Fluid> fluids = row.Text("components").Split('&').Select(name => isGerg ? gerg[name] : CorpusMixtures.Fluid(name));
        Mixture mixture = new MixtureLibrary(pairs: CorpusMixtures.Nist).Mix(fluids, CorpusMixtures.Numbers(row.Text("x")));
        return isGerg ? mixture with { Pairs = GergPairs(mixture.Pairs) } : mixture;
    }

    // NIST's file does not mark the row of GERG-2008 for helium with argon, which has no fitted parameters.
    private static MixtureData GergPairs(MixtureData nist)
    {
        BinaryPair heliumArgon = new()
        {
            First = new() { CasNumber = "7440-59-7" },
            Second = new() { CasNumber = "7440-37-1" },
            Rules = [new KunzWagnerRule(1, 1, 1, 1)],
        };
        MixtureData gerg = nist.PreferringGerg2008();
        return gerg with { Pairs = [heliumArgon, .. gerg.Pairs] };
    }

    private static Dictionary<string, Fluid> GergFluids()
    {
        string path = Path.Combine(Corpus.PathOf(".."), "reference", "gerg-2008-fluids.json");
        return Files.Sound(FluidFile.Parse(File.ReadAllText(path))).Fluids.ToDictionary(fluid => fluid.Identity.Name);
    }
}
