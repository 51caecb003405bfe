namespace NonparamPS.Readers;

/// <summary>An element or attribute by its path from the root. A column names it by any end of that path, and is compared with it once.</summary>
internal sealed class XmlPlace
{
    /// <summary>Names may be ids, so the places remembered are bounded.</summary>
    private const int MostRemembered = 10_000;
    private readonly FileRequest request;
    private Dictionary<string, XmlPlace>? children;

    /// <summary>The file itself.</summary>
    public XmlPlace(FileRequest request) => this.request = request;

    private XmlPlace(XmlPlace parent, string name)
        : this(parent.request)
    {
        Parent = parent;
        Name = name;
        Links =
        [
            .. Enumerable
                .Range(0, request.Columns.Count)
                .Select(column => (column, StepsIn(request.Columns[column])))
                .Where(link => link.Item2 > 0),
        ];
    }

    public XmlPlace? Parent { get; }

    public string Name { get; } = "";

    /// <summary>The columns that name it, each with how many steps of the path it spells out.</summary>
    public (int Column, int Steps)[] Links { get; } = [];

    public bool IsListed { get; set; }

    /// <summary>Whether an element here has been a record, or held one.</summary>
    public bool HasRecords { get; set; }

    /// <summary>As it is suggested: with the element that it belongs to.</summary>
    public string Suggestion => Parent is { Name.Length: > 0 } ? $"{Parent.Name}.{Name}" : Name;

    /// <param name="places">How many are remembered in the whole file.</param>
    public XmlPlace Child(string name, ref int places)
    {
        children ??= [];
        if (!children.TryGetValue(name, out var child))
        {
            child = new XmlPlace(this, name);
            if (places < MostRemembered)
            {
                places++;
                children[name] = child;
            }
        }

        return child;
    }

    private int StepsIn(ColumnName? column)
    {
        if (column is null || column.HasWildcard)
        {
            return column is not null && (column.Fits(Name) || column.Fits(Suggestion)) ? 1 : 0;
        }

        var path = Name;
        var steps = 1;
        for (var outer = Parent; !column.Is(path); outer = outer.Parent)
        {
            if (outer is null || path.Length >= column.Text.Length)
            {
                return 0;
            }

            path = $"{outer.Name}.{path}";
            steps++;
        }

        return steps;
    }
}
