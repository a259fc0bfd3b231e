using System.Runtime.CompilerServices;
using SchubertVerify.Lie;

namespace SchubertVerify.Criterion;

/// <summary>
/// The strongly connected components of the roots, by Tarjan's algorithm without recursion. Edges go up the poset, and
/// from a root to where its token came from. A component is numbered after all that it reaches. Those that reach a
/// root without a token are joined into one, the tall component, which comes last.
/// </summary>
internal sealed class StrongComponents
{
    private const int Unfinished = -1;
    private const int Tall = int.MaxValue;
    private Vertex[] vertices = [];
    private int[] path = [];
    private int[] unfinished = [];
    private int unfinishedCount;
    private int visitCount;
    private bool anyTall;

    public int Count { get; private set; }

    public int ComponentOf(int root) => Math.Min(vertices[root].Component, Count - 1);

    public void Find(RootSystem roots, ReadOnlySpan<int> owners)
    {
        int d = roots.Count;
        if (vertices.Length < d)
        {
            vertices = new Vertex[d];
            path = new int[d];
            unfinished = new int[d];
        }

        vertices.AsSpan(0, d).Clear();
        Count = 0;
        visitCount = 0;
        anyTall = false;
        for (int root = 0; root < d; root++)
            if (!vertices[root].IsVisited)
                SearchFrom(root, roots, owners);
        if (anyTall)
            Count++;
    }

    private void SearchFrom(int start, RootSystem roots, ReadOnlySpan<int> owners)
    {
        int depth = 0;
        Enter(start, depth);
        while (depth >= 0)
        {
            int root = path[depth];
            int next = FollowEdges(root, roots.Covers(root), owners[root]);
            if (next != TokenMatching.None)
            {
                depth++;
                Enter(next, depth);
                continue;
            }

            if (vertices[root].LowLink == vertices[root].VisitNumber)
                Finish(root);
            depth--;
        }
    }

    // Goes on through a root's edges, the covers and then the token's, up to one whose end has not been visited.
    // Returns that end, or None once every edge is done.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FollowEdges(int root, ReadOnlySpan<int> covers, int owner)
    {
        ref Vertex vertex = ref vertices[root];
        for (int edge = vertex.EdgesDone; edge <= covers.Length; edge++)
        {
            int next = edge < covers.Length ? covers[edge] : owner;
            if (next == TokenMatching.None)
            {
                vertex.ReachesTall = true;
                break;
            }

            ref readonly Vertex end = ref vertices[next];
            if (!end.IsVisited)
            {
                vertex.EdgesDone = edge;
                return next;
            }

            if (end.Component == Unfinished)
                vertex.LowLink = Math.Min(vertex.LowLink, end.LowLink);
            else if (end.Component == Tall)
                vertex.ReachesTall = true;
        }

        return TokenMatching.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(int root, int depth)
    {
        visitCount++;
        ref Vertex vertex = ref vertices[root];
        vertex.VisitNumber = visitCount;
        vertex.LowLink = visitCount;
        vertex.Component = Unfinished;
        path[depth] = root;
        unfinished[unfinishedCount++] = root;
    }

    // The unfinished roots from this one on make a component.
    private void Finish(int root)
    {
        int first = unfinishedCount - 1;
        while (unfinished[first] != root)
            first--;
        ReadOnlySpan<int> members = unfinished.AsSpan(first..unfinishedCount);
        unfinishedCount = first;

        bool isTall = false;
        foreach (int member in members)
            isTall |= vertices[member].ReachesTall;
        foreach (int member in members)
            vertices[member].Component = isTall ? Tall : Count;
        if (isTall)
            anyTall = true;
        else
            Count++;
    }

    private struct Vertex
    {
        public int VisitNumber;

        // The least visit number of an unfinished root that this one is known to reach.
        public int LowLink;
        public int EdgesDone;
        public int Component;
        public bool ReachesTall;

        public readonly bool IsVisited => VisitNumber != 0;
    }
}
