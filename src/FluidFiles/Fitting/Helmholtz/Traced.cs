namespace FluidFiles.Fitting;

/// <summary>A number whose arithmetic is recorded on a <see cref="Fitting.Tape"/>. Without a tape it is a constant.</summary>
internal readonly record struct Traced(double Value, Tape? Tape = null, int Step = 0)
{
    public static implicit operator Traced(double constant) => new(constant);

    public static Traced operator +(Traced x, Traced y) => From(x.Value + y.Value, x, 1, y, 1);

    public static Traced operator -(Traced x, Traced y) => From(x.Value - y.Value, x, 1, y, -1);

    public static Traced operator -(Traced x) => x.Then(-x.Value, -1);

    public static Traced operator *(Traced x, Traced y) => From(x.Value * y.Value, x, y.Value, y, x.Value);

    public static Traced operator /(Traced x, Traced y)
    {
        double quotient = x.Value / y.Value;
        return From(quotient, x, 1 / y.Value, y, -quotient / y.Value);
    }

    public static Traced Log(Traced x) => x.Then(Math.Log(x.Value), 1 / x.Value);

    public static Traced Exp(Traced x)
    {
        double power = Math.Exp(x.Value);
        return x.Then(power, power);
    }

    public static Traced Sqrt(Traced x)
    {
        double root = Math.Sqrt(x.Value);
        return x.Then(root, 0.5 / root);
    }

    private static Traced From(double value, Traced x, double byX, Traced y, double byY)
    {
        Tape? tape = x.Tape ?? y.Tape;
        return tape is null ? value : new Traced(value, tape, tape.Record(x.Step, byX, y.Step, byY));
    }

    private Traced Then(double value, double slope) => Tape is null ? value : new Traced(value, Tape, Tape.Record(Step, slope));
}
