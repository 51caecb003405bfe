namespace NonparamPS.Readers;

/// <summary>Where a record stands, such as "line 7 of web.log" or "row 3 of the input".</summary>
internal readonly record struct Place(string Unit, long Number, string Source)
{
    public override string ToString() => $"{Unit} {Number} of {Source}";
}
