namespace MmnG;

/// <summary>The tree of the network simplex method. It starts as a chain from node 0 up to the root.</summary>
internal sealed class SpanningTree
{
    private const int None = -1;

    private readonly Node[] nodes;
    private readonly int[] pending;

    /// <param name="chainCost">The cost of each arc of the chain. Arc i leads from node i to node i + 1.</param>
    /// <param name="root">The last node.</param>
    public SpanningTree(FlowCost chainCost, int root)
    {
        nodes = new Node[root + 1];
        pending = new int[root + 1];
        nodes[root].FirstChild = None;
        for (int node = root - 1; node >= 0; node--)
        {
            nodes[node].FirstChild = None;
            nodes[node].Depth = root - node;
            nodes[node].Potential = nodes[node + 1].Potential - chainCost;
            Attach(node, node + 1, node);
        }
    }

    public int ParentOf(int node) => nodes[node].Parent;

    /// <summary>The arc between a node and its parent, in either direction.</summary>
    public int ArcAbove(int node) => nodes[node].Arc;

    public FlowCost PotentialOf(int node) => nodes[node].Potential;

    public int CommonAncestor(int one, int other)
    {
        while (one != other)
        {
            if (nodes[one].Depth >= nodes[other].Depth)
                one = nodes[one].Parent;
            else
                other = nodes[other].Parent;
        }
        return one;
    }

    /// <summary>Cuts a branch off above its top, and hangs it from a new parent by one of its own nodes.</summary>
    public void Rehang(int top, int hook, int parent, int arc, FlowCost potentialChange)
    {
        int node = hook;
        int newParent = parent;
        int newArc = arc;
        while (newParent != top)
        {
            Node before = nodes[node];
            Detach(node);
            Attach(node, newParent, newArc);
            newParent = node;
            newArc = before.Arc;
            node = before.Parent;
        }
        Refresh(hook, potentialChange);
    }

    private void Refresh(int top, FlowCost potentialChange)
    {
        int count = 0;
        pending[count++] = top;
        while (count > 0)
        {
            ref Node node = ref nodes[pending[--count]];
            node.Depth = nodes[node.Parent].Depth + 1;
            node.Potential += potentialChange;
            for (int child = node.FirstChild; child != None; child = nodes[child].NextSibling)
                pending[count++] = child;
        }
    }

    private void Attach(int node, int parent, int arc)
    {
        nodes[node].Parent = parent;
        nodes[node].Arc = arc;
        nodes[node].NextSibling = nodes[parent].FirstChild;
        nodes[parent].FirstChild = node;
    }

    private void Detach(int node)
    {
        ref int link = ref nodes[nodes[node].Parent].FirstChild;
        while (link != node)
            link = ref nodes[link].NextSibling;
        link = nodes[node].NextSibling;
    }

    private struct Node
    {
        public int Parent;
        public int Arc;
        public int Depth;
        public int FirstChild;
        public int NextSibling;
        public FlowCost Potential;
    }
}
