using System.Globalization;

namespace FluidFiles.Cli.Tests;

/// <summary>From a paper to a working file, starting from each format.</summary>
public sealed class NewTests : IDisposable
{
    private const string Table6 = "fixtures/checks/R1243ZF.csv";

    private readonly Shell shell = new();

    public static TheoryData<string> Formats => ["fld", "fld9", "coolprop", "native"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void New_LeftUnfilled_GivesNoNumberAndSaysWhatIsOpen(string format)
    {
        shell.Succeed($"fluidfiles new start --to {format}");
        Result result = shell.Run("fluidfiles eval start --T 300 --p 1bar");
        Assert.Equal((1, ""), (result.Status, result.Output));
        Assert.Contains("still to be filled in", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void New_FilledFromThePaper_MeetsItsCheckValuesInBothFormats(string format)
    {
        Type(format);
        shell.Succeed($"fluidfiles validate typed --check-values {Table6}");
        shell.Succeed("fluidfiles convert typed out.json --normalize");
        shell.Succeed("fluidfiles convert typed out.FLD --normalize");
        shell.Succeed($"fluidfiles validate out.json out.FLD --check-values {Table6} --strict");
        Assert.Empty(FluidFile.Read("out.FLD").Diagnostics);
    }

    [OutsideTheory(Needs.CoolProp)]
    [MemberData(nameof(Formats))]
    public void New_FilledAndConverted_GivesTable6InCoolProp(string format)
    {
        Type(format);
        shell.Succeed("fluidfiles convert typed out.json --normalize");
        AssertCoolPropGivesTable6("out.json");
    }

    [OutsideFact(Needs.CoolProp)]
    public void Manual_FollowedToItsEnd_GivesTable6InCoolProp()
    {
        Page.Follow("docs/paper-to-file.md", shell);
        AssertCoolPropGivesTable6("R1243zf.json");
    }

    public void Dispose() => shell.Dispose();

    private void Type(string format) => shell.Write("typed", Typist.Fill(shell.Succeed($"fluidfiles new - --to {format}"), format));

    private void AssertCoolPropGivesTable6(string file)
    {
        // CoolProp cannot take a density of zero.
        const double Dilute = 1e-9;
        using CoolPropFluid fluid = CoolPropFluid.Load(shell.Read(file));
        string[][] rows = [.. File.ReadLines(Table6).Skip(1).Select(line => line.Split(','))];
        Assert.Equal(6, rows.Length);
        foreach (string[] row in rows)
        {
            double[] inputs = [.. row[..2].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            CoolPropFluid state = fluid.Update("DmolarT_INPUTS", Math.Max(1000 * inputs[1], Dilute), inputs[0]);
            double[] computed = [state["P"] / 1e6, state["Cvmolar"], state["Cpmolar"], state["speed_of_sound"]];
            Assert.All(row[2..].Zip(computed), pair => Close.ToPrintedDigit(pair.First, pair.Second));
        }
    }
}
