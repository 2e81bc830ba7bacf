namespace FluidFiles.Formats.Fld;

/// <summary>
/// The one table of the residual terms that an FLD file can hold. Reading, writing, the order of rows and the conversion all follow it,
/// and a term that is not listed cannot be converted.
/// </summary>
internal static class FldTermKinds
{
    /// <summary>The numbers in a row of the first group: n, t, d, l.</summary>
    public const int NormalRow = 4;

    /// <summary>The same with the factor g in the exponential.</summary>
    public const int NormalRowWithFactor = 5;

    /// <summary>The numbers in a row of any other group.</summary>
    public const int WideRow = 12;

    public static FldTermGroup Normal { get; } = new("normal", "n, t, d, l");

    public static FldTermGroup Gaussian { get; } = new("Gaussian", "n, t, d, p, q, -eta, -beta, gamma, epsilon, 0, 0, 0");

    public static FldTermGroup Gao { get; } = new("Gao", "n, t, d, 2, 2, eta, beta, gamma, epsilon, b, 0, 0");

    /// <summary>In the order of the count line and of the rows.</summary>
    public static ValueList<FldTermGroup> Groups { get; } = [Normal, Gaussian, Gao];

    /// <summary>A row is read as the first kind of its group that it matches.</summary>
    /// <remarks>In the Gaussian group, <c>n t d p q η β γ ε 0 0 0</c> is n τ^t δ^d exp[η (δ − ε)^p + β (τ − γ)^q].</remarks>
    public static IReadOnlyList<FldTermKind> All { get; } =
    [
        new FldTermKind<PowerTerm>
        {
            Name = "power",
            Group = Normal,
            Matches = _ => true,
            FromRow = ReadPower,
            ToRow = term => [term.N, term.T, term.D, term.L, term.L == 0 ? 0 : term.G],
            ToCanonical = Canonical,
        },
        new FldTermKind<NonAnalyticTerm>
        {
            Name = "non-analytic",
            Group = Gaussian,
            Matches = row => UsesLastColumns(row) && row[1] == 0 && row[2] == 1 && HasSquares(row) && row[6] != 0,
            FromRow = (row, path, _) => ReadNonAnalytic(row, path),
            ToRow = term => [term.N, 0, 1, 2, 2, term.ExponentB, term.Beta, term.A, term.C, term.D, term.B, term.ExponentA],
            ExtraLegend = "; non-analytic: n, 0, 1, 2, 2, b, beta, A, C, D, B, a",
        },
        new FldTermKind<GaussianTerm>
        {
            Name = "Gaussian",
            Group = Gaussian,
            Matches = row => !UsesLastColumns(row) && HasSquares(row),
            FromRow = (row, path, _) => ReadGaussian(row, path),
            ToRow = term => [term.N, term.T, term.D, 2, 2, -term.Eta, -term.Beta, term.Gamma, term.Epsilon, 0, 0, 0],
        },
        new FldTermKind<DoubleExponentialTerm>
        {
            Name = "double-exponential",
            Group = Gaussian,
            Matches = row => !UsesLastColumns(row) && HasRemovableCentres(row),
            FromRow = (row, path, _) => ReadDoubleExponential(row, path),
            ToRow = term => [term.N, term.T, term.D, term.Ld, term.Lt, -term.Gd, -term.Gt, 0, 0, 0, 0, 0],
            ToCanonical = Canonical,
        },
        new FldTermKind<GaoBTerm>
        {
            Name = "Gao-B",
            Group = Gao,
            Matches = row => HasSquares(row) && row[10] == 0 && row[11] == 0,
            FromRow = (row, path, _) => ReadGaoB(row, path),
            ToRow = term => [term.N, term.T, term.D, 2, 2, term.Eta, term.Beta, term.Gamma, term.Epsilon, term.B, 0, 0],
            IsInVersion9 = false,
            IsLayoutPublished = false,
        },
    ];

    /// <summary>The groups for a message or a comment: "normal, Gaussian and Gao".</summary>
    public static string GroupNames => $"{string.Join(", ", Groups.SkipLast(1).Select(group => group.Name))} and {Groups[^1].Name}";

    /// <summary>The kind that holds a term; null if the format has none.</summary>
    public static FldTermKind? Find(ResidualTerm term) => All.FirstOrDefault(kind => kind.Holds(term));

