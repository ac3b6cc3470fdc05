package org.temporalinfluence.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;

/**
 * Snapshots over one set of nodes, numbered from 0. An arc is an ordered pair within a snapshot and stands for one or
 * more contacts. Arcs are sorted by snapshot, target and source, and take 12 bytes each, or up to 18 with
 * {@link Phases}. Immutable.
 */
public final class TemporalGraph {
    private final int nodeCount;
    private final int[] firstArc;
    private final int[] source;
    private final int[] target;
    private final int[] firstContact;
    private final Map<String, double[]> contactProperties;
    private final Map<String, double[]> nodeProperties;
    private final Phases phases;

    TemporalGraph(
            int nodeCount,
            int[] firstArc,
            int[] source,
            int[] target,
            int[] firstContact,
            Map<String, double[]> contactProperties,
            Map<String, double[]> nodeProperties,
            Phases phases) {
        this.phases = phases;
        this.nodeCount = nodeCount;
        this.firstArc = firstArc;
        this.source = source;
        this.target = target;
        this.firstContact = firstContact;
        this.contactProperties = Map.copyOf(contactProperties);
        this.nodeProperties = Map.copyOf(nodeProperties);
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int snapshotCount() {
        return firstArc.length - 1;
    }

    public int arcCount() {
        return source.length;
    }

    public int arcCount(int snapshot) {
        return firstArc[snapshot + 1] - firstArc[snapshot];
    }

    /** The snapshot's arcs run from here to the next snapshot's first. */
    @Internal
    public int firstArc(int snapshot) {
        return firstArc[snapshot];
    }

    @Internal
    public int source(int arc) {
        return source[arc];
    }

    @Internal
    public int target(int arc) {
        return target[arc];
    }

    /** The arc's contacts run from here to the next arc's first. */
    @Internal
    public int firstContact(int arc) {
        return firstContact[arc];
    }

    @Internal
    public int contactCount(int arc) {
        return firstContact[arc + 1] - firstContact[arc];
    }

    @Internal
    public Phases phases() {
        return phases;
    }

    /** A value for each contact. The array is the graph's own. */
    @Internal
    public double[] contactProperty(String name) {
        return property(contactProperties, "contact", name);
    }

    @Internal
    public boolean hasContactProperty(String name) {
        return contactProperties.containsKey(name);
    }

    /** The new graph keeps the array as its own. */
    @Internal
    public TemporalGraph withContactProperty(String name, double[] values) {
        Map<String, double[]> properties = new HashMap<>(contactProperties);
        properties.put(name, values);
        return withContactProperties(properties);
    }

    @Internal
    public TemporalGraph withoutContactProperty(String name) {
        Map<String, double[]> properties = new HashMap<>(contactProperties);
        properties.remove(name);
        return withContactProperties(properties);
    }

    private TemporalGraph withContactProperties(Map<String, double[]> properties) {
        return new TemporalGraph(nodeCount, firstArc, source, target, firstContact, properties, nodeProperties, phases);
    }

    /** The same graph, with a number for each node under this name. */
    public TemporalGraph withNodeProperty(String name, double... values) {
        if (values.length != nodeCount) {
            throw new InfluenceException(
                    "`" + name + "` needs " + nodeCount + " values, one for each node, but has " + values.length + ".");
        }
        Map<String, double[]> properties = new HashMap<>(nodeProperties);
        properties.put(name, values.clone());
        return withNodeProperties(properties);
    }

    TemporalGraph withNodePropertiesOf(TemporalGraph other) {
        return withNodeProperties(other.nodeProperties);
    }

    private TemporalGraph withNodeProperties(Map<String, double[]> properties) {
        return new TemporalGraph(
                nodeCount, firstArc, source, target, firstContact, contactProperties, properties, phases);
    }

    /** The array is the graph's own. */
    @Internal
    public double[] nodeProperty(String name) {
        return property(nodeProperties, "node", name);
    }

    private static double[] property(Map<String, double[]> properties, String kind, String name) {
        double[] values = properties.get(name);
        if (values == null) {
            throw new InfluenceException("The graph has no " + kind + " property `" + name + "`.");
        }
        return values;
    }

    /** Receives a node that has an arc in a snapshot. */
    @Internal
    public interface ActiveNodeVisitor {
        void accept(int snapshot, int node);
    }

    /** Once for each node and snapshot, in the order of the snapshots. */
    @Internal
    public void forEachActiveNode(ActiveNodeVisitor visitor) {
        int[] seenUntil = new int[nodeCount];
        for (int snapshot = 0; snapshot < snapshotCount(); snapshot++) {
            for (int arc = firstArc[snapshot]; arc < firstArc[snapshot + 1]; arc++) {
                for (int end = 0; end < 2; end++) {
                    int node = end == 0 ? source[arc] : target[arc];
                    if (seenUntil[node] <= snapshot) {
                        seenUntil[node] = snapshot + 1;
                        visitor.accept(snapshot, node);
                    }
                }
            }
        }
    }

    /** For each snapshot, the number of nodes with an arc in it. */
    @Internal
    public int[] activeNodeCounts() {
        int[] counts = new int[snapshotCount()];
        forEachActiveNode((snapshot, node) -> counts[snapshot]++);
        return counts;
    }

    /** For each node, its out-arcs summed over the snapshots. */
    @Internal
    public int[] outDegrees() {
        int[] degrees = new int[nodeCount];
        for (int node : source) {
            degrees[node]++;
        }
        return degrees;
    }

    /** The same nodes, with only the snapshots {@code first … end − 1}. */
    @Internal
    public TemporalGraph slice(int first, int end) {
        return copy(first, first, end);
    }

    /** The same snapshots, with those before {@code first} empty. */
    @Internal
    public TemporalGraph since(int first) {
        return copy(0, first, snapshotCount());
    }

    /** Has the snapshots from {@code firstListed} to before {@code end}, but no arcs before snapshot {@code first}. */
    private TemporalGraph copy(int firstListed, int first, int end) {
        int from = firstArc[first];
        int to = firstArc[end];
        Map<String, double[]> properties = new HashMap<>();
        contactProperties.forEach((name, values) ->
                properties.put(name, Arrays.copyOfRange(values, firstContact[from], firstContact[to])));
        return new TemporalGraph(
                nodeCount,
                Arrays.stream(firstArc, firstListed, end + 1)
                        .map(arc -> Math.max(0, arc - from))
                        .toArray(),
                Arrays.copyOfRange(source, from, to),
                Arrays.copyOfRange(target, from, to),
                Arrays.stream(firstContact, from, to + 1)
                        .map(contact -> contact - firstContact[from])
                        .toArray(),
                properties,
                nodeProperties,
                phases.slice(from, to, end == snapshotCount()));
    }

    List<String> contactPropertyNames() {
        return List.copyOf(contactProperties.keySet());
    }

    @Internal
    public long sizeInBytes() {
        return 4L * firstArc.length
                + 12L * arcCount()
                + phases.sizeInBytes()
                + 8L * contactProperties.size() * firstContact[arcCount()]
                + 8L * nodeProperties.size() * nodeCount;
    }
}
