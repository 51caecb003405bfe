namespace NonparamPS.Readers;

/// <summary>The start of a line, in the bytes of a file and in its lines.</summary>
internal readonly record struct LineStart(long Offset, long Line);

/// <summary>
/// A reader's word that, from this line on, a regular line is one record whose wanted cells stand in it as they are. Such lines can
/// be read in blocks on all cores. The reader resumes at the first block with an irregular line, and always reads the last lines.
/// </summary>
internal abstract record PlainLayout(long FirstLine);

/// <summary>Delimited rows. A regular one is <paramref name="Width"/> fields wide and has no odd quote.</summary>
/// <param name="Fields">For each wanted column its field, or -1.</param>
/// <param name="NeedsCare">Whether a row with this first field may be anything but a record. It is not asked of one that begins with a digit.</param>
internal sealed record PlainTable(long FirstLine, char Delimiter, int Width, int[] Fields, FieldTest NeedsCare) : PlainLayout(FirstLine);

/// <summary>JSON Lines. A regular line is one object, in which the wanted names lead through objects alone to single values.</summary>
internal sealed record PlainJsonLines(long FirstLine) : PlainLayout(FirstLine);

internal delegate bool FieldTest(ReadOnlySpan<char> field);
