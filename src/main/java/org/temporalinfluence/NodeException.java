package org.temporalinfluence;

import java.util.function.IntFunction;

/** A refusal that concerns one node, which the core knows only by number. */
@Internal
public final class NodeException extends InfluenceException {
    private static final long serialVersionUID = 1L;

    private final String before;
    private final int node;
    private final String after;

    public NodeException(String before, int node, String after) {
        super(before + "node " + node + after);
        this.before = before;
        this.node = node;
        this.after = after;
    }

    /** The same refusal, with the node as its user knows it. */
    public InfluenceException naming(IntFunction<String> describeNode) {
        return new InfluenceException(before + describeNode.apply(node) + after);
    }
}
