using System.Text;

namespace NonparamPS.Readers;

/// <summary>What to read from a file, and how. Whatever is null is detected from the content.</summary>
/// <param name="Columns">
/// The columns wanted. A null entry is the file's only value: a line of a plain list, an element of an array of scalars,
/// or the only column or named group.
/// </param>
internal sealed record FileRequest(IReadOnlyList<ColumnName?> Columns)
{
    /// <summary>The columns from this position on may be lacking without an error.</summary>
    public int FirstOptional { get; init; } = int.MaxValue;

    /// <summary>Whether <see cref="RecordReader.Whole"/> will be called, for a script block.</summary>
    public bool WholeRecords { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public string? Pattern { get; init; }

    /// <summary>The names of the columns of a table that has no header.</summary>
    public IReadOnlyList<string>? Header { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Whether the user has said how numbers are written, which settles whether a comma may be a decimal mark.</summary>
    public bool HasCulture { get; init; }

    /// <summary>Where to begin, when the lines before it were read as a <see cref="PlainLayout"/>.</summary>
    public LineStart? ResumeAt { get; init; }

    public CancellationToken Cancellation { get; init; }
}
