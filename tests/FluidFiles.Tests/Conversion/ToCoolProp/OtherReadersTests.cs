using System.Text.Json.Nodes;
using FluidFiles.Model;

namespace FluidFiles.Tests.Conversion.ToCoolProp;

/// <summary>What the loaders of CoolProp 6.4 to 7.2, teqp and Clapeyron.jl need, by their sources. None of them is run.</summary>
public sealed class OtherReadersTests
{
    private static readonly Fluid Butane = FluidFile.Load(Repository.Fixture("C4F10.FLD")).Fluid;

    public static TheoryData<ResidualTerm, string> RefusedTerms => new()
    {
        { new DoubleExponentialTerm(1e-9, 1, 1, 2, 1, 3, 1), "CoolProp 6.4 to 6.8" },
        { new DoubleExponentialTerm(1e-9, 1, 1, 1, 2, 1, 1.7), "Clapeyron.jl" },
        { new AssociatingTerm(1e-9, 1, 1, 0.001, 0.1), "teqp" },
        { new PowerTerm(1e-9, 1, 1, 1.5), "teqp" },
    };

    [Fact]
    public void Write_HasNoTypeThatCoolProp6Skips_AndTheKeysThatTeqpNeeds()
    {
        Fluid fluid = Butane with
        {
            Identity = new() { Name = "Unlisted", Facts = [new Fact(FactKind.InChIKey, "ATUOYWHBWRKTHZ-UHFFFAOYSA-N")] },
            Correlations = [.. Butane.Correlations.Select(each => each with { Citation = new Citation() })],
        };
        byte[] bytes = Files.Write(fluid, FluidFormat.CoolProp).Bytes;
        JsonNode? json = JsonNode.Parse(bytes);

        Assert.DoesNotContain("FunctionT", Files.Text(bytes), StringComparison.Ordinal);
        Assert.Equal("70c6aac0", json?["INFO"]?["HASH"]?.GetValue<string>());
        Assert.All(["pS", "rhoL", "rhoV"], key => Assert.NotNull(json?["ANCILLARIES"]?[key]?["description"]));
        Assert.All(Files.Load(bytes).Fluid.Correlations, each => Assert.Equal((new Citation(), 0), (each.Citation, each.Kept.Count)));
    }

    [Fact]
    public void Write_APlainPowerAfterExponentials_StartsABlockOfItsOwn()
    {
        MultiparameterEquation equation = (MultiparameterEquation)Butane.Equations[0];
        ValueList<ResidualTerm> moved = [.. equation.Terms.Skip(1).Take(8), equation.Terms[0], .. equation.Terms.Skip(9)];
        byte[] bytes = Files.Write(Butane with { Equations = [equation with { Terms = moved }] }, FluidFormat.CoolProp).Bytes;

        Assert.Equal("[0]", JsonNode.Parse(bytes)?["EOS"]?[0]?["alphar"]?[1]?["l"]?.ToJsonString());
        Assert.Equal(moved, ((MultiparameterEquation)Files.Load(bytes).Fluid.Equations[0]).Terms);
    }

    [Theory]
    [MemberData(nameof(RefusedTerms), DisableDiscoveryEnumeration = true)]
    public void Write_ATermThatAReaderRefuses_NamesThatReader(ResidualTerm term, string reader)
    {
        MultiparameterEquation equation = (MultiparameterEquation)Butane.Equations[0];
        Fluid fluid = Butane with { Equations = [equation with { Terms = [.. equation.Terms, term] }] };

        Diagnostic note = Assert.Single(Files.Write(fluid, FluidFormat.CoolProp).Report, each => each.Code == "FF3011");
        Assert.StartsWith($"{reader} cannot load", note.Message, StringComparison.Ordinal);
    }
}
