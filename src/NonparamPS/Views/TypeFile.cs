using System.Xml.Linq;
using static NonparamPS.Commands.Ps1Xml;

namespace NonparamPS.Commands;

/// <summary>Writes PowerShell's type file, which says what to list of a result where no view applies. The build calls it.</summary>
internal static class TypeFile
{
    /// <summary>What Format-List shows of a test, and PowerShell too when a test follows output of another kind.</summary>
    private static readonly string[] Essentials =
    [
        "Test",
        "Group",
        "Window",
        "N",
        "Estimate",
        "Lower",
        "Upper",
        "PValue",
        "Method",
        "Significant",
        "Conclusion",
        "Warning",
    ];

    /// <summary>A comparison's answer is its verdict, which has more than the two values of Significant.</summary>
    private static readonly string[] EssentialsOfComparison = [.. Essentials.Select(name => name == "Significant" ? "Verdict" : name)];

    public static string Text()
    {
        List<XElement> types =
        [
            Type(typeof(TestResult).FullName!, StandardMembers(Essentials)),
            Type(typeof(ComparisonResult).FullName!, StandardMembers(EssentialsOfComparison)),
        ];
        foreach (var result in typeof(StatResult).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(StatResult))))
        {
            var properties = result.GetProperties();
            var essentials = result == typeof(ComparisonResult) ? EssentialsOfComparison : Essentials;
            var listed = typeof(TestResult).IsAssignableFrom(result) ? essentials : properties.Select(property => property.Name);
            var text = properties.Where(property => property.PropertyType == typeof(string)).Select(property => property.Name);
            types.AddRange(Escaped(result.FullName!, [.. listed], [.. listed.Intersect(text)]));
        }

        types.AddRange(Escaped(TallyRows.TypeName, ["Keys", "Window", .. TallyRows.OwnColumns], ["Keys", "Value"]));
        return new XElement("Types", types).ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>The entries for the results of a type that need <see cref="EscapedLabels"/>, and for their copies.</summary>
    private static IEnumerable<XElement> Escaped(string typeName, string[] listed, string[] text)
    {
        if (text.Length == 0)
        {
            yield break;
        }

        string[] shown = [.. listed.Select(name => text.Contains(name) ? TwinName(name) : name)];
        foreach (var prefix in new[] { "", "Deserialized." })
        {
            var members = text.Select(Twin).Append(StandardMembers(shown, wide: TwinName(text[0])));
            yield return Type(prefix + EscapedLabels.TypeNameFor(typeName), members);
        }
    }

    private static string TwinName(string name) => name + " (escaped)";

    private static XElement Twin(string name) =>
        new(
            "ScriptProperty",
            new XAttribute("IsHidden", true),
            new XElement("Name", TwinName(name)),
            new XElement("GetScriptBlock", Display.Script("$this", $"'{name}'"))
        );

    private static XElement Type(string name, object members) => new("Type", new XElement("Name", name), new XElement("Members", members));

    private static XElement StandardMembers(string[] listed, string? wide = null)
    {
        var list = new XElement(
            "PropertySet",
            new XElement("Name", "DefaultDisplayPropertySet"),
            Nest("ReferencedProperties", listed.Select(name => new XElement("Name", name)))
        );
        var single = wide is null
            ? null
            : new XElement("NoteProperty", new XElement("Name", "DefaultDisplayProperty"), new XElement("Value", wide));
        return new("MemberSet", new XElement("Name", "PSStandardMembers"), new XElement("Members", list, single));
    }
}
