using CsCheck;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.CoolProp;

public sealed class CoolPropWriterTests
{
    // Numbers as people type them and as programs leave them, clear of the placeholders.
    private static readonly Gen<double> Positive = Gen.Select(Gen.Double[1.5, 9], Gen.Int[-8, 4], Gen.Int[2, 17])
        .Select((digits, exponent, length) => Decimals.Round(digits * Math.Pow(10, exponent), length));

    private static readonly Gen<double> Number = Gen.Select(Positive, Gen.Bool, (size, isNegative) => isNegative ? -size : size);

    private static readonly Gen<double> Exponent = Gen.Int[1, 24].Select(quarters => quarters / 4.0);

    private static readonly Gen<string> Text = Gen.String[Gen.Char["aZ 9\"\\/\n\r\t\u0001é\u2212\u201C!#@{["], 1, 12];

    private static readonly Gen<Citation> Citations = Gen.Select(
        Text.Null(), Gen.OneOfConst("10.1/x", "odd", null), Text.Null(), Text.Null())
        .Select((title, doi, key, text) => new Citation { Title = title, Doi = doi, BibTeXKey = key, Text = text });

    private static readonly Gen<StatedState> States = Gen.Select(Positive.Array[3], Number.Array[2], (x, y) =>
        new StatedState { Temperature = x[0], Pressure = x[1], Density = x[2], Enthalpy = y[0], Entropy = y[1] });

