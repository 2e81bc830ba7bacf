using FluidFiles.Evaluation;

namespace FluidFiles.Fitting;

/// <summary>The scaled derivatives of αr at one state of a <see cref="TrialEquation"/>, and the reduced properties made of them.</summary>
/// <remarks>The third derivatives do not follow a density that is itself traced, since that would take fourth ones.</remarks>
internal readonly struct TracedState
{
    private readonly Jet jet;
    private readonly Tape? tape;
    private readonly int first;

    public TracedState(double tau, Traced delta, in Jet jet, Tape? tape)
    {
        Tau = tau;
        Delta = delta;
        this.jet = jet;
        this.tape = tape;
        if (tape is null)
        {
            return;
        }

        // δ ∂Aij/∂δ = j Aij + Ai(j+1). The steps are recorded in the order of a jet's members.
        double perDelta = delta.Value > 0 ? 1 / delta.Value : 0;
        first = tape.Record(delta.Step, perDelta * jet.A01);
        tape.Record(delta.Step, perDelta * jet.A11);
        tape.Record(delta.Step, perDelta * (jet.A01 + jet.A02));
        tape.Record(delta.Step, perDelta * jet.A21);
        tape.Record(delta.Step, perDelta * (jet.A11 + jet.A12));
        tape.Record(delta.Step, perDelta * ((2 * jet.A02) + jet.A03));
        tape.Record();
        tape.Record();
        tape.Record();
        tape.Record();
    }

    public double Tau { get; }

    public Traced Delta { get; }

    public Traced A00 => new(jet.A00, tape, first);

    public Traced A10 => Member(jet.A10, 1);

    public Traced A01 => Member(jet.A01, 2);

    public Traced A20 => Member(jet.A20, 3);

    public Traced A11 => Member(jet.A11, 4);

    public Traced A02 => Member(jet.A02, 5);

    public Traced A30 => Member(jet.A30, 6);

    public Traced A21 => Member(jet.A21, 7);

    public Traced A12 => Member(jet.A12, 8);

    public Traced A03 => Member(jet.A03, 9);

    /// <summary>Z = p/(ρRT).</summary>
    public Traced Compressibility => 1 + A01;

    /// <summary>(∂p/∂ρ) at constant T, over RT.</summary>
    public Traced Stiffness => 1 + (2 * A01) + A02;

    /// <summary>ρ (∂²p/∂ρ²) at constant T, over RT.</summary>
    public Traced Curvature => (2 * A01) + (4 * A02) + A03;

    /// <summary>(∂p/∂T) at constant ρ, over ρR.</summary>
    public Traced ThermalPressure => 1 + A01 - A11;

    /// <summary>The phase identification parameter of Venkatarathnam and Oellrich (2011).</summary>
    public Traced PhaseIdentification => 2 - ((Stiffness - (2 * A11) - A12) / ThermalPressure) + (Curvature / Stiffness);

    /// <summary>Once the tape has been differentiated, the derivatives of its result by each Aij of this state.</summary>
    public Jet Adjoints(Tape of) => new(
        of[first], of[first + 1], of[first + 2], of[first + 3], of[first + 4],
        of[first + 5], of[first + 6], of[first + 7], of[first + 8], of[first + 9]);

    private Traced Member(double value, int position) => tape is null ? value : new Traced(value, tape, first + position);
}
