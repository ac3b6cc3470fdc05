package org.temporalinfluence.graph;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.PeriodicCheck;

/** Collects contacts in any order, drops self-loops and merges repeats into arcs, in linear time. */
public final class TemporalGraphBuilder {
    @Internal
    public static final int NO_PHASE = -1;

    private final int nodeCount;
    private final int snapshotCount;
    private final List<String> propertyNames;
    private final IntArrayList sources;
    private final IntArrayList targets;
    private final IntArrayList snapshots;
    private final List<DoubleArrayList> propertyValues;
    private final ByteArrayList phases = new ByteArrayList();
    private int lastSeenPhase = Phases.COUNT - 1;

    public TemporalGraphBuilder(int nodeCount, int snapshotCount, String... propertyNames) {
        this(nodeCount, snapshotCount, List.of(propertyNames), 0);
    }

    @Internal
    public TemporalGraphBuilder(int nodeCount, int snapshotCount, List<String> propertyNames, int expectedContacts) {
        this.nodeCount = nodeCount;
        this.snapshotCount = snapshotCount;
        this.propertyNames = List.copyOf(propertyNames);
        sources = new IntArrayList(expectedContacts);
        targets = new IntArrayList(expectedContacts);
        snapshots = new IntArrayList(expectedContacts);
        propertyValues = propertyNames.stream()
                .map(name -> new DoubleArrayList(expectedContacts))
                .toList();
    }

    /** The most that a builder sized in advance and its graph hold at once. */
    @Internal
    public static long peakBytes(int nodeCount, int snapshotCount, long contactCount, int propertyCount) {
        return 4L * nodeCount + 8L * snapshotCount + contactCount * (36 + 16L * propertyCount);
    }

    /** Adds one contact, with a value for each of the builder's properties. */
    public TemporalGraphBuilder add(int source, int target, int snapshot, double... properties) {
        return addAt(source, target, snapshot, NO_PHASE, properties);
    }

    /** Says up to which of the {@link Phases} the last snapshot has been seen. */
    @Internal
    public TemporalGraphBuilder seenThrough(int phase) {
        lastSeenPhase = phase;
        return this;
    }

    /** Adds a contact in one of the {@link Phases}. Either all contacts have a phase, or all have {@link #NO_PHASE}. */
    @Internal
    public TemporalGraphBuilder addAt(int source, int target, int snapshot, int phase, double... properties) {
        Objects.checkIndex(source, nodeCount);
        Objects.checkIndex(target, nodeCount);
        Objects.checkIndex(snapshot, snapshotCount);
        if (properties.length != propertyNames.size()) {
            throw new IllegalArgumentException("A contact needs one value for each of " + propertyNames);
        }
        if (source != target) {
            sources.add(source);
            targets.add(target);
            snapshots.add(snapshot);
            if (phase != NO_PHASE) {
                phases.add((byte) phase);
            }
            for (int i = 0; i < properties.length; i++) {
                propertyValues.get(i).add(properties[i]);
            }
        }
        return this;
    }

    public TemporalGraph build() {
        return build(() -> {});
    }

    @Internal
    public TemporalGraph build(Runnable checkCancelled) {
        int[] order = new int[sources.size()];
        Arrays.setAll(order, contact -> contact);
        // An arc's seen contacts must come first, which matters only if properties tell its contacts apart.
        if (!phases.isEmpty() && !propertyNames.isEmpty()) {
            order = Offsets.stablySorted(order, contact -> phaseOf(contact) > lastSeenPhase ? 1 : 0, 2);
        }
        order = sortedBy(sources, nodeCount, order, checkCancelled);
        order = sortedBy(targets, nodeCount, order, checkCancelled);
        order = sortedBy(snapshots, snapshotCount, order, checkCancelled);

        int[] firstContact = arcStarts(order, checkCancelled);
        int arcCount = firstContact.length - 1;
        int[] firstArc = new int[snapshotCount + 1];
        int[] source = new int[arcCount];
        int[] target = new int[arcCount];
        for (int arc = 0; arc < arcCount; arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            int contact = order[firstContact[arc]];
            source[arc] = sources.getInt(contact);
            target[arc] = targets.getInt(contact);
            firstArc[snapshots.getInt(contact) + 1]++;
        }
        Offsets.accumulate(firstArc);
        return new TemporalGraph(
                nodeCount,
                firstArc,
                source,
                target,
                firstContact,
                sortedProperties(order),
                Map.of(),
                phasesOfArcs(order, firstContact));
    }

    private int[] arcStarts(int[] order, Runnable checkCancelled) {
        int[] starts = new int[order.length + 1];
        int arcCount = 0;
        for (int i = 0; i < order.length; i++) {
            PeriodicCheck.at(i, checkCancelled);
            if (i == 0 || !sameArc(order[i - 1], order[i])) {
                starts[arcCount++] = i;
            }
        }
        starts[arcCount] = order.length;
        return Arrays.copyOf(starts, arcCount + 1);
    }

    private boolean sameArc(int contact, int other) {
        return sources.getInt(contact) == sources.getInt(other)
                && targets.getInt(contact) == targets.getInt(other)
                && snapshots.getInt(contact) == snapshots.getInt(other);
    }

    private Phases phasesOfArcs(int[] order, int[] firstContact) {
        if (phases.isEmpty()) {
            return Phases.UNKNOWN;
        }
        Phases ofArcs = new Phases(firstContact.length - 1, lastSeenPhase);
        for (int arc = 0; arc + 1 < firstContact.length; arc++) {
            for (int position = firstContact[arc]; position < firstContact[arc + 1]; position++) {
                ofArcs.note(arc, phaseOf(order[position]));
            }
        }
        return ofArcs;
    }

    private int phaseOf(int contact) {
        return Byte.toUnsignedInt(phases.getByte(contact));
    }

    private Map<String, double[]> sortedProperties(int[] order) {
        Map<String, double[]> properties = new HashMap<>();
        for (int i = 0; i < propertyNames.size(); i++) {
            DoubleArrayList unsorted = propertyValues.get(i);
            double[] sorted = new double[order.length];
            Arrays.setAll(sorted, position -> unsorted.getDouble(order[position]));
            properties.put(propertyNames.get(i), sorted);
        }
        return properties;
    }

    private static int[] sortedBy(IntArrayList keys, int keyCount, int[] order, Runnable checkCancelled) {
        checkCancelled.run();
        int[] keyOf = keys.elements();
        return keyCount == 1
                ? order
                : Offsets.stablySorted(order, Offsets.ofGroups(keyOf, order.length, keyCount), contact -> {
                    PeriodicCheck.at(contact, checkCancelled);
                    return keyOf[contact];
                });
    }
}
