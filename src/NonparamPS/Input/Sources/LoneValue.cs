namespace NonparamPS.Commands;

/// <summary>One value as a record, so that it can be read by the same rules as a column.</summary>
internal sealed class LoneValue(object? value, Place place) : IRecord
{
    public Place Place => place;

    public Cell this[int column] => Cells.Of(value);
}
