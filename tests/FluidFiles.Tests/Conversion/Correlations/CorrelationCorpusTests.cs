using FluidFiles.Conversion;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;
using FluidFiles.Tests.Evaluation.Transport;

namespace FluidFiles.Tests.Conversion.Correlations;

public sealed class CorrelationCorpusTests
{
    // A named difference concerns one part of a model, such as its enhancement. A value that moves further than this is a wrong one.
    private const double LargestNamedChange = 0.5;

    private static readonly CorrelatedProperty[] Shared =
        [CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity,
            CorrelatedProperty.SurfaceTension, CorrelatedProperty.MeltingPressure];

    private enum Outcome
    {
        /// <summary>The values are kept, and the report warns of no difference.</summary>
        Kept,

        /// <summary>The values are kept, but the report warns that the other program may differ.</summary>
        KeptWithWarning,

        /// <summary>The report warns of a difference, and a value differs or fails for the reason that the report gives.</summary>
        ChangedAndNamed,

        /// <summary>The source needs a viscosity that cannot be evaluated, and the report warns that this viscosity changes.</summary>
        NamedButNotComparable,

        /// <summary>The report says that the model is left out.</summary>
        LostAndNamed,
    }

    [OutsideFact(Needs.Corpus)]
    public void ToFld_CoolPropCorrelations_KeepTheirValuesOrAreNamed()
    {
        ILookup<(string, CorrelatedProperty), (double, double)> states = Corpus.Reference("coolprop-transport.csv")
            .ToLookup(row => ($"coolprop-8/{row.Text("file")}", TransportCorpus.PropertyOf(row)), row =>
                (row["T"], row.Has("rho") ? row["rho"] : 0));
        List<(CorrelatedProperty, Outcome)> outcomes = [];
        Assert.All(Corpus.Files("coolprop-8"), file =>
        {
            Fluid source = TransportCorpus.Fluid(file);
            (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(source, FluidFormat.Fld);
            FluidDocument written = Files.Load(bytes);
            Assert.DoesNotContain(written.Diagnostics, each => each.Severity != Severity.Info);
            TransportEvaluator after = written.Fluid.CreateTransportEvaluator(TransportCorpus.Options);
            Fluid restated = new CoolPropCorrelationTarget(written.Fluid, []).Convert();
            TransportEvaluator back = restated.CreateTransportEvaluator(TransportCorpus.Options);
            foreach (CorrelatedProperty property in Shared.Where(each => source.Recommended(each) is not null))
            {
                (double, double)[] where = [.. states[(file, property)], .. States(source, property)];
                Outcome outcome = Judge(source, report, property, where, 1e-9, (t, rho) => after.ValueAt(property, t, rho));
                if (outcome == Outcome.Kept || (outcome == Outcome.KeptWithWarning && after.Model(property) is AdditiveViscosity))
                {
                    Assert.Equal(Outcome.Kept, Judge(source, [], property, where, 1e-9, (t, rho) => back.ValueAt(property, t, rho)));
                }

                outcomes.Add((property, outcome));
            }
        });

        AssertDocumented(outcomes);
    }

    [OutsideFact(Needs.Corpus | Needs.CoolProp)]
    public void ToCoolProp_FldCorrelations_GiveOurValuesInCoolPropOrAreNamed()
    {
        List<(CorrelatedProperty, Outcome)> outcomes = [];
        Assert.All(
            Corpus.Files("fld").Where(file => TransportCorpus.Fluid(file).Correlations.Any(each => Shared.Contains(each.Property))), file =>
        {
            Fluid source = TransportCorpus.Fluid(file);
            (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(source, FluidFormat.CoolProp);
            using CoolPropFluid theirs = CoolPropFluid.Load(Files.Text(bytes));
            Fluid written = Files.Load(bytes).Fluid;
            TransportEvaluator reread = written.CreateTransportEvaluator(TransportCorpus.Options);
            foreach (CorrelatedProperty property in Shared.Where(each => source.Recommended(each) is not null))
            {
                // CoolProp's C interface has no call for the melting line.
                double Theirs(double t, double rho) => property switch
                {
                    CorrelatedProperty.Viscosity => theirs.Homogeneous(t, rho)["viscosity"],
                    CorrelatedProperty.ThermalConductivity => theirs.Homogeneous(t, rho)["conductivity"],
                    CorrelatedProperty.SurfaceTension => theirs.AtTemperatureAndQuality(t, 0)["surface_tension"],
                    _ => reread.MeltingPressure(t),
                };

                outcomes.Add((property, Judge(source, report, property, States(source, property), 1e-5, Theirs)));

                // Whatever the report says, CoolProp and we must read the written file alike, alternatives that moved up included.
                if (written.CanEvaluate(property)
                    && (property != CorrelatedProperty.ThermalConductivity || written.CanEvaluate(CorrelatedProperty.Viscosity)))
                {
                    Assert.Equal(Outcome.Kept, Judge(written, [], property, States(source, property), 1e-5, Theirs));
                }
            }
        });

        AssertDocumented(outcomes);
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("fld", FluidFormat.Fld)]
    [InlineData("coolprop-8", FluidFormat.CoolProp)]
    [InlineData("coolprop-5", FluidFormat.CoolProp)]
    public void Normalize_SameFormat_KeepsEveryCorrelationAndReportsNone(string folder, FluidFormat format) => Assert.All(
        Corpus.Files(folder).Select(TransportCorpus.Fluid).Where(fluid => Covered(fluid).Count > 0),
        source =>
        {
            (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(source, format);
            Assert.Equal(Covered(source).SelectMany(FieldWalker.Flatten), Covered(Files.Load(bytes).Fluid).SelectMany(FieldWalker.Flatten));
            Assert.Empty(Shared.SelectMany(property => report.About(source, property)));
        });

    private static List<Correlation> Covered(Fluid fluid) =>
        [.. fluid.Correlations.Where(each => each.Property.IsTransportOrBoundary())];

    private static Outcome Judge(
        Fluid source, IEnumerable<Diagnostic> report, CorrelatedProperty property,
            (double T, double Rho)[] states, double tolerance, Func<double, double, double> actual)
    {
        List<Diagnostic> notes = report.About(source, property);
        if (notes.Any(each => each.Code == "FF3002" && each.Message.Contains("is left out:", StringComparison.Ordinal)))
        {
            return Outcome.LostAndNamed;
        }

        TransportEvaluator ours = source.CreateTransportEvaluator(TransportCorpus.Options);
        bool isNamed = notes.Any(each => each.Code == "FF3003");
        bool Warns(string words) => notes.Any(each => each.Code == "FF3003" && each.Message.Contains(words, StringComparison.Ordinal));
        bool warnsOfFailure = Warns("needs the viscosity, which is lost");
        bool sourceMayFail = !source.CanEvaluate(CorrelatedProperty.Viscosity) && (warnsOfFailure || Warns("from the viscosity"));
        bool isComparable = true;
        bool isChanged = false;
        Assert.NotEmpty(states);
        foreach ((double t, double rho) in states)
        {
            string where = $"{property} at {t} K, {rho} mol/m³";
            if (Evaluate(() => ours.ValueAt(property, t, rho), sourceMayFail) is not { } expected)
            {
                isComparable = false;
                continue;
            }

            if (Evaluate(() => actual(t, rho), warnsOfFailure) is not { } found)
            {
                isChanged = true;
                continue;
            }

            Close.Relative(expected, found, isNamed ? LargestNamedChange : tolerance, where);
            isChanged |= Math.Abs(found - expected) > tolerance * Math.Abs(expected);
        }

        if (!isComparable)
        {
            return Outcome.NamedButNotComparable;
        }

        if (isChanged)
        {
            return Outcome.ChangedAndNamed;
        }

        return isNamed ? Outcome.KeptWithWarning : Outcome.Kept;
    }

    // Neither program can give a critical enhancement without a viscosity. That gives null, and any other failure fails the test.
    private static double? Evaluate(Func<double> evaluate, bool mayLackViscosity)
    {
        try
        {
            return evaluate();
        }
        catch (Exception failure) when (mayLackViscosity && failure is EvaluationException or CoolPropException
            && failure.Message.Contains("viscosity", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }
    }

    // Liquid, vapour, and the critical region just above Tc, where the enhancement is largest.
    private static (double T, double Rho)[] States(Fluid fluid, CorrelatedProperty property)
    {
        CriticalConstants critical = CriticalConstants.Stated(fluid);
        double coldest = Math.Max(0.7 * critical.Temperature, 1.02 * fluid.Stated.TripleLiquid?.Temperature ?? 0);
        if (property == CorrelatedProperty.MeltingPressure)
        {
            return [.. MeltingLine.Of(fluid)?.Pieces.Take(4)
                .SelectMany(piece => new[] { (double.Lerp(piece.Start, piece.End, 0.01), 0.0), (piece.End, 0.0) }) ?? []];
        }

        double liquid = (fluid.Recommended(CorrelatedProperty.SaturatedLiquidDensity) as Ancillary)?.At(coldest)
            ?? fluid.CreateEvaluator().SaturationAtTemperature(coldest).LiquidDensity;
        return property == CorrelatedProperty.SurfaceTension
            ? [(coldest, 0), (0.95 * critical.Temperature, 0)]
            :
            [
                (coldest, 1.01 * liquid), (0.95 * critical.Temperature, 0.2 * critical.Density),
                (1.02 * critical.Temperature, 0.9 * critical.Density),
                (1.1 * critical.Temperature, 1.8 * critical.Density),
            ];
    }

    private static void AssertDocumented(List<(CorrelatedProperty Property, Outcome Outcome)> outcomes)
    {
        string table = string.Join('\n', Shared.Select(property =>
            $"| {property.Noun()} | {outcomes.Count(each => each.Property == property)} | "
            + $"{string.Join(" | ", Enum.GetValues<Outcome>().Select(outcome => outcomes.Count(each => each == (property, outcome))))} |"));
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "transport-conversion.md")).ReplaceLineEndings("\n");
        Assert.True(page.Contains(table, StringComparison.Ordinal), $"docs/transport-conversion.md should have these counts:\n{table}");
    }
}
