using System.Xml;
using System.Xml.Linq;

namespace FluidFiles.Validation.Comparing;

/// <summary>Finds elements by their local names, since copies of ThermoML files differ in their namespace or have none.</summary>
internal static class XmlElements
{
    public static IEnumerable<XElement> Children(this XElement parent, string name) =>
        parent.Elements().Where(each => each.Name.LocalName == name);

    public static XElement? Child(this XElement parent, string name) => parent.Children(name).FirstOrDefault();

    /// <summary>The first element of a name at any depth.</summary>
    public static XElement? Inner(this XElement parent, string name) =>
        parent.Descendants().FirstOrDefault(each => each.Name.LocalName == name);

    /// <summary>The text of the first element of a name at any depth; null if there is none, or it is empty.</summary>
    public static string? Text(this XElement parent, string name) => parent.Inner(name)?.Value.Trim() is { Length: > 0 } text ? text : null;

    public static (int Line, int Column) Start(this XElement element) =>
        (((IXmlLineInfo)element).LineNumber, ((IXmlLineInfo)element).LinePosition);

    public static Diagnostic Place(this XElement element, Diagnostic diagnostic) =>
        diagnostic with { Line = element.Start().Line, Column = element.Start().Column };
}
