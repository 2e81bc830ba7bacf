using System.Text.Json.Nodes;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>
/// The objects of <c>mixture_departure_functions.json</c>. The first <c>Npower</c> rows are power terms, and the type says what the
/// rest are. Every array has the full length, so the entries that a row does not use are padding.
/// </summary>
internal static class DepartureKeys
{
    private const string Exponential = "Exponential";
    private const string Gerg = "GERG-2008";
    private const string Gaussian = "Gaussian+Exponential";
    private const string PowerCount = "Npower";

    private static readonly string[] Types = [Exponential, Gerg, Gaussian];
    private static readonly string[] Common = ["n", "t", "d"];
    private static readonly string[] Bell = ["eta", "epsilon", "beta", "gamma"];

    public static CoolPropList<DepartureFunction> List { get; } =
        new("functions", Read, Write, data => data.Functions, functions => new() { Functions = functions });

    public static bool Recognizes(ReadOnlySpan<char> text) =>
        (JsonDetection.HasKey(text, "aliases") || (JsonDetection.HasKey(text, "Name") && JsonDetection.HasKey(text, "type")))
        && !OtherJsonKinds.Recognizes(text);

    private static DepartureFunction Read(JsonObjectReader item)
    {
        DepartureFunction function = new()
        {
            Name = item.Text("Name", "name"),
            Aliases = MixtureKeys.ReadTexts(item, "aliases", "aliases", required: false),
            Citation = MixtureKeys.ReadCitation(item),
        };

        // A type that is not known stays unread, and so is kept together with its arrays.
        if (item.Node?["type"] is { Text: { Length: > 0 } type } && !Types.Contains(type))
        {
            string why = $"its type {Wording.Quote(type)} is none of {string.Join(", ", Types)}";
            item.Report(MixtureFaults.UnknownFunction(function.Name, why), "type");
            function = function with { WhyUnknown = why };
        }
        else if (item.Choice("type", Types) is { } known)
        {
            function = ReadTerms(item, known, function);
        }

        return function with { Kept = KeptKeys.Read(item) };
    }

    private static DepartureFunction ReadTerms(JsonObjectReader item, string type, DepartureFunction function)
    {
        string[] exponent = type != Gerg || item.Has("l") ? ["l"] : [];
        string[] bell = type == Exponential ? [] : Bell;
        JsonTable table = item.Table([.. Common, .. exponent, .. bell]);
        int powerRows = ReadPowerCount(item, type, table.Count);
        List<ResidualTerm> terms = [];
        List<KunzWagnerTerm> kunzWagner = [];
        for (int row = 0; row < table.Count; row++)
        {
            bool isPower = row < powerRows;
            bool isKunzWagner = !isPower && type == Gerg;
            FieldPlace place = isKunzWagner ? item.Place.Item("kunzWagnerTerms", kunzWagner.Count) : item.Place.Item("terms", terms.Count);
            place.Add("", table.Cell("n", row));
            double Cell(string key) => table.Number(key, row, place, key);
            if (isPower)
            {
                terms.Add(new PowerTerm(Cell("n"), Cell("t"), Cell("d"), type == Gerg ? 0 : Cell("l")));
                ReportIgnored(item, table, row, bell, $"the first {PowerCount} rows are power terms");
            }
            else if (isKunzWagner)
            {
                kunzWagner.Add(
                    new KunzWagnerTerm(Cell("n"), Cell("t"), Cell("d"), Cell("eta"), Cell("epsilon"), Cell("beta"), Cell("gamma")));
            }
            else
            {
                terms.Add(new GaussianTerm(Cell("n"), Cell("t"), Cell("d"), Cell("eta"), Cell("beta"), Cell("gamma"), Cell("epsilon")));
            }

            if (type == Gerg || !isPower)
            {
                ReportIgnored(item, table, row, exponent, $"CoolProp takes no 'l' for this row of the type {type}");
            }
        }

        return function with { Terms = [.. terms], KunzWagnerTerms = [.. kunzWagner] };
    }

    private static int ReadPowerCount(JsonObjectReader item, string type, int rows)
    {
        if (type == Exponential)
        {
            item.OptionalNumber(PowerCount);
            return rows;
        }

        double count = item.Number(PowerCount);
        if (rows > 0 && !double.IsNaN(count) && !(double.IsInteger(count) && count >= 0 && count <= rows))
        {
            item.Report(MixtureFaults.BadPowerCount(count, rows), PowerCount);
        }

        return (int)count;
    }

    private static void ReportIgnored(JsonObjectReader item, JsonTable table, int row, string[] keys, string why)
    {
        if (keys.Select(key => table.Cell(key, row)).FirstOrDefault(cell => cell.Number != 0) is { } filled)
        {
            item.Log.Report(MixtureFaults.IgnoredNumber(why), filled.Span);
        }
    }

    private static JsonObject Write(DepartureFunction function)
    {
        JsonObject item = new JsonObject()
            .With("Name", function.Name)
            .With("aliases", MixtureKeys.Texts(function.Aliases))
            .WithCitation(function.Citation);
        if (function.WhyUnknown is null)
        {
            WriteTerms(function, item);
        }

        return item.WithKept(function.Kept);
    }

    private static void WriteTerms(DepartureFunction function, JsonObject item)
    {
        // Each row is n t d l η ε β γ.
        List<double[]> power =
            [.. function.Terms.OfType<PowerTerm>().Select(each => (double[])[each.N, each.T, each.D, each.L, 0, 0, 0, 0])];
        List<double[]> rows =
        [
            .. power,
            .. function.KunzWagnerTerms
                .Select(each => (double[])[each.N, each.T, each.D, 0, each.Eta, each.Epsilon, each.Beta, each.Gamma]),
            .. function.Terms.OfType<GaussianTerm>()
                .Select(each => (double[])[each.N, each.T, each.D, 0, each.Eta, each.Epsilon, each.Beta, each.Gamma]),
        ];
        string bellType = function.KunzWagnerTerms.Count > 0 ? Gerg : Gaussian;
        string type = rows.Count == power.Count ? Exponential : bellType;
        item.With("type", type).With(PowerCount, type == Exponential ? null : (double)power.Count);
        string[] keys = [.. Common, "l", .. type == Exponential ? [] : Bell];
        foreach ((int column, string key) in keys.Index().Where(each => each.Item != "l" || type != Gerg))
        {
            item[key] = JsonOutput.Array(rows.Select(row => row[column]));
        }
    }
}
