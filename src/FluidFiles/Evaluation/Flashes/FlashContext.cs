using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>What the flashes that have to search share: the equation, its phases, and how far and how carefully to look.</summary>
internal sealed class FlashContext
{
    // Searches go up to this multiple of the equation's highest temperature. They go down as far as the saturation curve, or without
    // one to this share of its lowest temperature.
    private const double HotReach = 4;
    private const double ColdReach = 0.25;

    private readonly GuessTable?[] guesses = new GuessTable?[Enum.GetValues<InputPair>().Length];
    private AnomalyCheck? anomalies;

    public FlashContext(PhaseDiagram diagram, Domain domain)
    {
        Diagram = diagram.AsPure;
        FluidDiagram = diagram;
        Surface = diagram.Surface;
        Domain = domain;
        Coldest = Diagram.Boundary?.MinTemperature ?? (ColdReach * domain.MinTemperature);
        Hottest = HotReach * Math.Max(domain.MaxTemperature, Diagram.Boundary?.MaxTemperature ?? 0);
    }

    /// <summary>The phases of the equation as a pure fluid, which all flashes but <see cref="PseudoPureFlash"/> work with.</summary>
    public PhaseDiagram Diagram { get; }

    /// <summary>The phases of the fluid, which differ from those of its equation if it is pseudo-pure.</summary>
    public PhaseDiagram FluidDiagram { get; }

    public HelmholtzSurface Surface { get; }

    public Domain Domain { get; }

    public double Coldest { get; }

    public double Hottest { get; }

    /// <summary>Whether a flash can stop after searching at a level.</summary>
    public static bool CanStop(SearchLevel level, in SolutionSet found) => level == SearchLevel.Direct ? found.IsInside : found.HasAny;

    public GuessTable GuessesFor(InputPair pair) => guesses[(int)pair] ??= new GuessTable(this, pair);

    /// <summary>Whether two inputs are known to have no more than one solution inside the domain.</summary>
    public bool IsUnique(Target first, Target second)
    {
        bool isUniqueByStability = (first.Variable, second.Variable)
            is (Variable.Pressure or Variable.Volume or Variable.Enthalpy, Variable.Entropy)
            or (Variable.Pressure, Variable.Enthalpy)
            or (Variable.Volume, Variable.InternalEnergy);
        if (isUniqueByStability || Diagram.Boundary is null)
        {
            return isUniqueByStability;
        }

        anomalies ??= new AnomalyCheck(Diagram, Domain);
        return !anomalies.MayMeet(first, second);
    }
}
