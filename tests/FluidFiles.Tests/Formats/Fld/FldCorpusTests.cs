using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.Fld;

public sealed class FldCorpusTests
{
    public static TheoryData<string> All => [.. Corpus.Files("fld")];

    // The two placeholders have no heat capacity, and stand for no fluid.
    public static TheoryData<string> Real => [.. Corpus.Files("fld").Where(file => Load(file).Fluid.Identity.CasNumber != "00-00-0")];

    [OutsideFact(Needs.Corpus)]
    public void Save_AnyUneditedCorpusFile_GivesItsBytesBack()
    {
        Assert.Equal(170, Corpus.Files().Count());
        Assert.All(Corpus.Files(), file => Assert.Equal(File.ReadAllBytes(Corpus.PathOf(file)), Files.Bytes(Load(file))));
    }

    [OutsideFact(Needs.Corpus)]
    public void Read_PublishedFiles_WarnsOnlyOfEthylenesTwoBlocksWithOneCode()
    {
        IEnumerable<Diagnostic> warnings = Corpus
            .Files("fld")
            .SelectMany(file => Load(file).Diagnostics)
            .Where(each => each.Severity > Severity.Info);

        Assert.Equal([("9f4fd827-ethylene.FLD", "FF1009")], warnings.Select(each => (Path.GetFileName(each.File), each.Code)).Distinct());
    }

    [OutsideFact(Needs.Corpus)]
    public void Homogeneous_EveryReferenceEquation_Agrees()
    {
        var equations = Corpus.Reference("fld-states.csv").GroupBy(row => (File: row.Text("file"), Position: (int)row["eos"])).ToList();

        Assert.Equal(60, equations.Count);
        Assert.All(equations, rows =>
        {
            FluidDocument document = Load($"fld/{rows.Key.File}");
            Evaluator evaluator = document.Fluid.CreateEvaluator(document.EquationIndexAt(rows.Key.Position));
            foreach (ReferenceRow row in rows)
            {
                State state = evaluator.Homogeneous(row["T"], row["rho"]);
                Close.Relative(row["p"], state.Pressure, 1e-9, $"p of {row}");
                Close.Relative(row["cv"], state.IsochoricHeatCapacity, 1e-9, $"cv of {row}");
                Close.Relative(row["cp"], state.IsobaricHeatCapacity, 1e-9, $"cp of {row}");
                Close.Relative(row["w"], state.SpeedOfSound, 1e-9, $"w of {row}");
            }
        });
    }

    [OutsideTheory(Needs.Corpus)]
    [MemberData(nameof(Real))]
    public void CreateEvaluator_EachSoundEquation_MeetsTheDeclaredReferenceState(string file)
    {
        Fluid fluid = Load(file).Fluid;
        ReferenceState reference = Assert.IsType<ReferenceState>(fluid.ReferenceState);

        // The reference table leaves out the alternative blocks that contradict their own constants.
        IEnumerable<int> sound = Corpus
            .Reference("fld-states.csv")
            .Where(row => $"fld/{row.Text("file")}" == file)
            .Select(row => (int)row["eos"]);
        foreach (int i in sound.Append(0).Distinct())
        {
            EquationOfState equation = fluid.Equations[i];
            Evaluator evaluator = fluid.CreateEvaluator(i);
            (State state, double enthalpy, double entropy) = (reference.Convention, reference.Datum) switch
            {
                (ReferenceConvention.Nbp, _) => (evaluator.SaturationAtPressure(101325).Liquid, 0, 0),
                (ReferenceConvention.Iir, _) => (
                    evaluator.SaturationAtTemperature(273.15).Liquid,
                    2e5 * equation.MolarMass,
                    1e3 * equation.MolarMass),
                (ReferenceConvention.Oth, { } at) => (
                    evaluator.AtTemperatureAndPressure(at.Temperature, at.Pressure),
                    at.Enthalpy,
                    at.Entropy),
                (ReferenceConvention.Ot0, { } at) => (
                    evaluator.AtTemperatureAndPressure(at.Temperature, 1e-12 * at.Pressure),
                    at.Enthalpy,
                    at.Entropy + (equation.GasConstant * Math.Log(1e12))),
                _ => throw new InvalidOperationException($"No corpus file has {reference}."),
            };
            Close.Relative(enthalpy, state.Enthalpy, 1e-9, $"h of equation {i}", equation.GasConstant * state.Temperature);
            Close.Relative(entropy, state.Entropy, 1e-9, $"s of equation {i}", equation.GasConstant);
        }
    }

    // The translation was fitted to the main equation's saturated liquid at 0.7 Tc.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("487dac96-argon.FLD")]
    [InlineData("b4c706c2-water.FLD")]
    public void Read_PengRobinsonBlock_GivesTheLiquidVolumeItWasFittedTo(string file)
    {
        Fluid fluid = Load($"fld/{file}").Fluid;
        (int index, EquationOfState cubic) = fluid.Equations.Index().Single(each => each.Item.Code == "PRT");
        double temperature = 0.7 * cubic.ReducingTemperature;

        double Liquid(int equation) => fluid.CreateEvaluator(equation).SaturationAtTemperature(temperature).LiquidDensity;

        Close.Relative(Liquid(0), Liquid(index), 9e-5);
    }

    [OutsideTheory(Needs.Corpus)]
    [MemberData(nameof(All))]
    public void Normalize_Twice_ChangesNothingMoreAndKeepsTheStates(string file)
    {
        FluidDocument original = Load(file);
        SaveOptions options = new() { Format = FluidFormat.Fld, Normalize = true };

        byte[] once = Files.Bytes(original, options);
        FluidDocument normalized = Files.Load(once);

        Assert.Equal(Files.Text(once), Files.Text(Files.Bytes(normalized, options)));
        Assert.Equal(Texts(original, areRemarks: false), Texts(normalized, areRemarks: false));
        string remarks = string.Concat(Texts(original, areRemarks: true));
        Assert.StartsWith(remarks, string.Concat(Texts(normalized, areRemarks: true)), StringComparison.Ordinal);
        Assert.All(Enumerable.Range(0, original.Fluid.Equations.Count), i =>
            SameNumbers.Everywhere(original.Fluid, normalized.Fluid, 1e-10, i));

        static IEnumerable<string> Texts(FluidDocument document, bool areRemarks) =>
            document.Fluid.Kept.Where(kept => kept.IsRemarks == areRemarks).Select(kept => kept.Text).Order();
    }

    [OutsideTheory(Needs.Corpus)]
    [MemberData(nameof(All))]
    public void Save_AfterEditingAnyOneNumberOfTheMainEquation_MeansTheEdit(string file)
    {
        FluidDocument document = Load(file);
        Field[] numbers =
        [
            .. FieldWalker
                .Flatten(document.Fluid)
                .Where(field =>
                    field.Value is double and not (0.0 or 1.0) && field.Path.StartsWith("equations[0]", StringComparison.Ordinal)),
        ];
        foreach (Field field in numbers.Where((_, i) => i % 37 == 0))
        {
            Fluid edited = FieldWalker.WithNumber(document.Fluid, field.Path, Decimals.Round(1.01 * (double)field.Value, 9));

            Fluid read = Files.Load(Files.Bytes(document.WithFluid(edited))).Fluid;

            Close.Relative(
                Decimals.Round(1.01 * (double)field.Value, 9),
                (double)FieldWalker.Flatten(read).Single(each => each.Path == field.Path).Value,
                1e-14,
                field.Path);
        }
    }

    private static FluidDocument Load(string file) => FluidFile.Load(Corpus.PathOf(file));
}
