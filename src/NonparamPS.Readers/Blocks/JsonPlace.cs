using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>A place in JSON records, such as <c>timing.ms</c>, and what it is to the wanted columns.</summary>
internal sealed class JsonPlace
{
    /// <summary>Records may use ids as names, so the names remembered in one object are bounded.</summary>
    private const int MostChildren = 256;
    private readonly IReadOnlyList<ColumnName?> wanted;
    private readonly string? path;
    private readonly byte[] written = [];
    private readonly List<JsonPlace> children = [];

    /// <summary>The record itself.</summary>
    public JsonPlace(IReadOnlyList<ColumnName?> wanted) => this.wanted = wanted;

    private JsonPlace(JsonPlace parent, string name, byte[] written)
        : this(parent.wanted)
    {
        this.written = written;
        path = parent.path is null ? name.Trim() : $"{parent.path}.{name.Trim()}";
        Columns = [.. Enumerable.Range(0, wanted.Count).Where(column => wanted[column]?.Is(path) == true)];
        LeadsToColumn = wanted.Any(column => column?.Text.StartsWith(path + ".", StringComparison.OrdinalIgnoreCase) == true);
    }

    /// <summary>The wanted columns that it is.</summary>
    public int[] Columns { get; } = [];

    public bool LeadsToColumn { get; }

    /// <summary>Records mostly have their names in one order, so the child that came after this one last time is tried first.</summary>
    public JsonPlace? Successor { get; set; }

    public JsonPlace? FirstChild { get; set; }

    [MethodImpl(Jit.Inlined)]
    public bool IsWritten(ReadOnlySpan<byte> name) => name.SequenceEqual(written);

    /// <param name="name">Without escapes.</param>
    public JsonPlace Child(ReadOnlySpan<byte> name)
    {
        foreach (var known in children)
        {
            if (known.IsWritten(name))
            {
                return known;
            }
        }

        var bytes = name.ToArray();
        var child = new JsonPlace(this, System.Text.Encoding.UTF8.GetString(bytes), bytes);
        if (children.Count == MostChildren)
        {
            children.ForEach(known => known.Successor = null);
            children.Clear();
        }

        children.Add(child);
        return child;
    }
}
