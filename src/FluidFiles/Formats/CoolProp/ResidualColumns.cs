namespace FluidFiles.Formats.CoolProp;

/// <summary>The arrays of those residual types whose keys are the model's field names, in the order of the model's constructors.</summary>
internal static class ResidualColumns
{
    public static string[] Gaussian => ["n", "t", "d", "eta", "beta", "gamma", "epsilon"];

    public static string[] GaoB => [.. Gaussian, "b"];

    public static string[] NonAnalytic => ["n", "a", "b", "beta", "A", "B", "C", "D"];
}
