using System.Collections;

namespace NonparamPS.Commands;

/// <summary>The items of -PairedWith, handed out one for each row of the input.</summary>
internal sealed class PartnerList(IEnumerable list, Selector selector)
{
    private readonly List<object?> items = [.. list.Cast<object?>()];
    private readonly ObjectRecord record = new([selector], "-PairedWith");
    private long rows;

    /// <summary>Plain partners of objects are taken as they are; those of plain values are read as the values are.</summary>
    public Reading Next(ValueReader reader, IRecord row) =>
        rows++ < items.Count
            ? reader.Read(record.Load(items[(int)rows - 1], row is not ObjectRecord { HasObjects: false })[0], record)
            : Reading.Blank;

    public void Finish()
    {
        if (rows != items.Count)
        {
            throw new ReadException(
                ReadError.LengthMismatch,
                $"The input has {Words.Count(rows, "value")} and -PairedWith has {Words.Count(items.Count)}. Give each value one partner, with $null where it has none."
            );
        }

        record.Require(0);
    }
}
