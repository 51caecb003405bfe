using System.Text.RegularExpressions;
using System.Xml;

namespace NonparamPS.Readers;

/// <summary>System.Xml's reader, within this module's limits and with its errors. It never reads a DTD or anything outside the file.</summary>
internal sealed class XmlNodes : TextReader
{
    private readonly TextSource source;
    private readonly long linesBefore;
    private readonly XmlReader xml;
    private long sinceLastNode;
    private bool reachedEnd;
    private bool hasElements;

    public XmlNodes(TextSource source)
    {
        this.source = source;
        source.SkipBlankLines();
        if (source.Peek(1) is ['#'])
        {
            source.ReadLine(out _);
        }

        source.Take(source.Peek(FileFormat.SniffLength).CountLeading(" \t\n"));
        linesBefore = source.NextLine - 1;
        var hasDoctype = source.Peek(FileFormat.SniffLength).IndexOf("<!DOCTYPE".AsSpan()) >= 0;
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,

            // Event logs are elements one after another, and load testers save whatever characters a server sent.
            ConformanceLevel = hasDoctype ? ConformanceLevel.Document : ConformanceLevel.Fragment,
            CheckCharacters = false,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            IgnoreWhitespace = true,
        };
        xml = XmlReader.Create(this, settings);
    }

    /// <summary>The current node, to look at but not to move on from.</summary>
    public XmlReader Node => xml;

    public long Line => linesBefore + Math.Max(1, ((IXmlLineInfo)xml).LineNumber);

    /// <summary>The text of the current node; empty unless it is text.</summary>
    public string Text { get; private set; } = "";

    /// <summary>A header such as <c>&lt;DATE&gt;,&lt;CLOSE&gt;</c> closes no tag.</summary>
    public static bool Recognizes(ReadOnlySpan<char> opening) =>
        opening.TrimStart() is ['<' or '#', ..]
        && Regex.IsMatch(opening.ToString(), @"\A\s*(#< CLIXML\s+)?(<\?xml|<!--|<!DOCTYPE|<\p{L}[^>]*(/>|>[\s\S]*(</|/>)))");

    /// <summary>Moves to the next node. A file that stops short, as one being written does, ends with a warning.</summary>
    public bool MoveNext()
    {
        try
        {
            sinceLastNode = 0;
            if (!xml.Read())
            {
                return false;
            }

            Text = xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA ? xml.Value : "";
            hasElements |= xml.Depth > 0;
            return xml.Depth < Limits.Nesting ? true : throw source.Report.TooDeep(Line);
        }
        catch (XmlException error) when (reachedEnd && hasElements)
        {
            source.Report.Warn(
                FileWarningKind.UnfinishedLastLine,
                $"The XML stops short at {source.Report.At(linesBefore + error.LineNumber)}, and was read that far. Read the file again when its writer has finished."
            );
            return false;
        }
        catch (XmlException error)
        {
            var cause = FileReport.Excerpt(Regex.Replace(error.Message, @" Line \d+, position \d+\.$", "").AsSpan(), longest: 200);
            throw source.Report.Error(
                ReadError.MalformedFile,
                linesBefore + Math.Max(1, error.LineNumber),
                $"it is not valid XML. {cause} Mend it or, for a text log, give -Pattern. Entities declared in a DTD are never read.",
                error
            );
        }
    }

    /// <summary>Feeds the parser, which holds a whole node before it returns.</summary>
    public override int Read(char[] buffer, int index, int count)
    {
        if (sinceLastNode > Limits.RecordLength)
        {
            throw source.Report.TooLong(source.NextLine);
        }

        if (xml?.AttributeCount > Limits.Columns)
        {
            throw source.Report.TooWide(source.NextLine);
        }

        var taken = source.Take(count).AsSpan();
        taken.CopyTo(buffer.AsSpan(index));
        sinceLastNode += taken.Length;
        reachedEnd = taken.IsEmpty;
        return taken.Length;
    }

    protected override void Dispose(bool disposing)
    {
        xml.Dispose();
        base.Dispose(disposing);
    }
}
