using FluidFiles.Model;
using static FluidFiles.TestSupport.MixtureSamples;

namespace FluidFiles.Tests.MixtureFiles;

public sealed class MixtureReadingTests
{
    [Fact]
    public void Hmx_Rows_AreReadByTheirCodesWithTheLastInUse()
    {
        MixtureData data = Load(Hmx).Data;

        Assert.Equal(
            [
                new KunzWagnerRule(0.98, 1.05, 1.02, 0.97) { Weight = 0.75, Function = "BGA" },
                new KunzWagnerRule(1.01, 1.02, 1.03, 1.04) { Weight = 1, Function = "KW1", IsGerg2008 = true },
            ],
            data.Pairs[0].Rules);
        Assert.Equal([new AuxiliaryRow("TC1", [2.5, -1.5]), new AuxiliaryRow("TRN", [0.1, 0.2])], data.Pairs[0].Auxiliary);
        Assert.Equal(new LemmonRule(Xi: -0.5, Zeta: -4e-7) { Weight = 1.1, Function = "LJ3" }, Assert.Single(data.Pairs[2].Rules));
        Assert.Equal(MixtureGasConstant.Mean, data.GasConstant);
    }

    [Fact]
    public void Hmx_Terms_HaveTheColumnsAndSignsOfTheirKinds()
    {
        MixtureData data = Load(Hmx).Data;

        Assert.Equal(
            [new KunzWagnerTerm(-0.022, 2.5, 1, Eta: 0.25, Epsilon: 0.5, Beta: 0.75, Gamma: 0.6)],
            data.Functions[1].KunzWagnerTerms);
        Assert.Equal(
            [new PowerTerm(0.033, 0.5, 3, 1), new GaussianTerm(-0.044, 1.25, 1, Eta: 1.3, Beta: 0.7, Gamma: 0.9, Epsilon: 0.31)],
            data.Functions[2].Terms);
        Assert.Equal(data.Functions[2].Terms, Load(CoolPropFunctions).Data.Functions[0].Terms);
    }

    [Fact]
    public void Mix_IsReadInSIUnits()
    {
        Blend blend = Assert.Single(Load(Mix).Data.Blends);

        Assert.Equal(["R32", "R125"], blend.Components.Select(id => id.Name));
        Assert.Equal([0.697614699375863, 0.302385300624137], blend.Fractions);
        Assert.Equal(0.07258541, blend.MolarMass);
        Assert.Equal(new StatedState { Temperature = 344.5, Pressure = 4901e3, Density = 6320 }, blend.Critical);
    }

    [Theory]
    [InlineData("@END\r\n", "", "FF1001", 63)]
    [InlineData("0.98   1.05", "0.98   1.O5", "FF1002", 12)]
    [InlineData("0.98   1.05", "0,98   1.05", "FF0004", 12)]
    [InlineData("-0.5   -0.4d-3", "\u22120.5   -0.4d-3", "FF0003", 22)]
    [InlineData("1.1    1.     1.    0.", "1.1", "FF1004", 22)]
    [InlineData("0.98   1.05", "0.98", "FF7004", 12)]
    [InlineData("7b05bb60/25c5a3a0", "7b05bb6/25c5a3a0", "FF7003", 10)]
    [InlineData("?R32/R134a", "\r\n?R32/R134a", "FF7003", 18)]
    [InlineData("!\r\n?R32/R134a", "?R32/R134a", "FF7003", 16)]
    [InlineData("    GG1", "!   GG1", "FF7003", 12)]
    [InlineData("    KW1   0.99", "    QQ1   0.99", "FF7005", 18)]
    [InlineData("  0.011  1.5   2.  0.\r\n", "", "FF1003", 43)]
    [InlineData("1.  2. 2.", "1.  2. 3.", "FF7005", 48)]
    [InlineData("1.001  0.985  1.     1.     0. ", "1.001  0.985  1.     1.     0.5", "FF1008", 26)]
    public void Hmx_Damaged_IsReportedAtItsLine(string passage, string replacement, string code, int line)
    {
        Diagnostic first = MixtureFile.Parse(Hmx.Edited(passage, replacement)).Diagnostics[0];

        Assert.Equal((code, line), (first.Code, first.Line));
    }

    [Theory]
    [InlineData(" 2\r", " 3\r", "FF1001", 3)]
    [InlineData(" 2\r", " 1\r", "FF1002", 5)]
    [InlineData("\r\n 0\r\n", "", "FF1001", 3)]
    [InlineData(" 0\r\n", " 1\r\nKW0 1 1 1 1\r\n", "FF7005", 8)]
    public void Mix_Damaged_IsReportedAtItsLine(string passage, string replacement, string code, int line)
    {
        Diagnostic first = MixtureFile.Parse(Mix.Edited(passage, replacement)).Diagnostics[0];

        Assert.Equal((code, line), (first.Code, first.Line));
    }

