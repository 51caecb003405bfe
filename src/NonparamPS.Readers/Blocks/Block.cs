namespace NonparamPS.Readers;

/// <summary>Some whole lines of a file, split into cells. It shows one of its rows at a time as a record.</summary>
internal abstract class Block(string path) : IRecord
{
    public int Rows { get; protected set; }

    /// <summary>The row that is shown, from 0.</summary>
    public int Row { get; set; }

    /// <summary>Known only once the blocks before this one have been counted.</summary>
    public long FirstLine { get; set; }

    public Place Place => new("line", FirstLine + Row, path);

    /// <summary>For each column, the text that it has in every row that lacks it, or null.</summary>
    public string?[] Defaults { get; init; } = [];

    public abstract Cell this[int column] { get; }

    /// <summary>False if a line is not regular, as <see cref="PlainLayout"/> defines that.</summary>
    public abstract bool TrySplit(ArraySegment<byte> lines);

    protected Cell Lacking(int column) => column < Defaults.Length && Defaults[column] is { } text ? Cell.Of(text.AsSpan()) : Cell.Absent;
}
