using FluidFiles.Evaluation.Mixtures;

namespace FluidFiles;

/// <summary>The boundary of the region in which a mixture is a liquid and its vapour. It is immutable.</summary>
public sealed class PhaseEnvelope
{
    // Each traced step is divided into so many, for a smooth drawing.
    private const int PointsOfSegment = 4;

    private readonly MixtureEvaluator source;

    internal PhaseEnvelope(MixtureEvaluator source)
    {
        this.source = source;
        Workspace work = new(source.Feed);
        Curves = [.. Traced.Curves.SelectMany(curve => StableParts(work, curve))];
    }

    /// <summary>
    /// The stable parts of the boundary, each in order from the dew points, which are vapour, through a critical point to the bubble
    /// points, which are liquid. Most mixtures have one. A part ends where another phase would form, or the mixture's range does.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<MixtureState>> Curves { get; }

    /// <summary>The point of the highest temperature.</summary>
    /// <exception cref="EvaluationException">The envelope is open there, or not stable.</exception>
    public MixtureState Cricondentherm => Top(Split.LogTemperature, "cricondentherm");

    /// <summary>The point of the highest pressure.</summary>
    /// <exception cref="EvaluationException">The envelope is open there, as it is with hydrogen or helium, or not stable.</exception>
    public MixtureState Cricondenbar => Top(Split.LogPressure, "cricondenbar");

    private Envelope Traced => source.Feed.Envelope;

    private MixtureState Top(int unknown, string name) => Traced.FindTop(unknown) is { } top && top.IsStable(source.Feed)
        ? ToState(new Workspace(source.Feed), top)
        : throw new EvaluationException(MixtureFaults.NotOnEnvelope(name, "the envelope is open or not stable where it is highest"));

    private bool IsShown(Knot knot) => knot.Point.Temperature >= source.Feed.Domain.MinTemperature && knot.IsStable(source.Feed);

    private IEnumerable<IReadOnlyList<MixtureState>> StableParts(Workspace work, Knot[] curve)
    {
        CurveTracer tracer = new(source.Feed, work.System, passesCriticalPoints: true);
        List<MixtureState> part = [];
        for (int i = 0; i < curve.Length; i++)
        {
            if (!IsShown(curve[i]))
            {
                continue;
            }

            part.Add(ToState(work, curve[i]));
            if (i + 1 == curve.Length || !IsShown(curve[i + 1]))
            {
                yield return part.AsReadOnly();
                part = [];
            }
            else if (!curve[i].IsCritical && !curve[i + 1].IsCritical)
            {
                Segment segment = new(curve[i], curve[i + 1]);
                for (int k = 1; k < PointsOfSegment; k++)
                {
                    if (tracer.Solve(segment, (double)k / PointsOfSegment) is { } between)
                    {
                        part.Add(ToState(work, between));
                    }
                }
            }
        }
    }

    private MixtureState ToState(Workspace work, Knot knot) => !knot.IsCritical && work.System.TryEvaluate(knot.Point)
        ? source.ToState(work.Describe(knot.Point, MixtureStatus.Solved))
        : source.AtCriticalPoint(knot);
}
