using System.Text;

namespace FluidFiles.TestSupport;

/// <summary>Small mixture files with made-up numbers, which between them have every kind of row and term.</summary>
public static class MixtureSamples
{
    /// <summary>R32/R125, R32/R134a, R125/R134a and R1234yf/R134a.</summary>
    public static string Hmx { get; } = """
        HMX               !a sample
        4                 !version

        #BNC
        BNC
        ? The pairs follow.
        !
        ?R32/R125
        ?A made-up fit
          7b05bb60/25c5a3a0
            GG1   1.01   1.02   1.03   1.04   1.    0.   0. 0. 0. 0. 0. 0.
            BGA   0.98   1.05   1.02   0.97   0.75  0.   0. 0. 0. 0. 0. 0.
            TC1   2.5   -1.5    0.     0.     0.    0.   0. 0. 0. 0. 0. 0.
            TRN   0.1    0.2    0.     0.     0.    0.   0. 0. 0. 0. 0. 0.
        !
        ?R32/R134a
          7b05bb60/ff1c0560
            KW1   0.99   1.011  1.002  1.013  1.    0.   0. 0. 0. 0. 0. 0.
        !
        ?R125/R134a
          25c5a3a0/ff1c0560
            LJ3  -0.5   -0.4d-3 1.1    1.     1.    0.
        !
        ?R1234yf/R134a
          40377b40/ff1c0560
            XR0   1.001  0.985  1.     1.     0.    0.   0. 0. 0. 0. 0. 0.
        !

        #MXM
        XR0  Reducing functions only
        ?
        !
         BetaT GammaT BetaV GammaV not used not used
          1.0 1.0 1.0 1.0 0.0 0.0
          0 0  0  0 0  0 0  0 0  0 0

        #MXM
        KW1  Terms of Kunz and Wagner
        ?Made up.
        !
         BetaT GammaT BetaV GammaV Fij not used
          1.0 1.0 1.0 1.0 0.0 0.0
          1 4  0  1 7  0 0  0 0  0 0
          0.011  1.5   2.  0.
         -0.022  2.5   1.  0.25  0.5  0.75  0.6

        #MXM
        BGA  Gaussian terms
        !
         BetaT GammaT BetaV GammaV Fij not used
          1.0 1.0 1.0 1.0 0.0 0.0
          1 4  0  0 0  1 12  0 0  0 0
          0.033  0.5   3.  1.
         -0.044  1.25  1.  2. 2.  -1.3  -0.7  0.9  0.31  0. 0. 0.

        #MXM
        LJ3  Lemmon's form
        !
         zeta xi Fpq beta gamma not used
          0.0 0.0 0.0 1.0 1.0 0.0
          1 3  0  0 0  0 0  0 0  0 0
          0.0055 -1.4  2.

        @END

        """.ReplaceLineEndings("\r\n");

    public static string Mix { get; } = """
        Sample blend
         72.58541  344.5  4901.  6.32
         2
        R32.FLD
        R125.FLD
         .697614699375863
         .302385300624137
         0

        """.ReplaceLineEndings("\r\n");

    public static string CoolPropPairs => """
        [
          {"Name1": "R32", "Name2": "R125", "CAS1": "75-10-5", "CAS2": "354-33-6", "BibTeX": "Made-up", "_note": "kept",
           "betaT": 0.98, "gammaT": 1.05, "betaV": 1.02, "gammaV": 0.97, "F": 0.75, "function": "Bell"},
          {"Name1": "R125", "Name2": "R134a", "CAS1": "354-33-6", "CAS2": "811-97-2", "BibTeX": "", "xi": -0.5, "zeta": -4e-7, "F": 0}
        ]
        """;

    public static string CoolPropFunctions => """
        [
          {"Name": "Bell", "aliases": [], "BibTeX": "", "type": "Gaussian+Exponential", "Npower": 1,
           "n": [0.033, -0.044], "t": [0.5, 1.25], "d": [3, 1], "l": [1, 0],
           "eta": [0, 1.3], "beta": [0, 0.7], "gamma": [0, 0.9], "epsilon": [0, 0.31]}
        ]
        """;

    public static string CoolPropBlends => """[{"name": "Sample", "fluids": ["R32", "R125"], "mole_fractions": [0.7, 0.3]}]""";

    /// <summary>A text with the one occurrence of a passage replaced.</summary>
    public static string Edited(this string text, string passage, string replacement) =>
        text.Split(passage) is [string before, string after]
            ? before + replacement + after
            : throw new ArgumentException($"'{passage}' does not occur exactly once.", nameof(passage));

    /// <summary>The document of a text that has no errors.</summary>
    public static MixtureDocument Load(string text) =>
        MixtureFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "sample").DocumentOrThrow();

    /// <summary>Saves CoolProp's three samples into a folder, and returns its path.</summary>
    public static string CoolPropFolder(ScratchFolder scratch)
    {
        string folder = Directory.CreateDirectory(scratch.PathOf("coolprop")).FullName;
        File.WriteAllText(Path.Combine(folder, "mixture_binary_pairs.json"), CoolPropPairs);
        File.WriteAllText(Path.Combine(folder, "mixture_departure_functions.json"), CoolPropFunctions);
        File.WriteAllText(Path.Combine(folder, "predefined_mixtures.json"), CoolPropBlends);
        return folder;
    }
}