    private static readonly Gen<ResidualTerm> RepeatableTerms = Gen.Select(Gen.Int[0, 5], Number.Array[7], Exponent)
        .Select(ResidualTerm (kind, x, l) => kind switch
    {
        0 => new PowerTerm(x[0], x[1], x[2]),
        1 => new PowerTerm(x[0], x[1], x[2], l),
        2 => new PowerTerm(x[0], x[1], x[2], l, x[3]),
        3 => new DoubleExponentialTerm(x[0], x[1], x[2], 1, l, 1, x[3]),
        4 => new DoubleExponentialTerm(x[0], x[1], x[2], x[3], l, x[4], x[5]),
        _ => new GaussianTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6]),
    });

    private static readonly Gen<ValueList<ResidualTerm>> Terms = Gen.Select(
        RepeatableTerms.List[1, 12],
        Number.Array[8].Select(x => new GaoBTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7])).List[0, 2],
        Number.Array[8].Select(x => new NonAnalyticTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7])).List[0, 2],
        Number.Array[5].Select(x => new AssociatingTerm(x[0], x[1], x[2], x[3], x[4])).List[0, 1],
        ValueList<ResidualTerm> (usual, gao, nonAnalytic, associating) => [.. usual, .. gao, .. nonAnalytic, .. associating]);

    private static readonly Gen<IdealGas> IdealGases = Gen.Select(
        Exponent.Select(c => new HeatCapacityTerm(c, 0)).List[0, 1],
        Gen.Select(Number, Gen.Int[-3, 3], (c, t) => new HeatCapacityTerm(c, t) { IntegratedFrom = 273.15 }).List[0, 4],

        // A file holds θ/Tr, which gives back any θ of up to 15 digits, but cannot tell every two neighbouring doubles apart.
        Gen.Select(Number, Positive, (n, theta) => new PlanckEinsteinTerm(n, Decimals.Round(theta, 15))).List[0, 4],
        Gen.Select(Number.Array[3], Gen.Int[1, 9999], (x, theta) => new GeneralizedPlanckEinsteinTerm(x[0], theta, x[1], x[2])).List[0, 2],
        Gen.Select(Number, Number, Text.Null(), (a1, a2, label) => new IntegrationConstants(a1, a2) { Label = label }),
        Citations,
        (constant, powers, vibrations, others, constants, citation) =>
            new IdealGas { Terms = [.. constant, .. powers, .. vibrations, .. others], Constants = constants, Citation = citation });

    private static readonly Gen<EquationOfState> Equations = Gen.Select(
        Positive.Array[8], Terms, IdealGases, States.Array[3], Citations, Gen.Bool)
        .Select(EquationOfState (x, terms, idealGas, states, citation, isPseudoPure) => new MultiparameterEquation
        {
            MolarMass = x[0],
            GasConstant = x[1],
            ReducingTemperature = x[2],
            ReducingDensity = x[3],
            Terms = terms,
            IdealGas = idealGas,
            Citation = citation,
            IsPseudoPure = isPseudoPure,
            Range = new() { MinTemperature = states[0].Temperature, MaxTemperature = x[4], MaxPressure = x[5], MaxDensity = x[6] },
            Stated = new() { AcentricFactor = x[7], ColdestLiquid = states[0], ColdestVapor = states[1], Anchor = states[2] },
            Kept = [new KeptContent(KeptOrigin.CoolProp, "STATES.odd.key", "[1.50,{\"a\":null}]")],
        });

    private static readonly Gen<Ancillary> Ancillaries = Gen.Select(
        Gen.Enum<AncillaryForm>(), Positive, Positive, Gen.Select(Number, Exponent, (n, t) => new Monomial(n, t)).List[0, 6], Citations,
        (form, temperature, value, terms, citation) => new Ancillary
        {
            Property = CorrelatedProperty.VaporPressure,
            Form = form,
            ReducingTemperature = temperature,
            ReducingValue = value,
            Terms = [.. terms],
            Citation = citation,
        });

    private static readonly Gen<FluidIdentity> Identities = Gen.Select(
        Text.Array[2], Text.List[0, 3], Gen.Select(Gen.Enum<FactKind>(), Gen.OneOf(Text, Positive.Select(x => Decimals.Format(x))))
            .List[0, 8],
        (names, aliases, facts) => new FluidIdentity
        {
            Name = names[0],
            FullName = names[1],
            Aliases = [.. aliases],
            Facts = [.. facts.DistinctBy(fact => fact.Item1).OrderBy(fact => fact.Item1).Select(fact => new Fact(fact.Item1, fact.Item2))],
        });

    [Fact]
    public void Write_OfGeneratedFluids_ReadsBackAsTheSameFluid() =>
        Gen.Select(Identities, Equations.List[1, 3], States.Array[3], Ancillaries, (identity, equations, states, ancillary) => new Fluid
        {
            Identity = identity,
            Equations = [.. equations],
            Stated = new() { Critical = states[0], TripleLiquid = states[1], TripleVapor = states[2] },
            Correlations = [ancillary, ancillary with { Property = CorrelatedProperty.SaturatedVaporDensity }],
        })
        .Sample(
            fluid => Assert.Equal(FieldWalker.Flatten(fluid), FieldWalker.Flatten(new CoolPropText(CoolPropWriter.Write(fluid)).Fluid)),
            seed: "0000000000c1", iter: 300, threads: 1, print: fluid => fluid.Identity.Name);

    [Fact]
    public void Write_OfVibrations_KeepsTheDigitsThatWereTyped()
    {
        CoolPropText inKelvin = CoolPropText.OfFixture();
        CoolPropText reduced =
            inKelvin.With("FunctionT", "").With("\"v\": [368, 810],\n          \"Tcrit\": 386.326", "\"t\": [0.95, 2.1]");

        IdealGas? reread = new CoolPropText(CoolPropWriter.Write(inKelvin.Fluid)).Equation.IdealGas;
        Assert.Equal([368, 810], reread?.Terms.OfType<PlanckEinsteinTerm>().Select(term => term.Theta) ?? []);
        Assert.Contains("\"t\":[0.95,2.1]", Compact(reduced.Fluid), StringComparison.Ordinal);

        static string Compact(Fluid fluid) => string.Concat(CoolPropWriter.Write(fluid).Where(character => !char.IsWhiteSpace(character)));
    }
}
