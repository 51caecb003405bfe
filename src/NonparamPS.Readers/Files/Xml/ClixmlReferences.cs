namespace NonparamPS.Readers;

/// <summary>An object that has been read, with the nodes and characters in it and how many levels it spans.</summary>
internal readonly record struct ClixmlObject(object? Value, long Size, int Depth);

/// <summary>The objects to which a later <c>Ref</c> may point. Those that have not been used for long are forgotten.</summary>
internal sealed class ClixmlReferences(FileReport report)
{
    private Dictionary<string, ClixmlObject> recent = [];
    private Dictionary<string, ClixmlObject> older = [];

    public void Remember(string id, ClixmlObject known)
    {
        if (recent.Count == Limits.ClixmlReferences)
        {
            older = recent;
            recent = [];
        }

        recent[id] = known;
    }

    /// <summary>While nothing has been forgotten, an unknown id is that of an object which holds itself.</summary>
    public ClixmlObject Recall(string id, long line)
    {
        if (!recent.TryGetValue(id, out var known) && !older.TryGetValue(id, out known) && older.Count > 0)
        {
            throw report.Error(
                ReadError.LimitExceeded,
                line,
                $"it refers to an object more than the limit of {Limits.ClixmlReferences} objects back. Pipe the file in from Import-Clixml."
            );
        }

        Remember(id, known);
        return known;
    }
}
