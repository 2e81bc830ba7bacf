using System.Globalization;
using System.Text;
using FluidFiles.Model;
using FluidFiles.Validation.Correlations;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Tests.Correlations;

/// <summary>One mistyped number of a correlation.</summary>
internal sealed record CorrelationSlip(CandidateToken Token, NumberToken Typed, Correlation Model)
{
    public override string ToString() => $"{Token.Path} ({Model.Property}) {Token.Token} as {Typed}";
}

/// <summary>What validation made of a slip, which is described with its fluid.</summary>
internal sealed record SlipVerdict(string Slip, bool IsNoticed, bool IsNamed, bool BlamesOtherToken);

/// <summary>Puts slips into the correlations of one file, and measures their effect on a grid that the checks do not use.</summary>
internal sealed class CorrelationSlips
{
    private const int Isotherms = 12;

    private readonly ValidationContext context;
    private readonly IFluidResolver references;
    private readonly Evaluator evaluator;
    private readonly List<State> states = [];
    private readonly HashSet<(double Temperature, double Density)> saturatedLiquids = [];

    public CorrelationSlips(FluidDocument document, IFluidResolver references)
    {
        context = new ValidationContext(document.Source, document.Parsed, 0);
        this.references = references;
        evaluator = Fluid.CreateEvaluator();
        AddStates();
    }

    public Fluid Fluid => context.Fluid;

    /// <summary>Each token of a model is as likely as any other, and so is each kind of typo that it allows.</summary>
    public List<CorrelationSlip> Draw(Correlation model, int count, Random random)
    {
        List<CandidateToken> tokens = CorrelationTokens.Of(context, Fluid.Correlations.ToList().IndexOf(model));
        List<CorrelationSlip> slips = [];
        while (tokens.Count > 0 && slips.Count < count)
        {
            CandidateToken token = tokens[random.Next(tokens.Count)];

            // A typo and its correction are of the same kinds. Nobody types a number a million times too large.
            NumberToken[][] kinds =
            [
                .. token.Token.Corrections().Where(each => each.Kind != TypoKind.PowerOfTen)
                    .GroupBy(each => each.Kind, each => each.Token).Select(kind => kind.ToArray()),
            ];
            NumberToken[] kind = kinds[random.Next(kinds.Length)];
            slips.Add(new CorrelationSlip(token, kind[random.Next(kind.Length)], model));
        }

        return slips;
    }

    /// <summary>The greatest factor by which a slip changes its property within the range. Losing a value counts as infinite.</summary>
    public double Effect(CorrelationSlip slip)
    {
        int index = Fluid.Correlations.ToList().IndexOf(slip.Model);
        Fluid slipped = slip.Token.WithValue(Fluid, slip.Typed.Value);
        TransportEvaluator before = SampleStates.EvaluatorOf(Fluid, slip.Model, references);
        TransportEvaluator after = SampleStates.EvaluatorOf(slipped, slipped.Correlations[index], references);
        double greatest = 1;
        foreach (State state in states.Where(each => !before.IsExtrapolated(slip.Model.Property, each)))
        {
            if (ValueAt(before, slip.Model.Property, state) is not { } sound)
            {
                continue;
            }

            if (ValueAt(after, slip.Model.Property, state) is not { } wrong)
            {
                return double.PositiveInfinity;
            }

            greatest = Math.Max(greatest, Math.Max(sound / wrong, wrong / sound));
        }

        return greatest;
    }

    /// <summary>A table like a paper's: six states with five digits, computed from the sound file.</summary>
    public CheckValues? CheckValuesOf(CorrelatedProperty property, Random random)
    {
        TransportEvaluator sound = Fluid.CreateTransportEvaluator(new() { ReferenceFluids = references });
        State[] usable = [.. states.Where(each => !sound.IsExtrapolated(property, each) && ValueAt(sound, property, each) is not null)];
        random.Shuffle(usable);
        StringBuilder table = new(property switch
        {
            CorrelatedProperty.Viscosity => "T,rho,viscosity\n",
            CorrelatedProperty.ThermalConductivity => "T,rho,conductivity\n",
            _ => "T,rho,surface_tension\n",
        });
        foreach (State state in usable.Take(6))
        {
            string density = property == CorrelatedProperty.SurfaceTension ? "" : Decimals.Format(state.Density);
            table.AppendLine(CultureInfo.InvariantCulture, $"{state.Temperature:R},{density},{ValueAt(sound, property, state):E4}");
        }

        return usable.Length == 0 ? null : CheckValues.Load(new MemoryStream(Encoding.UTF8.GetBytes(table.ToString())), "table");
    }

