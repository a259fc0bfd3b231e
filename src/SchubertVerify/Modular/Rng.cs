using System.Runtime.CompilerServices;

namespace SchubertVerify.Modular;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood). System.Random does not promise the same numbers in every .NET
/// version, and has no independent streams, which keep results the same on any number of threads.
/// The higher words of a long seed are a key. Every stream keeps all of it, and mixes all of it into each number.
/// </summary>
internal struct Rng
{
    private const ulong Gamma = 0x9E3779B97F4A7C15;
    private const ulong LabelStep = 0xD1B54A32D192ED03;
    private readonly ulong[]? key;
    private ulong state;

    public Rng(ulong seed)
        : this(seed, null) { }

    public Rng(RandomSeed seed)
        : this(seed.LowWord, seed.HighWords) { }

    private Rng(ulong state, ulong[]? key) => (this.state, this.key) = (state, key);

    /// <summary>
    /// The stream with this label. It leaves the present one as it is.
    /// The state and the label enter differently, so that they cannot cancel.
    /// </summary>
    public readonly Rng Fork(long label) =>
        new(unchecked(Mix(Mix(state + Gamma) + (((ulong)label + 1) * LabelStep))), key);

    public ulong Next()
    {
        state = unchecked(state + Gamma);
        ulong number = Mix(state);
        foreach (ulong word in key.AsSpan())
            number = Mix(number ^ word);
        return number;
    }

    /// <summary>Uniform in [0, bound), by Lemire's rejection, so with no bias.</summary>
    public long Below(long bound)
    {
        unchecked
        {
            while (true)
            {
                ulong high = Math.BigMul(Next(), (ulong)bound, out ulong low);
                if (low >= (ulong)bound || low >= (0 - (ulong)bound) % (ulong)bound)
                    return (long)high;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        unchecked
        {
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return z ^ (z >> 31);
        }
    }
}
