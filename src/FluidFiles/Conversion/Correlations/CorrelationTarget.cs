using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// Restates a fluid's transport, surface-tension, dielectric and solid-boundary correlations in the shapes that a format's writer takes,
/// and removes and reports the rest. The main equation must be converted first, since both formats reduce some terms by its constants.
/// </summary>
internal abstract class CorrelationTarget(Fluid fluid, KeptOrigin format, ICollection<Diagnostic> report)
{
    /// <summary>A relative difference between two constants that comes from the digits to which they were printed.</summary>
    protected const double Negligible = 1e-10;

    private readonly List<CorrelationEntry> entries =
        [.. fluid.Correlations.Select((model, i) => new CorrelationEntry(model, $"correlations[{i}]"))];

    /// <summary>What becomes of each correlation, in the fluid's order, once it is converted.</summary>
    public IReadOnlyList<CorrelationEntry> Entries => entries;

    protected Fluid Fluid => fluid;

    public Fluid Convert()
    {
        List<CorrelationEntry> covered = entries.FindAll(entry => entry.Source.Property.IsTransportOrBoundary());
        foreach (CorrelationEntry entry in covered)
        {
            ConvertAlone(entry);
        }

        ResolveDependencies();
        FollowViscosity();
        covered.ForEach(Report);
        IEnumerable<Correlation> written = entries.Where(entry => entry.LossReason is null).Select(entry => entry.Result);
        return fluid with { Correlations = [.. written.OrderBy(each => each.Property)] };
    }

    /// <summary>
    /// Whether a fit could stand for a model: it is the first viscosity or conductivity that has values, and none before it is written.
    /// </summary>
    public bool CanBeApproximated(CorrelationEntry entry)
    {
        CorrelatedProperty property = entry.Source.Property;
        return property is CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity
            && entries.Find(each => each.Source.Property == property && (each.LossReason is null || HasOwnValues(each))) == entry
            && HasOwnValues(entry);
    }

    /// <summary>Why the format cannot hold a correlation, as a clause; null if it can.</summary>
    protected abstract string? WhyUnsupported(Correlation model);

    /// <summary>Whether a correlation that is not understood has text that the format's writer can copy.</summary>
    protected abstract bool CanCopy(UnknownCorrelation model);

    /// <summary>Gives a correlation that the format can hold the shape that the format's writer takes.</summary>
    protected abstract Correlation Restate(CorrelationEntry entry);

    /// <summary>Deals with what depends on more than one correlation.</summary>
    protected abstract void ResolveDependencies();

    /// <summary>The entries of a property that are still to be written.</summary>
    protected List<CorrelationEntry> Written(CorrelatedProperty property) =>
        entries.FindAll(entry => entry.Source.Property == property && entry.LossReason is null);

    protected bool IsRecommended(CorrelationEntry entry) => entries.Find(each => each.Source.Property == entry.Source.Property) == entry;

    /// <summary>Whether a model is an unfitted one that the file does not recommend, and so must not pass for the fluid's own.</summary>
    protected bool IsMerePrediction(CorrelationEntry entry) =>
        entry.Source is CorrespondingStates { IsFitted: false } or ChungViscosity or ChungConductivity && !IsRecommended(entry);

    /// <summary>Adds a correlation that the source lacks, as the last alternative.</summary>
    protected void Add(Correlation model, Diagnostic note)
    {
        entries.Add(new CorrelationEntry(model, note.Subject ?? ""));
        report.Add(note);
    }

    protected bool HasOwnText(Correlation model) => model.Kept.Any(kept => kept.Origin == format);

    /// <summary>Restates a crossover enhancement for the critical constants that the format will give it.</summary>
    protected static CrossoverEnhancement Rebase(CrossoverEnhancement model, CriticalConstants target, CorrelationEntry entry)
    {
        // Δχ/Γ holds pc/ρc², which Γ can make up for. Ω0 holds ρc alone, and nothing can.
        double densityRatio = target.Density / model.CriticalDensity;
        double factor = target.Pressure / model.CriticalPressure / (densityRatio * densityRatio);
        if (Math.Abs(densityRatio - 1) > Negligible)
        {
            entry.Differs(
                $"has its critical enhancement reduced by {target.Density:G8} mol/m³, where the source uses {model.CriticalDensity:G8}");
        }

        return model with
        {
            CriticalPressure = target.Pressure,
            CriticalDensity = target.Density,
            SusceptibilityAmplitude = model.SusceptibilityAmplitude * (Math.Abs(factor - 1) > Negligible ? factor : 1),
        };
    }