    /// <summary>The warnings and errors of the text with a slip, or of the sound text.</summary>
    public List<Diagnostic> Validate(CorrelationSlip? slip, CheckValues? table = null)
    {
        string text = slip is null ? context.Source.Text : TextEdit.Apply(context.Source.Text, [new(slip.Token.Span, $"{slip.Typed}")]);
        ValidationOptions options = new() { ReferenceFluids = references, CheckValues = table };
        return [.. FluidValidator.Validate(FluidFile.Parse(text), options).Where(each => each.Severity > Severity.Info)];
    }

    /// <summary>Only a diagnostic counts whose code the sound file does not have on that line.</summary>
    public SlipVerdict Judge(CorrelationSlip slip, List<Diagnostic> ofSoundFile, CheckValues? table = null)
    {
        List<Diagnostic> added =
            Validate(slip, table).FindAll(each => !ofSoundFile.Exists(old => (old.Code, old.Line) == (each.Code, each.Line)));
        return new SlipVerdict(
            Slip: $"{Fluid.Identity.Name} {slip}",
            IsNoticed: added.Count > 0,
            IsNamed: added.Exists(each => each.Span?.Start == slip.Token.Span.Start),
            BlamesOtherToken: added.Exists(each => each.SuggestedRepairs.Count > 0 && each.Span?.Start != slip.Token.Span.Start));
    }

    private double? ValueAt(TransportEvaluator transport, CorrelatedProperty property, State state)
    {
        double value = double.NaN;
        bool hasValue = property switch
        {
            CorrelatedProperty.Viscosity => transport.TryViscosity(state, out value, out _),
            CorrelatedProperty.ThermalConductivity => transport.TryThermalConductivity(state, out value, out _),
            _ => saturatedLiquids.Contains((state.Temperature, state.Density))
                && transport.TrySurfaceTension(state.Temperature, out value, out _),
        };
        return hasValue ? value : null;
    }

    // Both saturated phases up to 0.98 Tc, and five isobars from the dilute gas to the equation's limit, without the solid.
    private void AddStates()
    {
        ValidityRange range = evaluator.Equation.Range;
        CriticalConstants critical = CriticalConstants.Stated(Fluid);
        double coldest = Math.Max(range.MinTemperature ?? 0, Fluid.TriplePoint(Fluid.MainEquation)?.Temperature ?? 0) + 0.01;
        double densest = 0;
        foreach (double temperature in SampleStates.Between(coldest, 0.98 * critical.Temperature, Isotherms))
        {
            if (evaluator.TrySaturationAtTemperature(temperature, out Saturation phases, out _))
            {
                states.AddRange([phases.Liquid, phases.Vapor]);
                saturatedLiquids.Add((phases.Liquid.Temperature, phases.Liquid.Density));
                densest = Math.Max(densest, phases.Liquid.Density);
            }
        }

        double highest = range.MaxPressure ?? (10 * critical.Pressure);
        double[] pressures = [1e-3 * critical.Pressure, 0.5 * critical.Pressure, 2 * critical.Pressure, 10 * critical.Pressure, highest];
        foreach (double temperature in SampleStates.Between(coldest, range.MaxTemperature ?? critical.Temperature, Isotherms))
        {
            foreach (double pressure in pressures.Where(each => each <= highest))
            {
                if (evaluator.TryAt(InputPair.TemperaturePressure, temperature, pressure, out State state, out _)
                    && state.Density <= densest)
                {
                    states.Add(state);
                }
            }
        }
    }
}