    [Fact]
    public void CoolProp_Damaged_IsReported()
    {
        Assert.Equal("FF2009", FirstCode(CoolPropPairs.Edited("\"gammaV\": 0.97, ", "")));
        Assert.Equal("FF2011", FirstCode(CoolPropFunctions.Edited("[3, 1]", "[3]")));
        Assert.Equal("FF7007", FirstCode(CoolPropFunctions.Edited("\"Npower\": 1", "\"Npower\": 3")));
        Assert.Equal("FF7006", FirstCode(CoolPropFunctions.Edited("Gaussian+Exponential", "GERG-2008")));
        Assert.Equal("FF7005", FirstCode(CoolPropFunctions.Edited("Gaussian+Exponential", "Chebyshev2D")));
        Assert.Equal("FF7007", FirstCode(CoolPropBlends.Edited("0.7, ", "")));

        static string FirstCode(string text) => MixtureFile.Parse(text).Diagnostics[0].Code;
    }

    [Fact]
    public void EachFrontDoor_GivenTheOthersFile_SaysWhatItIs()
    {
        string[] mixtures = [Hmx, Mix, CoolPropPairs, CoolPropFunctions, CoolPropBlends, MixtureFile.Load("R410A").Files[0].Text.Text];

        Assert.All(mixtures, text => Assert.Equal("FF7001", Assert.Single(FluidFile.Parse(text).Diagnostics).Code));
        Assert.Contains("is a blend", Assert.Throws<FileNotFoundException>(() => new FluidLibrary([], _ => null).Load("R410A")).Message);
        Assert.All(
            ["C4F10.FLD", "C4F10.json", "R32.fluid.json"],
            name => Assert.Contains(
                "is a pure fluid's file",
                Assert.Single(MixtureFile.Read(Path.Combine(Repository.Root, "fixtures", name)).Diagnostics).Message,
                StringComparison.Ordinal));
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("nist-2024/HMX.BNC", 1011, 48)]
    [InlineData("teqp/HMX.BNC", 5, 5)]
    [InlineData("refprop-tests/HMX10.0_H2NH3.BNC", 1, 1)]
    [InlineData("refprop-tests/HMX10.0_H2NH3_Ddilordering.BNC", 1, 1)]
    [InlineData("refprop-tests/HMX45.BNC", 1, 46)]
    [InlineData("refprop-tests/HMX200.BNC", 1, 201)]
    [InlineData("refprop-tests/missing_XR0.BNC", 1, 1)]
    [InlineData("teqp/mixture_binary_pairs.json", 817, 16)]
    [InlineData("teqp/mixture_departure_functions.json", 0, 16)]
    [InlineData("coolprop-8/mixture_binary_pairs.json", 888, 28)]
    [InlineData("coolprop-8/mixture_departure_functions.json", 0, 28)]
    [InlineData("coolprop-8/predefined_mixtures.json", 0, 0)]
    [InlineData("coolprop-5/mixture_binary_pairs.json", 238, 16)]
    [InlineData("coolprop-5/mixture_departure_functions.json", 0, 16)]
    [InlineData("coolprop-5/predefined_mixtures.json", 0, 0)]
    public void CorpusFile_IsReadWithoutAWarning_AndComesBackByteForByte(string file, int pairs, int functions)
    {
        string path = Corpus.PathOf($"mixtures/{file}");
        MixtureDocument document = MixtureFile.Load(path);
        using MemoryStream written = new();
        MixtureFile.Write(document, written);

        Assert.Empty(document.Diagnostics);
        Assert.Equal((pairs, functions), (document.Data.Pairs.Count, document.Data.Functions.Count));
        Assert.Equal(File.ReadAllBytes(path), written.ToArray());
    }

    [OutsideFact(Needs.Corpus)]
    public void Version3_FilledInFromItsTemplate_IsReadByCasNumber()
    {
        string template = File.ReadAllText(Corpus.PathOf("mixtures/binfit/HMX.BNC.template"));
        string fields = template.Split('\n').Single(line => line.StartsWith("{CAS1", StringComparison.Ordinal));

        MixtureDocument document = Load(template.Edited(fields, "75-10-5     /354-33-6     KWR    1. 1.04 1. 1.005  1.  0."));

        BinaryPair pair = Assert.Single(document.Data.Pairs);
        Assert.Empty(document.Diagnostics);
        Assert.Equal("R32/R125", pair.Label);
        Assert.Equal(new KunzWagnerRule(1, 1.04, 1, 1.005) { Weight = 1, Function = "KWR" }, Assert.Single(pair.Rules));
        Assert.Null(MixtureFile.Parse(template).Document);
    }
}
