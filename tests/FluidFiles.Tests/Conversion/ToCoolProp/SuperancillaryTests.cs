using System.Text.Json.Nodes;
using FluidFiles.Formats.CoolProp;

namespace FluidFiles.Tests.Conversion.ToCoolProp;

public sealed class SuperancillaryTests
{
    private static readonly SaveOptions ToJson = new() { Format = FluidFormat.CoolProp, Normalize = true };
    private static readonly FluidDocument Butane = FluidFile.Load(Repository.Fixture("C4F10.FLD"));

    // Gao et al., Table 1: the normal boiling point and the pressure at the triple point.
    [Fact]
    public void Convert_AnFld_WritesCurvesInTheLayoutThatCoolPropNeeds()
    {
        FluidDocument converted = Files.Convert(Butane, FluidFormat.CoolProp);
        StoredSuperancillary stored = StoredIn(converted);

        Close.Relative(101325, At(stored.Pressure, 271.123), 2e-5);
        Close.ToPrintedDigit("1.0766", At(stored.Pressure, 144));
        Assert.Equal(stored.Liquid.Select(piece => (piece.Low, piece.High)), stored.Vapor.Select(piece => (piece.Low, piece.High)));
        Assert.Equal(stored.Pressure.Skip(1).Select(piece => piece.Low), stored.Pressure.SkipLast(1).Select(piece => piece.High));
        Assert.All(stored.Liquid, piece => Assert.Equal(13, piece.Coefficients.Length));
        JsonNode? meta = JsonNode.Parse(converted.Text)?["EOS"]?[0]?["SUPERANCILLARY"]?["meta"];
        double critical = meta?["Tcrittrue / K"]?.GetValue<double>() ?? double.NaN;
        Close.ToPrintedDigit("386.326", critical);
        Close.Relative(meta?["rhocrittrue / mol/m^3"]?.GetValue<double>() ?? double.NaN, At(stored.Liquid, critical), 1e-12);
    }

    [OutsideFact(Needs.Corpus)]
    public void Convert_ThroughFld_AgreesWithTheMaxwellConditionAt50Digits()
    {
        bool isThorough = Environment.GetEnvironmentVariable("FLUIDFILES_THOROUGH") == "1";
        IEnumerable<IGrouping<string, ReferenceRow>> fluids = Corpus.Reference("coolprop-saturation.csv").GroupBy(row => row.Text("file"));
        Assert.All(fluids.Where((_, i) => isThorough || i % 16 == 0), rows =>
        {
            FluidDocument fld = Files.Convert(FluidFile.Load(Corpus.PathOf($"coolprop-8/{rows.Key}")), FluidFormat.Fld);
            StoredSuperancillary stored = StoredIn(Files.Convert(fld, FluidFormat.CoolProp));
            foreach (ReferenceRow row in rows)
            {
                // The table's last densities, at 0.9999 Tc, hold to no more in doubles.
                double densityTolerance = row == rows.Last() ? 2e-8 : 1e-9;
                Close.Relative(row["p"], At(stored.Pressure, row["T"]), 1e-9, $"p of {row}");
                Close.Relative(row["rhoL"], At(stored.Liquid, row["T"]), densityTolerance, $"rhoL of {row}");
                Close.Relative(row["rhoV"], At(stored.Vapor, row["T"]), densityTolerance, $"rhoV of {row}");
            }
        });
    }

    [OutsideTheory(Needs.CoolProp)]
    [InlineData(300)]
    [InlineData(150)]
    [InlineData(386.316)]
    public void CoolProp_FlashesTheOutputBackToTwoPhases(double temperature)
    {
        State state = Butane.Fluid.CreateEvaluator().AtTemperatureAndQuality(temperature, 0.3);
        using CoolPropFluid loaded = CoolPropFluid.Load(Files.Convert(Butane, FluidFormat.CoolProp).Text);

        Close.Relative(temperature, loaded.Update("HmolarSmolar_INPUTS", state.Enthalpy, state.Entropy)["T"], 1e-6);
        Close.Relative(temperature, loaded.Update("PQ_INPUTS", state.Pressure, 0.3)["T"], 1e-9);
    }

    // The first edit is too slight to show in the stored anchor.
    [Theory]
    [InlineData("0.97089776", "0.97089876")]
    [InlineData("0.97089776", "0.97189776")]
    public void Normalize_AfterAnEditByHand_RenewsTheCurvesWithNoLoss(string typed, string edited)
    {
        string text = Files.Convert(Butane, FluidFormat.CoolProp).Text.Replace(typed, edited, StringComparison.Ordinal);
        FluidDocument stale = Files.Sound(FluidFile.Parse(text));
        double expected = stale.Fluid.CreateEvaluator().SaturationAtTemperature(300).Pressure;

        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(stale, ToJson);

        Assert.True(Math.Abs((At(StoredIn(stale).Pressure, 300) / expected) - 1) > 1e-6);
        Close.Relative(expected, At(StoredIn(Files.Load(bytes)).Pressure, 300), 1e-9);
        Diagnostic note = Assert.Single(report, each => each.Message.Contains("SUPERANCILLARY", StringComparison.Ordinal));
        Assert.Equal("FF3004", note.Code);
    }

    [OutsideFact(Needs.Corpus)]
    public void Normalize_APublishedFile_KeepsItsOwnCurves()
    {
        FluidDocument propane = FluidFile.Load(Corpus.PathOf("coolprop-8/n-Propane.json"));
        Assert.Equal(propane.Fluid.Equations[0].Kept, Files.Convert(propane, FluidFormat.CoolProp).Fluid.Equations[0].Kept);
    }

    [Fact]
    public void Write_WithTheOptionToOmit_LeavesItOutAndNamesTheCost()
    {
        SaveOptions options = new() { Format = FluidFormat.CoolProp, OmitSuperancillary = true, Strict = true };
        Assert.All([Butane, Files.Convert(Butane, FluidFormat.CoolProp)], source =>
        {
            (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(source, options);
            Assert.DoesNotContain("SUPERANCILLARY", Files.Text(bytes), StringComparison.Ordinal);
            Assert.Contains("(h, s)", Assert.Single(report, note => note.Code == "FF3011").Message, StringComparison.Ordinal);
        });
    }

    private static StoredSuperancillary StoredIn(FluidDocument document) => Assert.IsType<StoredSuperancillary>(
        StoredSuperancillary.Parse(Assert.Single(document.Fluid.Equations[0].Kept, each => each.IsSuperancillary).Text));

    private static double At(IReadOnlyList<SaturationExpansion> curve, double temperature) =>
        curve.First(piece => temperature >= piece.Low && temperature <= piece.High).At(temperature);
}
