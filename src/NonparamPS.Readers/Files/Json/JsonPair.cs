namespace NonparamPS.Readers;

/// <summary>A list of two that stands for one value and what goes with it, such as the time and the sample of Prometheus.</summary>
/// <param name="ValueItem">Which of the two is the value.</param>
/// <param name="Partner">The name under which the other is offered.</param>
internal sealed record JsonPair(int ValueItem, string Partner)
{
    public const string Count = "count";

    /// <summary>JMH writes a list of iterations for each fork.</summary>
    public const string Iterations = "rawData";
    public const string Fork = "fork";

    /// <summary>Unix seconds passed this in 1973.</summary>
    private const double EarliestTime = 1e8;
    private static readonly JsonPair TimeAndValue = new(1, "timestamp");

    /// <summary>The kind of pair that a list of this name may be or hold: Prometheus and InfluxDB, Graphite, JMH.</summary>
    public static JsonPair? Under(string name) =>
        name switch
        {
            "values" or "value" => TimeAndValue,
            "datapoints" => new JsonPair(0, "timestamp"),
            "rawDataHistogram" => new JsonPair(0, Count),
            _ => null,
        };

    /// <summary>Two plain numbers are not enough for a pair that stands alone, since a list of two values looks the same.</summary>
    public bool Fits(object? list, bool standsAlone)
    {
        if (list is not object?[] { Length: 2 } items)
        {
            return false;
        }

        if (this != TimeAndValue)
        {
            return !standsAlone && items is [double or null, double];
        }

        return standsAlone
            ? items is [double and >= EarliestTime, string]
            : items is [string or long or double and >= EarliestTime, _] or [double, string];
    }
}
