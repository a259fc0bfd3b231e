namespace SchubertVerify.Rules;

/// <summary>Most values fit in 64 bits, where arithmetic is many times quicker.</summary>
internal static class Overflow
{
    /// <summary>Runs in checked 64-bit integers, and again in integers of any size if those overflow.</summary>
    public static T Retry<T>(Func<T> inLongs, Func<T> inBigIntegers)
    {
        try
        {
            return inLongs();
        }
        catch (OverflowException)
        {
            return inBigIntegers();
        }
    }
}
