namespace FluidFiles.Fitting;

/// <summary>
/// Records a calculation step by step, so that one pass backwards gives the derivatives of its result by every number that went into it.
/// </summary>
internal sealed class Tape
{
    private Step[] steps = new Step[256];
    private double[] adjoints = new double[256];

    /// <summary>The steps so far. Step 0 stands for every constant.</summary>
    public int Count { get; private set; } = 1;

    /// <summary>After <see cref="Differentiate"/>, the derivative of the result by the number of a step.</summary>
    public double this[int step] => adjoints[step];

    /// <summary>Forgets the steps from a position on.</summary>
    public void Rewind(int count) => Count = count;

    /// <summary>Adds a number that depends on up to two earlier ones, with its derivatives by them.</summary>
    public int Record(int left = 0, double byLeft = 0, int right = 0, double byRight = 0)
    {
        if (Count == steps.Length)
        {
            Array.Resize(ref steps, 2 * Count);
            Array.Resize(ref adjoints, 2 * Count);
        }

        steps[Count] = new Step(left, right, byLeft, byRight);
        return Count++;
    }

    public void Differentiate(int result)
    {
        Array.Clear(adjoints, 0, Count);
        adjoints[result] = 1;
        for (int i = result; i > 0; i--)
        {
            ref readonly Step step = ref steps[i];
            adjoints[step.Left] += adjoints[i] * step.ByLeft;
            adjoints[step.Right] += adjoints[i] * step.ByRight;
        }
    }

    private readonly record struct Step(int Left, int Right, double ByLeft, double ByRight);
}
