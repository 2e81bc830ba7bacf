using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Tells the comments that say something, such as a citation or an earlier value, from those that only label a value.</summary>
/// <remarks>
/// A label is made of the words below, symbols and small numbers. Anything else counts as a remark, since keeping a label costs a line
/// and dropping a remark loses it for good.
/// </remarks>
internal static partial class FldComments
{
    // A line without a mark is prose, and not a pointer or a legend, if it has this many words.
    private const int FewestWordsOfProse = 3;

    // The words of the labels in NIST's files and in those written here.
    private const string Vocabulary = """
        acentric added additional alpha also alternative altid amplitude analytic ancillary ashrae associated auxiliary background
        beta blend block boiling boltzmann bubble built calculated capacity case chapman chemical chung close coef coeff coefficient
        coefficients coeffs coefs collision conductivity const constant constants corr correction correlation cosh counts critical
        cross curve cutoff data debye default delta denominator density dependence dielectric dilute dipole dummy effective einstein
        empirical energy enhancement enskog epsilon equation equations estimates etab eucken exponent exponential exponents factor
        family file flag fluid fluidfiles follows form formula friction from full function future gamma gaussian gross group hardcoded
        hash heat heating helmholtz here href ideal identifier immediately inchi inchikey indicated indicates info initial integral
        inverse jones kappa large length lennard limit line liquid logarithmic lower mass maximum melting method mixing mode model
        modified molar molecular molecule molecules moment name ncoeff none normal nterm nterms number numbers numerator often omega
        only packed parameter parameters pieces planck point pointer polar poly polynomial power powers pref present pressure program
        rational read reduced reducing reference resid residual rhoc routine rows rules safety saturated section shape short sigma
        simple sinh spare specification sqrt sref standard state string sublimation superior surface susceptibility synonym temp
        temperature tension term terms thermal theta translation transport tref triple true tstar universal unknown upper used value
        vapor version visc viscosity volume weight when where with years
        """;

    private static readonly HashSet<string> LabelWords =
        new(Vocabulary.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);

    /// <summary>The remarks of a file that its fluid does not hold already, in a citation or in kept text.</summary>
    public static IEnumerable<Remark> Find(FldSyntax syntax, SourceText source, Fluid fluid)
    {
        List<Remark> remarks = [];
        foreach (FldLine line in syntax.Header)
        {
            AddComment(remarks, "Header", line, source);
        }

        foreach (FldBlock block in syntax.Blocks)
        {
            string name = $"{block.Kind} {block.Code}";
            foreach (FldLine line in block.Lines)
            {
                AddUnread(remarks, name, line, source);
                AddComment(remarks, name, line, source);
            }
        }

        if (remarks.Count == 0)
        {
            return [];
        }

        string held = string.Join('\n', FieldWalker.Flatten(fluid).Select(field => field.Value).OfType<string>());
        return remarks.Where(remark => !held.Contains(remark.Text, StringComparison.Ordinal));
    }

    private static void AddComment(List<Remark> remarks, string part, FldLine line, SourceText source)
    {
        if (line.Kind == FldLineKind.Description || line.Comment.Length == 0)
        {
            return;
        }

        string text = source[line.Comment].TrimStart().TrimStart('!').Trim().ToString();
        if (SaysMoreThanALabel(text))
        {
            string value = Blanks().Replace(source[line.Data].ToString(), " ");
            remarks.Add(new Remark(value.Length == 0 ? part : $"{part}, beside {value}", text));
        }
    }

    // Reading passes over tags that it does not know, and over prose after a block's last row.
    private static void AddUnread(List<Remark> remarks, string part, FldLine line, SourceText source)
    {
        ReadOnlySpan<char> data = source[line.Data];
        bool isUnknownTag = line.Kind == FldLineKind.Tag && FldGrammar.Tag(data)?.ToUpperInvariant() is not ("DOI" or "TRUECRITICALPOINT");
        bool isProse = line.Kind == FldLineKind.Data
            && char.IsLetter(data[0])
            && Word().Count(data) >= FewestWordsOfProse
            && !IsCodeLine(data, part)
            && SaysMoreThanALabel(data.ToString());
        if (isUnknownTag || isProse)
        {
            remarks.Add(new Remark(part, data.ToString()));
        }
    }

    // The rest of a code line is the title of the block's citation.
    private static bool IsCodeLine(ReadOnlySpan<char> data, string part) => data.StartsWith(part.AsSpan(part.LastIndexOf(' ') + 1));

    private static bool SaysMoreThanALabel(string text)
    {
        foreach (Match word in Word().Matches(text))
        {
            if (!LabelWords.Contains(word.Value))
            {
                return true;
            }
        }

        return LongNumber().IsMatch(text);
    }

    // Anything shorter is a symbol or a unit.
    [GeneratedRegex(@"\p{L}{4,}")]
    private static partial Regex Word();

    // A year or a value. The 100 of the global warming potential's label is neither.
    [GeneratedRegex(@"\d\.\d|\d{3}(?! years)")]
    private static partial Regex LongNumber();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();
}
