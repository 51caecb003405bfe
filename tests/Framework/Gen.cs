namespace CsCheck;

/// <summary>As much of CsCheck as the tests use, since it has no build for .NET Framework. It draws cases and does not shrink them.</summary>
internal class Gen<T>(Func<Random, T> draw)
{
    public GenArray<T> Array => new(this);

    public T Draw(Random random) => draw(random);

    public Gen<TResult> Select<TResult>(Func<T, TResult> map) => new(random => map(Draw(random)));

    public Gen<TResult> SelectMany<TResult>(Func<T, Gen<TResult>> next) => new(random => next(Draw(random)).Draw(random));

    public void Sample(Action<T> property, int iter = 100, int threads = 1, string seed = null)
    {
        var random = new Random(1);
        for (var i = 0; i < iter; i++)
        {
            property(Draw(random));
        }
    }
}

internal sealed class GenArray<T>(Gen<T> item)
{
    public Gen<T[]> this[int least, int most] =>
        new(random => [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => item.Draw(random))]);
}

internal sealed class GenRange<T>(Func<Random, T, T, T> draw)
{
    public Gen<T> this[T least, T most] => new(random => draw(random, least, most));
}

internal static class Gen
{
    public static GenRange<int> Int { get; } = new((random, least, most) => random.Next(least, most + 1));

    public static GenRange<long> Long { get; } = new((random, least, most) => random.NextInt64(least, most + 1));

    public static Gen<T> Const<T>(T value) => new(_ => value);

    public static Gen<T> OneOfConst<T>(params T[] values) => new(random => values[random.Next(values.Length)]);

    public static Gen<T> OneOf<T>(params Gen<T>[] choices) => OneOfConst(choices).SelectMany(choice => choice);

    public static Gen<T> Enum<T>() => OneOfConst((T[])System.Enum.GetValues(typeof(T)));

    public static Gen<(T1, T2)> Select<T1, T2>(Gen<T1> a, Gen<T2> b) => new(random => (a.Draw(random), b.Draw(random)));

    public static Gen<(T1, T2, T3)> Select<T1, T2, T3>(Gen<T1> a, Gen<T2> b, Gen<T3> c) =>
        new(random => (a.Draw(random), b.Draw(random), c.Draw(random)));

    public static Gen<TResult> Select<T1, T2, TResult>(this Gen<(T1, T2)> pairs, Func<T1, T2, TResult> map) =>
        pairs.Select(pair => map(pair.Item1, pair.Item2));

    public static Gen<TResult> Select<T1, T2, T3, TResult>(this Gen<(T1, T2, T3)> triples, Func<T1, T2, T3, TResult> map) =>
        triples.Select(triple => map(triple.Item1, triple.Item2, triple.Item3));

    public static void Sample<T1, T2, T3>(
        this Gen<(T1, T2, T3)> triples,
        Action<T1, T2, T3> property,
        int iter = 100,
        string seed = null
    ) => triples.Sample(triple => property(triple.Item1, triple.Item2, triple.Item3), iter);
}
