using System.Globalization;
using System.Text.RegularExpressions;

namespace FluidFiles.Model;

/// <summary>The atoms of a molecule, however its formula is spelt: <c>C2H4F2</c>, <c>CHF2-CH3</c> or <c>C_{2}F_{2}H_{4}</c>.</summary>
internal sealed partial class ChemicalFormula
{
    private const int LongestText = 200;

    private readonly SortedDictionary<string, double> atoms;

    private ChemicalFormula(SortedDictionary<string, double> atoms) => this.atoms = atoms;

    public double AtomCount => atoms.Values.Sum();

    /// <summary>In kg/mol.</summary>
    public double MolarMass => atoms.Sum(atom => atom.Value * (AtomicWeights.Of(atom.Key) ?? 0)) / 1000;

    /// <summary>Whether it names an isotope, which an InChI gives apart from its formula.</summary>
    public bool HasIsotopes => atoms.ContainsKey("D") || atoms.ContainsKey("T");

    /// <summary>Whether it is one atom whose electrons are not excited at any temperature of a fluid.</summary>
    public bool IsNobleGas => ToString() is "He" or "Ne" or "Ar" or "Kr" or "Xe" or "Rn";

    /// <summary>The formula of a fluid, from the first of its entries that can be read as one.</summary>
    public static ChemicalFormula? Of(FluidIdentity identity) =>
        Parse(identity.Find(FactKind.HillFormula)) ?? Parse(identity.Formula) ?? FromInChI(identity.Find(FactKind.InChI));

    /// <summary>The formula in an InChI, unless an isotopic layer changes its atoms.</summary>
    public static ChemicalFormula? FromInChI(string? inchi) =>
        inchi?.Split('/') is [_, string formula, .. string[] layers] && !layers.Any(layer => layer.StartsWith('i')) ? Parse(formula) : null;

    /// <summary>Reads a formula; null for text that is anything else, such as a refrigerant's number.</summary>
    public static ChemicalFormula? Parse(string? text)
    {
        if (text is null || text.Length > LongestText || RefrigerantNumber().IsMatch(text))
        {
            return null;
        }

        string plain = Decoration().Replace(text, "");
        Stack<SortedDictionary<string, double>> groups = new([new(StringComparer.Ordinal)]);
        int read = 0;
        for (Match part = Part().Match(plain); part.Success; part = part.NextMatch())
        {
            read += part.Length;
            bool isValid = TryAdd(groups, part.Groups["symbol"].Value, part.Groups["count"].Value);
            if (!isValid)
            {
                return null;
            }
        }

        bool isComplete = read == plain.Length && groups.Count == 1 && groups.Peek().Count > 0;
        return isComplete ? new ChemicalFormula(groups.Pop()) : null;
    }

    /// <summary>The formula in Hill's order, which is the same for all spellings of one molecule.</summary>
    public override string ToString()
    {
        // Carbon and then hydrogen come first if there is carbon. All else is in alphabetical order, as the dictionary has it.
        string[] leading = atoms.ContainsKey("C") ? ["C", "H"] : [];
        IEnumerable<string> symbols = leading.Where(atoms.ContainsKey).Union(atoms.Keys);
        return string.Concat(symbols.Select(symbol => atoms[symbol] == 1 ? symbol : symbol + Decimals.Format(atoms[symbol])));
    }

    // Each open bracket has a group on the stack. A bond is skipped, and anything else must be an element.
    private static bool TryAdd(Stack<SortedDictionary<string, double>> groups, string symbol, string digits)
    {
        double count = digits.Length == 0 ? 1 : double.Parse(digits, CultureInfo.InvariantCulture);
        switch (symbol)
        {
            case "(" or "[":
                groups.Push(new(StringComparer.Ordinal));
                return digits.Length == 0;
            case ")" or "]" when groups.Count > 1:
                foreach ((string element, double inner) in groups.Pop())
                {
                    Add(element, inner * count);
                }

                return true;
            case "-" or "=" or "#" or "≡":
                return digits.Length == 0;
            default:
                Add(symbol, count);
                return AtomicWeights.Of(symbol) is not null;
        }

        void Add(string element, double more) => groups.Peek()[element] = groups.Peek().GetValueOrDefault(element) + more;
    }

    [GeneratedRegex(@"\G(?<symbol>[A-Z][a-z]?|[][()=#≡-])(?<count>[0-9]*)")]
    private static partial Regex Part();

    // The marks of TeX subscripts, and a remark such as "(trans)" after the formula.
    [GeneratedRegex(@"[_{}]|\s+\([^()]*\)\s*$|\s")]
    private static partial Regex Decoration();

    // HFC134 and HCFC22 are made of element symbols, and old files have them where newer ones have the formula.
    [GeneratedRegex(@"^\s*(H?CFC|HC?F[COE]|P?FC|HC)-?[0-9]{2}")]
    private static partial Regex RefrigerantNumber();
}