    private bool HasOwnValues(CorrelationEntry entry) =>
        entry.Source is not UnknownCorrelation && ModelChoice.FindDefect(entry.Source) is null && !IsMerePrediction(entry);

    private void ConvertAlone(CorrelationEntry entry)
    {
        if (entry.Source is UnknownCorrelation unknown)
        {
            entry.LossReason = CanCopy(unknown) ? null : unknown.Reason ?? "it is not understood";
            return;
        }

        entry.LossReason = ModelChoice.FindDefect(entry.Source) ?? WhyUnsupported(entry.Source);
        if (entry.LossReason is not null)
        {
            return;
        }

        entry.Result = Restate(entry);
        if (FieldWalker.Flatten(entry.Result).Exists(field => field.Value is double value && !double.IsFinite(value)))
        {
            entry.LossReason = "one of its reducing values is zero, negative or missing";
        }
    }

    // A conductivity takes its dilute gas or its enhancement from the recommended viscosity, and so changes with it.
    private void FollowViscosity()
    {
        CorrelationEntry? before = entries.Find(entry => entry.Source.Property == CorrelatedProperty.Viscosity);
        CorrelationEntry? after = Written(CorrelatedProperty.Viscosity).FirstOrDefault();
        if (before is null || (before == after && !before.ChangesValue))
        {
            return;
        }

        foreach (CorrelationEntry entry in Written(CorrelatedProperty.ThermalConductivity))
        {
            bool inDiluteGas = DiluteConductivity.Of(entry.Result) is { NeedsViscosity: true };
            if (inDiluteGas && after is null)
            {
                entry.LossReason = "its dilute gas needs the viscosity, which is lost";
            }
            else if (inDiluteGas || CriticalEnhancement.NeedsViscosity(entry.Result))
            {
                string part = inDiluteGas ? "dilute gas" : "critical enhancement";
                if (after is null)
                {
                    entry.Differs($"needs the viscosity, which is lost, and fails wherever its {part} counts");
                }
                else
                {
                    entry.Differs($"takes its {part} from the viscosity, which is not what it was");
                }
            }
        }
    }

    private void Report(CorrelationEntry entry)
    {
        if (entry.LossReason is { } reason)
        {
            CorrelationEntry? successor = IsRecommended(entry) ? Written(entry.Source.Property).FirstOrDefault() : null;
            string succession = successor is null
                ? ""
                : $" The {successor.Source.NameAndSource()} is now the recommended one, and gives other values.";
            Diagnostic loss = ConversionNotes.Lost(entry.Path, $"The {entry.Source.NameAndSource()} is left out: {reason}.{succession}");
            report.Add(CanBeApproximated(entry) ? loss.WithRemedy(Remedy.Approximate) : loss);
            return;
        }

        entry.Notes.ForEach(report.Add);

        // The text of a built-in model says nothing that its record does not.
        bool isBuiltIn = entry.Source is WaterTransport or PublishedTransport
            or AdditiveViscosity { Residual: CarbonDioxideResidualViscosity or HydrogenResidualViscosity };
        string foreign = string.Join(", ", entry.Result.Kept
            .Where(kept => kept.Origin != format && !(isBuiltIn && kept.Origin == KeptOrigin.Fld))
            .Select(kept => Wording.Quote(kept.Name)));
        if (foreign.Length > 0)
        {
            report.Add(ConversionNotes.Lost(entry.Path, $"The {entry.Source.Name()} loses {foreign}, on which no value depends."));
        }

        entry.Result = entry.Result with { Kept = [.. entry.Result.Kept.Where(kept => kept.Origin == format)] };
    }
}
