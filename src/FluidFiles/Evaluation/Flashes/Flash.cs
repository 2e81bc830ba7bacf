using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>What the flashes that have to search share: the equation, its phases, and how far and how carefully to look.</summary>
internal sealed class Flash
{
    // Searches go up to this multiple of the highest stated temperature; down, as far as the phases are known.
    private const double HotReach = 4;
    private const double ColdReach = 0.25;

    private Survey? survey;

    public Flash(PhaseDiagram diagram, Domain domain)
    {
        (Diagram, Surface, Domain) = (diagram, diagram.Surface, domain);
        Coldest = diagram.Boundary?.MinTemperature ?? (ColdReach * domain.MinTemperature);
        Hottest = HotReach * Math.Max(domain.MaxTemperature, diagram.Boundary?.MaxTemperature ?? 0);
    }

    public PhaseDiagram Diagram { get; }

    public HelmholtzSurface Surface { get; }

    public Domain Domain { get; }

    public double Coldest { get; }

    public double Hottest { get; }

    /// <summary>Whether the domain is free of the anomalies that give a pair of inputs two solutions.</summary>
    public bool IsRegular => (survey ??= new Survey(Diagram, Domain)).IsRegular;

    /// <summary>Whether a search that has made an effort can stop.</summary>
    public static bool IsSettled(Effort effort, in Candidates found) => effort == Effort.Direct ? found.IsInside : found.HasAny;
}
