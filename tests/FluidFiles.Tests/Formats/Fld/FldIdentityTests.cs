using CsCheck;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.Fld;

/// <summary>Writing and then reading is the identity, over generated fluids.</summary>
public sealed class FldIdentityTests
{
    private static readonly Gen<double> Positive = Gen.Select(Gen.Double[1, 10], Gen.Int[-12, 12], (digits, power) =>
        digits * Math.Pow(10, power));
    private static readonly Gen<double> Signed = Gen.Select(Positive, Gen.Bool, (value, negative) => negative ? -value : value);
    private static readonly Gen<string> Words = Gen.String[Gen.Char["abcXYZ019 ,-()#@?é"], 1, 12].Select(text => $"w{text}w");

    private static readonly Gen<ResidualTerm> Term = Gen.Select(Gen.Int[0, 5], Signed.Array[8], (kind, x) => (ResidualTerm)(kind switch
    {
        0 => new PowerTerm(x[0], x[1], x[2]),
        1 => new PowerTerm(x[0], x[1], x[2], Math.Abs(x[3]), x[4]),
        2 => new GaussianTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6]),
        3 => new DoubleExponentialTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6]),
        4 => new NonAnalyticTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]),
        _ => new GaoBTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]),
    }));

    private static readonly Gen<Citation> Citations = Gen.Select(Words, Words, Words, Words, (title, doi, key, text) =>
        new Citation { Title = $"!{title}!", Doi = doi, BibTeXKey = key, Text = $"#EOS {text}\n\n@END ! {text}" });

    private static readonly Gen<IdealGas> IdealGases = Gen.Select(
        Gen.Select(Signed, Gen.Double[-3, 3], (c, t) => new HeatCapacityTerm(c, t)).Array[0, 3],
        Gen.Select(Signed, Positive, (n, theta) => new PlanckEinsteinTerm(n, theta)).Array[0, 4],
        Citations,
        (powers, vibrations, citation) => new IdealGas { Terms = [.. powers, .. vibrations], Citation = citation });

    private static readonly Gen<EquationOfState> Equations = Gen.Select(
        Positive.Array[12],
        Term.Array[0, 12],
        IdealGases,
        Citations,
        (x, terms, idealGas, citation) =>
            (EquationOfState)
                new MultiparameterEquation
                {
                    Code = "FEQ",
                    Citation = citation,
                    MolarMass = x[0],
                    GasConstant = x[1],
                    ReducingTemperature = x[2],
                    ReducingDensity = x[3],
                    Range = new()
                    {
                        MinTemperature = x[4],
                        MaxTemperature = x[5],
                        MaxPressure = x[6],
                        MaxDensity = x[7],
                    },
                    Stated = new()
                    {
                        Critical = new()
                        {
                            Temperature = x[8],
                            Pressure = x[9],
                            Density = x[10],
                        },
                        AcentricFactor = -x[11],
                    },
                    IdealGas = idealGas,
                    Terms = [.. terms.OrderBy(term => FldTermKinds.Groups.ToList().IndexOf(FldTermKinds.Of(term).Group))],
                });

    private static readonly Gen<Correlation> Ancillaries = Gen.Select(
        Gen.OneOfConst([.. FldAncillaryKind.Usual]),
        Gen.Enum<AncillaryForm>(),
        Positive.Array[2],
        Gen.Select(Signed, Gen.Int[1, 60], (n, t) => new Monomial(n, t / 3.0)).Array[1, 6],
        (kind, form, x, terms) =>
            (Correlation)
                new Ancillary
                {
                    Property = kind.Property,
                    Form = form,
                    ReducingTemperature = x[0],
                    ReducingValue = x[1],
                    Terms = [.. terms],
                });

    private static readonly Gen<Fluid> Fluids = Gen.Select(
        Words.Array[5],
        Positive.Array[5],
        Equations.Array[1, 3],
        Ancillaries.Array[0, 4],
        (words, x, equations, ancillaries) =>
            new Fluid
            {
                Identity = new()
                {
                    Name = words[0],
                    FullName = words[1],
                    CasNumber = words[2],
                    Aliases = [words[3]],
                    Facts = [new(FactKind.Family, words[4])],
                },
                Stated = new() { MolarMass = x[0] },
                ReferenceState = ReferenceState.RealFluid(x[1], x[2], -x[3], x[4]),
                Equations = [.. equations],
                Correlations = [.. ancillaries.OrderBy(each => each.Property)],
            });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Write_ThenRead_GivesTheSameFluid(bool isVersion9)
    {
        PCG random = PCG.Parse("0000000000f1");
        for (int i = 0; i < 150; i++)
        {
            Fluid fluid = Fluids.Generate(random, null, out _);

            Fluid read = Files.Sound(FluidFile.Parse(FldWriter.Write(fluid, isVersion9))).Fluid;

            Assert.Equal(FieldWalker.Flatten(fluid), FieldWalker.Flatten(read));
        }
    }
}
