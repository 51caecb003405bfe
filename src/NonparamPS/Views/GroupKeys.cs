namespace NonparamPS.Commands;

/// <summary>Makes each -GroupBy key a property of a result, under its own name unless that is taken.</summary>
internal static class GroupKeys
{
    public static object AddedTo(object item)
    {
        if (Cells.Unwrap(item) is not StatResult { Provenance.Keys: { Count: > 0 } keys })
        {
            return item;
        }

        var result = PSObject.AsPSObject(item);
        foreach (var key in keys)
        {
            if (RecordCopy.CanBeProperty(key.Key) && !Syntax.IsIntrinsic(key.Key) && result.Members[key.Key] is null)
            {
                result.Properties.Add(new PSNoteProperty(key.Key, key.Value));
            }
        }

        return result;
    }
}
