using System.Text;
using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.Native;

public class NativeEditingTests
{
    [Fact]
    public void Write_UneditedDocument_GivesItsBytes()
    {
        FluidDocument document = Load("C3F8-martin-hou");

        Assert.Equal(File.ReadAllText(Repository.Fixture("C3F8-martin-hou.fluid.json")), Written(document));
    }

    [Theory]
    [InlineData("C3F8-martin-hou", "equations[0].A2", -1.5198750, "\"A2\": -15,")]
    [InlineData("R1216-span-wagner", "equations[0].terms[1].n", -2.7, """{"kind": "power", "n": -2.7, "t": 1.25, "d": 1},""")]
    [InlineData("R1216-span-wagner", "equations[0].terms[1].l", 2, """{"kind": "power", "n": -2.69766, "t": 1.25, "d": 1, "l": 2},""")]
    [InlineData("F4H5-tait", "correlations[0].B[0]", 321e6, "\"B\": [321, -1.32734, 1.43613e-3],")]
    public void Write_OneNumberEdited_ChangesOneLineInTheFilesUnits(string name, string path, double value, string line)
    {
        FluidDocument document = Load(name);

        string edited = Written(document.WithFluid(FieldWalker.WithNumber(document.Fluid, path, value)));

        Assert.Equal(line, Assert.Single(edited.Split('\n').Except(Written(document).Split('\n'))).Trim());
    }

    [Theory]
    [InlineData("C3F8-bwr")]
    [InlineData("R1216-peng-robinson")]
    [InlineData("F4H5-tait")]
    public void Write_AnyNumberEdited_ReadsBackAsEdited(string name)
    {
        FluidDocument document = Load(name);

        Assert.All(FieldWalker.Flatten(document.Fluid).Where(field => field.Value is double), field =>
        {
            Fluid edited = FieldWalker.WithNumber(document.Fluid, field.Path, ((double)field.Value * 1.01) + 1e-30);
            Assert.Equal(edited, FluidFile.Parse(Written(document.WithFluid(edited))).Document?.Fluid);
        });
    }

    [Fact]
    public void Write_TermAdded_KeepsRemarksAndUnits()
    {
        FluidDocument document = Load("R1216-span-wagner");
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(document.Fluid.Equations[0]);
        Fluid edited = document.Fluid with { Equations = [equation with { Terms = [new PowerTerm(0.01, 1, 4), .. equation.Terms] }] };

        string text = Written(document.WithFluid(edited));

        Assert.Equal(edited, FluidFile.Parse(text).Document?.Fluid);
        Assert.Empty(Written(document).Split('\n').Except(text.Split('\n')));
    }

    [Fact]
    public void Write_CorrelationsWithOwnUnitsReordered_ReadsBackAsEdited()
    {
        FluidDocument document = Load("R1216-frost-kalkwarf");
        Fluid edited = document.Fluid with { Correlations = [.. document.Fluid.Correlations.Reverse()] };

        Assert.Equal(edited, FluidFile.Parse(Written(document.WithFluid(edited))).Document?.Fluid);
    }

    [Fact]
    public void Write_MolarMassOfUnitsByMassRemoved_ReadsBackAsEdited()
    {
        FluidDocument document = Load("F4H5-tait");
        Fluid edited = document.Fluid with { Stated = new() };

        Assert.Equal(edited, FluidFile.Parse(Written(document.WithFluid(edited))).Document?.Fluid);
    }

    private static FluidDocument Load(string name) => FluidFile.Load(Repository.Fixture($"{name}.fluid.json"));

    private static string Written(FluidDocument document)
    {
        using MemoryStream stream = new();
        FluidFile.Write(document, stream, new SaveOptions { Format = FluidFormat.Native });
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
