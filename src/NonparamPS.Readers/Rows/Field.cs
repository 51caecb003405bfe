using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>The first stage, select: how one part of a row, such as its value or its level, is got from a record.</summary>
internal abstract class Field
{
    /// <summary>
    /// How much has been learnt from the rows so far, such as a column's decimal mark. The count only grows. While it stands
    /// still a row's meaning depends on no other row, so a fork on another core reads it just as the original would.
    /// </summary>
    public virtual int Facts => 0;

    public abstract Cell Read(IRecord record);

    /// <summary>A copy that knows what this one knows, for another core; null if there can be none.</summary>
    public virtual Field? Fork() => null;
}

/// <summary>A field that is one of the record's columns.</summary>
internal sealed class ColumnField(int column) : Field
{
    [MethodImpl(Jit.Optimized)]
    public override Cell Read(IRecord record) => record[column];

    public override Field Fork() => this;
}

/// <summary>A field whose cells come from a list beside the records, one for each.</summary>
internal abstract class ListField : Field
{
    /// <summary>The item that goes with the current record.</summary>
    public abstract IRecord Current { get; }

    /// <summary>Called for every record, whether or not it is kept.</summary>
    public abstract void MoveNext(IRecord record);
}

internal static class Fact
{
    public static int Count(params bool[] facts) => facts.Count(isKnown => isKnown);
}
