using System.Numerics;

namespace SchubertVerify.Rules;

/// <summary>A sum of distinct shapes, in no particular order. None has the coefficient 0.</summary>
/// <param name="code">How the shapes are packed.</param>
internal abstract class ShapeSum(ShapeCode code)
{
    public ShapeCode Code => code;

    public abstract int Count { get; }

    public abstract ReadOnlySpan<ulong> Key(int index);

    public abstract BigInteger Value(int index);

    public void CopyShape(int index, Span<long> shape) => code.Unpack(Key(index), shape);
}
