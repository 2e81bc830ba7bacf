using System.Xml;
using System.Xml.Linq;
using FluidFiles.Formats;

namespace FluidFiles.Validation.Comparing;

/// <summary>One paper in IUPAC's ThermoML: its citation, its compounds and its data sets.</summary>
internal sealed class ThermoMLFile
{
    private ThermoMLFile(string name, XElement report)
    {
        Name = name;
        XElement? citation = report.Child("Citation");
        string? surname = citation?.Text("sAuthor")?.Split(',', '[')[0].Trim();
        Source = surname is null ? null : $"{surname} {citation?.Text("yrPubYr")}".TrimEnd();
        Compounds = [.. report.Children("Compound").Select(ThermoMLCompound.Of)];
        IEnumerable<XElement> sets = report.Children("PureOrMixtureData");
        DataSets = [.. sets.SelectMany(set => set.Children("Property").Select(each => new ThermoMLDataSet(set, each)))];
    }

    /// <summary>The name that diagnostics give for the file.</summary>
    public string Name { get; }

    /// <summary>The first author and the year.</summary>
    public string? Source { get; }

    public IReadOnlyList<ThermoMLCompound> Compounds { get; }

    /// <summary>One for each property of each of the file's sets.</summary>
    public IReadOnlyList<ThermoMLDataSet> DataSets { get; }

    /// <summary>Reads a stream that can seek. A document type declaration is refused, so no entity is expanded or fetched.</summary>
    /// <exception cref="FluidFileException">It is too large, not well-formed, or not ThermoML.</exception>
    public static ThermoMLFile Read(Stream stream, string name)
    {
        if (stream.Length - stream.Position > Limits.FileBytes)
        {
            throw Refusal(FileFaults.OverLimit("bytes", Limits.FileBytes), name);
        }

        byte[] bytes = new byte[stream.Length - stream.Position];
        stream.ReadExactly(bytes);
        TextEncoding encoding = TextEncoding.Detect(bytes);
        try
        {
            string text = encoding.Decode(bytes).TrimStart('\uFEFF').TrimEnd('\u001A');
            CheckNesting(text, name);
            using XmlReader reader = Open(text);
            XElement root = XElement.Load(reader, LoadOptions.SetLineInfo);
            return root.Name.LocalName == "DataReport"
                ? new ThermoMLFile(name, root)
                : throw Refusal(root.Place(ThermoMLFaults.OtherXml(root.Name.LocalName)), name);
        }
        catch (System.Text.DecoderFallbackException)
        {
            throw Refusal(Tables.TableFaults.BrokenEncoding(encoding.Name), name);
        }
        catch (XmlException failure)
        {
            bool hasDeclaration = failure.LineNumber == 0 && failure.Message.Contains("DTD", StringComparison.Ordinal);
            Diagnostic fault = hasDeclaration ? ThermoMLFaults.DocumentType() : ThermoMLFaults.Malformed(failure.Message);
            throw Refusal(fault with { Line = Math.Max(failure.LineNumber, 1), Column = Math.Max(failure.LinePosition, 1) }, name);
        }
    }

    private static XmlReader Open(string text) =>
        XmlReader.Create(new StringReader(text), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });

    // Building a tree takes time that grows with the square of its depth.
    private static void CheckNesting(string text, string name)
    {
        using XmlReader reader = Open(text);
        while (reader.Read())
        {
            if (reader.Depth > Limits.Nesting)
            {
                throw Refusal(FileFaults.OverLimit("levels of nesting", Limits.Nesting), name);
            }
        }
    }

    private static FluidFileException Refusal(Diagnostic fault, string name) => new([fault with { File = name }]);
}
