namespace SchubertVerify.Rules;

/// <summary>
/// A polynomial, built in layers from the constant 1. Each polynomial of a layer is a signed sum of polynomials of the
/// layer before, each times the Pieri class whose degree makes up the difference. The last layer holds one polynomial.
/// </summary>
internal sealed class Recurrence
{
    private Recurrence(Node[][] layers) => Layers = layers;

    /// <summary>The layers, of which the first is the constant 1 alone.</summary>
    public Node[][] Layers { get; }

    public int Degree => Layers[^1][0].Degree;

    public int NodeCount => Layers.Sum(layer => layer.Length);

    /// <summary>
    /// Finds the layers from the last one down. A polynomial goes by a name, and expand(layer, name) gives its terms
    /// in the layer before, each with the degree of its Pieri class. It may use their arrays again in its next call.
    /// </summary>
    public static Recurrence Unfold(
        int[] name,
        int degree,
        int lastLayer,
        Func<int, int[], IEnumerable<(int[] Name, int PieriDegree, int Sign)>> expand
    )
    {
        var layers = new Node[lastLayer + 1][];
        List<(int[] Name, int Degree)> current = [(name, degree)];
        for (int layer = lastLayer; layer > 0; layer--)
        {
            Dictionary<int[], int> indices = new(SequenceComparer<int>.Instance);
            List<(int[] Name, int Degree)> earlier = [];
            layers[layer] = new Node[current.Count];
            for (int node = 0; node < current.Count; node++)
            {
                List<(int Source, int Sign)> terms = [];
                foreach (var (source, pieriDegree, sign) in expand(layer, current[node].Name))
                {
                    if (!indices.TryGetValue(source, out int index))
                    {
                        int[] kept = [.. source];
                        indices[kept] = index = earlier.Count;
                        earlier.Add((kept, current[node].Degree - pieriDegree));
                    }

                    terms.Add((index, sign));
                }

                layers[layer][node] = new(current[node].Degree, [.. terms]);
            }

            current = earlier;
        }

        layers[0] = [new(0, [])];
        return new(layers);
    }

    /// <summary>One polynomial: its degree, and its terms by their index in the layer before.</summary>
    public sealed record Node(int Degree, (int Source, int Sign)[] Terms);
}