    /// <summary>The kind of a term that the conversion has admitted.</summary>
    public static FldTermKind Of(ResidualTerm term) =>
        Find(term) ?? throw new ArgumentException($"An FLD file has no row for a term of the kind '{term.Kind}'.", nameof(term));

    /// <summary>The terms as a file's rows would give them back.</summary>
    public static ValueList<ResidualTerm> InRowOrder(IEnumerable<ResidualTerm> terms)
    {
        ILookup<FldTermGroup, ResidualTerm> byGroup = terms.Select(term => Of(term).Canonical(term)).ToLookup(term => Of(term).Group);
        return [.. Groups.SelectMany(group => byGroup[group])];
    }

    /// <summary>Whether any of the last three numbers of a wide row is not zero, which marks a non-analytic term.</summary>
    public static bool UsesLastColumns(FldRow row) => row[9] != 0 || row[10] != 0 || row[11] != 0;

    private static bool HasSquares(FldRow row) => row[3] == 2 && row[4] == 2;

    // Each of the centres ε and γ is either zero or under a first power, where it is only a constant factor.
    private static bool HasRemovableCentres(FldRow row) => (row[8] == 0 || row[3] == 1) && (row[7] == 0 || row[4] == 1);

    private static PowerTerm ReadPower(FldRow row, string path, int width) => Canonical(new PowerTerm(
        row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), row.Bind(3, $"{path}.l"),
        width == NormalRowWithFactor ? row.Bind(4, $"{path}.g") : 1));

    private static GaussianTerm ReadGaussian(FldRow row, string path) => new(
        row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), row.BindScaled(5, $"{path}.eta", -1),
        row.BindScaled(6, $"{path}.beta", -1), row.Bind(7, $"{path}.gamma"), row.Bind(8, $"{path}.epsilon"));

    private static GaoBTerm ReadGaoB(FldRow row, string path) => new(
        row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), row.Bind(5, $"{path}.eta"),
        row.Bind(6, $"{path}.beta"), row.Bind(7, $"{path}.gamma"), row.Bind(8, $"{path}.epsilon"), row.Bind(9, $"{path}.b"));

    private static NonAnalyticTerm ReadNonAnalytic(FldRow row, string path) => new(
        row.Bind(0, $"{path}.n"), row.Bind(11, $"{path}.a"), row.Bind(5, $"{path}.b"), row.Bind(6, $"{path}.beta"),
        row.Bind(7, $"{path}.A"), row.Bind(10, $"{path}.B"), row.Bind(8, $"{path}.C"), row.Bind(9, $"{path}.D"));

    private static DoubleExponentialTerm ReadDoubleExponential(FldRow row, string path)
    {
        // The centres give the constant factor exp(−η ε − β γ).
        double factor = Math.Exp((-row[5] * row[8]) - (row[6] * row[7]));
        DoubleExponentialTerm term = new(
            row.BindScaled(0, $"{path}.n", factor), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), row.BindScaled(5, $"{path}.gd", -1),
            row.Bind(3, $"{path}.ld"), row.BindScaled(6, $"{path}.gt", -1), row.Bind(4, $"{path}.lt"));

        // As in a normal row, an exponent of zero means that there is no such exponential.
        return term with { Gd = term.Ld == 0 ? 0 : term.Gd, Gt = term.Lt == 0 ? 0 : term.Gt };
    }

    private static PowerTerm Canonical(PowerTerm term) => term.L == 0 || term.G == 0 ? term with { L = 0, G = 1 } : term;

    // In a row, two exponents of 2 mean a Gaussian term. An exponent of zero means no exponential, so its constant goes into n.
    private static ResidualTerm Canonical(DoubleExponentialTerm term)
    {
        if (term is { Ld: 2, Lt: 2 })
        {
            return new GaussianTerm(term.N, term.T, term.D, term.Gd, term.Gt, 0, 0);
        }

        if (term is { Ld: 0, Gd: not 0 })
        {
            term = term with { N = term.N * Math.Exp(-term.Gd), Gd = 0 };
        }

        if (term is { Lt: 0, Gt: not 0 })
        {
            term = term with { N = term.N * Math.Exp(-term.Gt), Gt = 0 };
        }

        return term;
    }
}
