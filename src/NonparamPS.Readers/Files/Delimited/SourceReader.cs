namespace NonparamPS.Readers;

/// <summary>The rest of a source, as the <see cref="TextReader"/> that Sylvan reads in blocks.</summary>
internal sealed class SourceReader(TextSource source) : TextReader
{
    public override int Read(char[] buffer, int index, int count)
    {
        var taken = source.Take(count).AsSpan();
        taken.CopyTo(buffer.AsSpan(index));
        return taken.Length;
    }
}
