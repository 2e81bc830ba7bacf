using System.Text.RegularExpressions;

namespace FluidFiles.Cli.Tests.Harness;

/// <summary>
/// Fills in the starting files as their comments say, from Tables 1, 3 and 4 of Akasaka and Lemmon (2025) and nothing else.
/// </summary>
internal static partial class Typist
{
    private const string Open = "????";

    // n t d, then e g, or η β γ ε.
    private static readonly string[][] Table4 =
    [
        .. new[]
        {
            "0.02626021 1 4", "0.701348 0.12425 1", "-0.6180002748076 1.0096 1", "0.1916400159007 0.271875 2", "0.0762 0.405 3",
            "-0.795 1.07288 2", "-0.8537 1.45525 1 1 1", "-0.3531 2.105 1 2 1", "-0.07971 6.07 1 3 1", "-0.05411 5.794375 2 3 0.66",
            "-0.0424 4.094 3 3 0.33", "-0.06774 1.029 1 0.78 0 1 1.09375", "-0.01032 1.65 2 2.796 0 1 1.0392",
            "-0.1184 1.62 1 1.643 1.86 0.80625 -0.3076", "-0.1135 1.653125 1 3.03 2.03 1.16 -0.426",
        }.Select(row => row.Split(' ')),
    ];

    private static readonly string[][] Vibrations = [["13.285", "877.6"], ["7.67", "3562.5"]];

    private static string[][] Polynomial => Table4[..6];

    private static string[][] Exponential => Table4[6..11];

    private static string[][] Gaussian => Table4[11..];

    public static string Fill(string template, string format) => format switch
    {
        "native" => Native(template),
        "coolprop" => CoolProp(template),
        _ => Fld(template),
    };

    private static string Fld(string text)
    {
        text = Rows(text, "!n, t, d, 0, 0", Polynomial);
        text = Rows(text, "!n, t, d, l, g", Exponential);
        text = Rows(text, "MINUS eta", Gaussian.Select(row => (string[])[.. row[..3], $"-{row[3]}", $"-{row[4]}", .. row[5..]]));
        text = Rows(text, "!n, theta", Vibrations);
        text = text.Replace("\n2 5  1 12", "\n11 5  4 12").Replace("\n1 1   0 0", "\n1 2   0 0");
        return Values(
            text,
            "R1243zf", "677-21-4", "Trifluoropropene", "C3H3F3", "R-1243zf", "96.05113", "122.35", Open, "376.93", Open, "4.3", Open, "IIR",
            "122.35", Open, Open, Open, "96.05113", "122.35", Open, Open, Open, Open,
            "376.93", "3513.7", "4.3", "376.93", "4.3", "8.314462618",
            "8.314462618", "4.0");
    }

    private static string CoolProp(string text)
    {
        static IEnumerable<string> Columns(string[][] rows) => rows[0].Select((_, i) => string.Join(", ", rows.Select(row => row[i])));
        text = Rows(Rows(text, "\"T_max\"", []), "\"p_max\"", []);
        return Values(text,
        [
            "\"R1243zf\"", "\"677-21-4\"", "\"C3H3F3\"", "96.05113e-3", "8.314462618", "122.35", "0.2595", "376.93", "4300", "\"IIR\"", "3",
            .. Columns(Vibrations), "376.93", .. Columns(Polynomial), "0, 0, 0, 0, 0, 0", .. Columns(Exponential), .. Columns(Gaussian),
        ]);
    }

    private static string Native(string text)
    {
        text = Rows(text, "\"range\"", []);
        text = Rows(text, $"\"d\": \"{Open}\"}}", Polynomial);
        text = Rows(text, "\"g\":", Exponential);
        text = Rows(text, "\"eta\":", Gaussian, ",\n");
        text = Rows(text, "\"theta\":", Vibrations, ",\n");
        return Values(
            text,
            "\"R1243zf\"", "\"677-21-4\"", "\"C3H3F3\"", "376.93", "3.5137", "4.3", "122.35", "14.543", "247.666", "0.2595", "\"IIR\"",
            "96.05113", "8.314462618", "376.93", "4.3", "4");
    }

    // Copies the one line that holds a mark, once for each row.
    private static string Rows(string text, string mark, IEnumerable<string[]> rows, string separator = "\n")
    {
        string line = Assert.Single(text.Split('\n'), each => each.Contains(mark, StringComparison.Ordinal));
        return text.Replace(line, string.Join(separator, rows.Select(row => Values(line, row))), StringComparison.Ordinal);
    }

    private static string Values(string text, params string[] values)
    {
        int taken = 0;
        string filled = OpenPlace().Replace(text, _ => values[taken++]);
        Assert.Equal(values.Length, taken);
        return filled;
    }

    // The marks that are not in a comment.
    [GeneratedRegex("""(?<=^[^!"\n]*)\?{4}|"\?{4}"(?=[,\]}\n])""", RegexOptions.Multiline)]
    private static partial Regex OpenPlace();
}
