using System.Xml.Linq;

namespace NonparamPS.Commands;

/// <summary>What the format file and the type file share.</summary>
internal static class Ps1Xml
{
    /// <summary>The content inside a chain of elements, such as "Configuration/ViewDefinitions".</summary>
    public static XElement Nest(string path, object content) =>
        (XElement)Enumerable.Reverse(path.Split('/')).Aggregate(content, (inner, name) => new XElement(name, inner));
}
