using System.Text.Json.Nodes;
using FluidFiles.Formats.Native;
using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.Native;

/// <summary>Files as the first release read them. If one of these tests fails, mend the reader: users have such files.</summary>
public class NativeVersion1Tests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "FluidFiles.Tests", "Formats", "Native", "Version1");

    public static TheoryData<string> Samples => [.. Directory.EnumerateFiles(Folder).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Samples))]
    public void Load_Sample_GivesNoDiagnostic(string name) => Assert.Empty(FluidFile.Load(Path.Combine(Folder, name)).Diagnostics);

    [Fact]
    public void Load_EveryKind_KeepsEveryValue()
    {
        string path = Path.Combine(Folder, "every-kind.fluid.json");

        Dictionary<string, string> written = Leaves(JsonNode.Parse(NativeWriter.Write(FluidFile.Load(path).Fluid))).ToDictionary();

        Assert.All(Leaves(JsonNode.Parse(File.ReadAllText(path))), leaf => Assert.Equal(leaf.Value, written.GetValueOrDefault(leaf.Path)));
    }

    // Fang (1964), Table VII: 100 °C and 10 atm.
    [Fact]
    public void Load_DeclaredUnits_GiveThePapersState()
    {
        State state =
            FluidFile.Load(Path.Combine(Folder, "declared-units.fluid.json")).Fluid.CreateEvaluator().Homogeneous(373.16, 1000 / 2.74634);

        Close.Relative(10 * 101325, state.Pressure, 1e-4);
        Assert.Equal(6348.0586, state.Enthalpy / 4.184, tolerance: 1);
    }

    [Theory]
    [InlineData("pressure", "Pa=1 | kPa=1e3 | MPa=1e6 | bar=1e5 | atm=101325")]
    [InlineData("density", "mol/m3=1 | mol/dm3=1e3 | mol/L=1e3 | kmol/m3=1e3 | mol/cm3=1e6 | kg/m3=4 | g/cm3=4e3")]
    [InlineData("volume", "m3/mol=1 | dm3/mol=1e-3 | L/mol=1e-3 | m3/kmol=1e-3 | cm3/mol=1e-6 | m3/kg=0.25 | cm3/g=0.25e-3")]
    [InlineData("molarMass", "kg/mol=1 | g/mol=1e-3 | kg/kmol=1e-3")]
    [InlineData("energy", "J/mol=1 | kJ/mol=1e3 | cal/mol=4.184 | J/kg=0.25 | kJ/kg=250")]
    [InlineData("entropy", "J/(mol K)=1 | cal/(mol K)=4.184 | J/(kg K)=0.25 | kJ/(kg K)=250 | L atm/(mol K)=101.325 | L bar/(mol K)=100")]
    [InlineData("length", "m=1 | nm=1e-9 | angstrom=1e-10")]
    public void SizeOf_EachUnitAtAQuarterKilogramPerMole_IsItsDefinition(string key, string units) =>
        Assert.All(units.Split(" | ").Select(pair => pair.Split('=')), pair =>
        {
            UnitScope scope = new("", [NativeUnit.All.Single(unit => unit.Key == key && unit.Name == pair[0])], null);
            scope.Note("stated.molarMass", 0.25);

            Assert.Equal(Decimals.Parse(pair[1]), scope.SizeOf(Enum.Parse<Quantity>(key, ignoreCase: true))?.ToDouble());
        });

    private static IEnumerable<(string Path, string Value)> Leaves(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Leaves(member.Value)),
        JsonArray items => items.SelectMany(Leaves),
        _ => node is null ? [] : [(node.GetPath(), node.ToJsonString())],
    };
}
