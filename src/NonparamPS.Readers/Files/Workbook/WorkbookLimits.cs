using System.IO.Compression;

namespace NonparamPS.Readers;

/// <summary>Judges a zip file by its directory, before anything in it is unpacked.</summary>
internal static class WorkbookLimits
{
    /// <summary>A workbook this small is harmless however well it packs.</summary>
    private const int SmallLength = 10_000_000;

    public static void Check(Stream file, FileReport report)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        if (!zip.Entries.Any(part => part.FullName.Replace('\\', '/').AsSpan().Begins("xl/workbook.")))
        {
            throw report.Unreadable("it is a zip archive, but no Excel workbook. Extract it, or save the sheet as xlsx or CSV.");
        }

        var length = zip.Entries.Sum(part => (double)part.Length);
        if (length > Limits.WorkbookLength)
        {
            throw Beyond(report, $"it unpacks to more than the limit of {Limits.WorkbookLength} bytes");
        }

        if (length > SmallLength && length > (double)Limits.WorkbookInflation * file.Length)
        {
            throw Beyond(report, $"it unpacks to more than the limit of {Limits.WorkbookInflation} times its size");
        }
    }

    public static ReadException Beyond(FileReport report, string cause) =>
        report.Error(ReadError.LimitExceeded, $"{cause}. Save the sheet as CSV.");
}
