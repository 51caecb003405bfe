using System.Runtime.CompilerServices;

namespace NonparamPS.Engine;

/// <summary>Walks the blocks of ties of two tallies pooled, in ascending order, with the sample moved down by a shift.</summary>
internal struct PooledBlocks(Tally sample, Tally reference, double shift = 0) : IBlockWalk
{
    private readonly double[] x = sample.Values;
    private readonly double[] y = reference.Values;
    private int i;
    private int j;

    public long Sample { get; private set; }

    public long Reference { get; private set; }

    /// <summary>How many of the sample are in this block or below it.</summary>
    public long SampleSoFar { get; private set; }

    public long ReferenceSoFar { get; private set; }

    public readonly long Size => Sample + Reference;

    public readonly double Value => Reference > 0 ? y[j - 1] : x[i - 1] - shift;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (i < x.Length && j < y.Length)
        {
            var ofSample = x[i];
            var ofReference = y[j];
            if (shift != 0)
            {
                // Only their order counts.
                ofSample = Decimals.CompareSums(ofSample, 0, ofReference, shift);
                ofReference = 0;
            }

            i += ofSample <= ofReference ? 1 : 0;
            j += ofSample >= ofReference ? 1 : 0;
        }
        else if (i < x.Length)
        {
            i++;
        }
        else if (j < y.Length)
        {
            j++;
        }
        else
        {
            return false;
        }

        Sample = sample.Below(i) - SampleSoFar;
        Reference = reference.Below(j) - ReferenceSoFar;
        SampleSoFar += Sample;
        ReferenceSoFar += Reference;
        return true;
    }
}
