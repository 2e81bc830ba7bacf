namespace FluidFiles.TestSupport;

/// <summary>
/// FLD blocks of every understood layout, to go with the equation of C4F10. Their coefficients are invented: round numbers of the right
/// size, so that a test can work its expected value out by hand.
/// </summary>
public static class TransportSamples
{
    public const string Viscosity = """
        1
        CI1
        0.6
        250
        1  1
        0.33  0.5
        2
        250  0.13
        1   0
        -2  -1
        1 2 1 2 0 0
        400  2.5  10
        4  0
        0.5  -1  2  0   0
        -3   0   1  -1  0
        3  0  1  0  0
        1  0  0  1  0
        -1 0  1  0  0
        NUL
        """;

    public const string Integral = "2\n0.4 0\n-0.45 1";

    public const string Friction = """
        2
        NUL
        0.6
        250
        386.326  1
        0  0.5
        15  0.75
        0
        -1e-5  0  0  0  0
        2e-5   0  0  0  0
        3e-5   1e-6  0  0  0
        1e-9   0  0  0  0
        2e-9   0  0  0  0
        0      0  0  0  0
        1e-13  0  0  0  1
        0      0  0  0  0
        NUL
        """;

    public const string Program = """
        NUL
        $DG SUM:2 SUM:1 /
        $VV RED SUM:1
        $RF RED SUMDTHRD:1 SUM:2 /
        $CF
        2     0  0  0  0
        0.08  1  0  0  0
        2     0  0  0  0
        0.1  200  1  0  0
        3  -1  0  0  0
        10  400  2  0  0
        6  1  2  0  0
        1  0  0  0  0
        2  1  0  0  0
        NUL
        """;

    public const string Conductivity = """
        2 0
        400  0.001
        -4  0
        24  1
        2 0
        400  2.5  0.01
        1    0  1  0
        0.1  1  3  0
        TK3
        """;

    public const string Crossover = "9 0 0 0\n1 1 1\n0.63\n1.239\n1.02\n0.063\n1\n0.23e-9\n0.06\n0.7e-9\n579.5";

    public const string SurfaceTension = "2\n386.326\n0.045 1.25\n0.001 2.25";
    public const string Dielectric = "273.16 1000 1\n0 2 1 0 0 0\n20 0 1 0\n0.5 1 1 0\n100 0 2 0";
    public const string Melting = "144 0.002\n1 1 0 0 0 0\n1 0\n3e8 1.1";

    /// <summary>The text of C4F10.FLD with a block of each kind, and two alternative viscosities.</summary>
    public static string Complete { get; } = Fld(
        Block("#ETA", "VS1", Viscosity),
        Block("#AUX", "CI1", Integral),
        Block("@ETA", "VS4", Friction),
        Block("@ETA", "VS7", Program),
        Block("#TCX", "TC1", Conductivity),
        Block("#AUX", "TK3", Crossover),
        Block("@TRN", "ECS", CorrespondingStates("OTHER.FLD")),
        Block("#STN", "ST1", SurfaceTension),
        Block("#DE", "DE3", Dielectric),
        Block("#MLT", "ML1", Melting));

    /// <summary>The shipped propane as an FLD file, for tests that need published models in place of invented ones.</summary>
    public static string Propane => Files.Text(Files.Write(FluidFile.Load("Propane").Fluid, FluidFormat.Fld).Bytes);

    public static string CorrespondingStates(string reference, string viscosity = "VS1") =>
        $"FEQ {reference}\n{viscosity}\nTC1\nNUL\n1\n0.6\n250\n1 0 0\n0.00132 0 0 0\n1 0 0\n1 0 0 0\n1 0 0\n1 0 0 0\nNUL";

    /// <summary>A block whose limits are dummies.</summary>
    public static string Block(string opener, string code, string data, string title = "") =>
        $"{opener}\n{code}  {title}\n?\n!end of info section\n0\n10000\n0\n0\n{data}\n\n";

    /// <summary>The text of C4F10.FLD with more blocks.</summary>
    public static string Fld(params string[] blocks) =>
        Files.Edited("C4F10.FLD", "@END", string.Concat(blocks).ReplaceLineEndings("\r\n") + "@END");

    public static FluidDocument Load(string text) => Files.Sound(FluidFile.Parse(text));

    /// <summary>The CoolProp file that <see cref="Complete"/> converts to.</summary>
    public static string Json() => Files.Text(Files.Write(Load(Complete).Fluid, FluidFormat.CoolProp).Bytes);

    /// <summary>A text with a passage replaced, which must be there.</summary>
    public static string Swap(this string text, string passage, string replacement) => text.Contains(passage, StringComparison.Ordinal)
        ? text.Replace(passage, replacement, StringComparison.Ordinal)
        : throw new ArgumentException($"The text does not hold '{passage}'.", nameof(passage));
}
