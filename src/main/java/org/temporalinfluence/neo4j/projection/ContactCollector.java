package org.temporalinfluence.neo4j.projection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.GradualReservation;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.execution.SideBySide;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.graph.TemporalGraphBuilder;
import org.temporalinfluence.learning.tries.TriedArcs;
import org.temporalinfluence.neo4j.projection.ProjectionSettings.Orientation;
import org.temporalinfluence.neo4j.projection.identity.WitnessRule;
import org.temporalinfluence.neo4j.projection.time.Clock;
import org.temporalinfluence.neo4j.projection.time.ContactTimes;
import org.temporalinfluence.neo4j.projection.time.InvalidTime;

/**
 * Gathers the nodes and contacts of either kind of projection, and builds it. Closing frees the working memory.
 *
 * <p>It works in two passes, because the unit of the times and the boundaries of the snapshots are known only once
 * every contact has been seen. While contacts arrive, a node goes by its index in the order of arrival. {@link #finish}
 * then gives each contact its snapshots, numbers the nodes by id, and builds the graph on a helper thread while the
 * caller's thread reads the nodes. Apart from sorting and looking up the ids, time and memory are linear in the
 * contacts, where one that lasts counts once for each snapshot that it touches.
 */
final class ContactCollector implements AutoCloseable {
    /** Somewhat less than an array can hold. */
    private static final int MOST_CONTACTS = 2_000_000_000;

    private static final int BYTES_PER_NODE = 72;
    /** A list that grows by half holds its old and its new array for a moment. */
    private static final double GROWTH = 2.5;

    private static final String REMEDY =
            "Narrow it with `from`, `to`, `relationshipTypes` or `nodeLabels`, or use a longer `snapshotDuration`.";

    private final ProjectionSettings settings;
    private final Monitor monitor;
    private final Runnable checkCancelled;
    private final long startNanos = System.nanoTime();
    private final MemoryBudget.Reservation memory = MemoryBudget.OF_THIS_JVM.open("this projection", REMEDY);
    private final long bytesPerContact;
    private final GradualReservation growing = new GradualReservation(memory);

    private final Long2IntOpenHashMap indexOfId = new Long2IntOpenHashMap();
    private final LongArrayList idAtIndex = new LongArrayList();
    private final BitSet keptIndexes = new BitSet();
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final BitSet firstOfRelationship = new BitSet();
    private final @Nullable ContactTimes times;
    private final ContactProperties properties;
    private final List<String> warnings = new ArrayList<>();
    private final InvalidTimes invalidTimes;

    ContactCollector(ProjectionSettings settings, boolean hasEndTimes, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        checkCancelled = monitor::checkCancelled;
        times = settings.time() == null ? null : new ContactTimes(settings.time(), hasEndTimes);
        invalidTimes = new InvalidTimes(
                Objects.requireNonNullElse(settings.timeProperty(), "time"),
                settings.time() != null && settings.time().skipsInvalid());
        properties = new ContactProperties(settings.relationshipProperties());
        int timeBytes = times == null ? 0 : ContactTimes.BYTES_PER_CONTACT / (hasEndTimes ? 1 : 2);
        bytesPerContact = (long)
                (GROWTH * (8 + timeBytes + 8 * settings.relationshipProperties().size()));
        indexOfId.defaultReturnValue(-1);
    }

    /** Adds a node that stays even if it has no contact. */
    void addNode(long id) {
        keptIndexes.set(indexOf(id));
    }

    boolean hasNode(long id) {
        return indexOfId.containsKey(id);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void add(Contact contact) {
        int count = times == null ? 1 : addTimes(contact, times);
        if (count == 0) {
            return;
        }
        requireRoomFor((long) sources.size() + count);
        growing.grow(count * bytesPerContact);
        properties.add(contact, count);
        firstOfRelationship.set(sources.size());
        int source = indexOf(contact.sourceId());
        int target = indexOf(contact.targetId());
        for (int i = 0; i < count; i++) {
            sources.add(source);
            targets.add(target);
        }
    }

    /** Adds no contact, but lets its time help to tell the unit and the kind of all times. */
    void noteOutsideWindow(Contact contact) {
        try {
            Objects.requireNonNull(times).note(contact.time());
        } catch (InvalidTime invalid) {
            invalidTimes.failOrSkip(contact, invalid);
        }
    }

    /**
     * Builds the projection, and frees the working memory.
     *
     * @param witnesses how the nodes are to be recognised later, or null for a projection that ends with its
     *     transaction
     * @param advice a further warning, given how many relationships were in the window or skipped
     */
    Projection finish(Transaction transaction, @Nullable WitnessRule witnesses, LongFunction<Optional<String>> advice) {
        monitor.progress("Building the projection", 0);
        invalidTimes.warning().ifPresent(this::warn);
        ContactTimes.Placement placement = times == null ? null : times.settle(memory::grow, this::warn);
        Clock clock = placement == null ? Clock.TIMELESS : placement.clock();
        memory.grow(4L * sources.size() + 16L * idAtIndex.size());
        int[] firstSnapshot = new int[sources.size()];
        BitSet connected = new BitSet();
        long relationshipCount = 0;
        long arcContacts = 0;
        boolean counted = false;
        for (int contact = 0; contact < firstSnapshot.length; contact++) {
            PeriodicCheck.at(contact, checkCancelled);
            counted &= !firstOfRelationship.get(contact);
            firstSnapshot[contact] = placement == null ? 0 : placement.firstSnapshot(contact);
            if (firstSnapshot[contact] >= 0) {
                relationshipCount += counted ? 0 : 1;
                counted = true;
                arcContacts += placement == null ? 1 : placement.snapshotsTouched(contact, firstSnapshot[contact]);
                connected.set(sources.getInt(contact));
                connected.set(targets.getInt(contact));
            }
        }
        advice.apply(relationshipCount + invalidTimes.skipped()).ifPresent(this::warn);
        keptIndexes.or(connected);
        // Numbering by id makes the graph the same in whatever order the rows came.
        long[] ids = keptIndexes.stream().mapToLong(idAtIndex::getLong).sorted().toArray();
        long contacts = arcContacts;
        long relationships = relationshipCount;
        return SideBySide.combine(
                () -> buildGraph(ids, firstSnapshot, placement, contacts),
                () -> ProjectedNodes.read(
                        transaction, ids, id -> connected.get(indexOfId.get(id)), settings, witnesses, memory, monitor),
                (graph, nodes) -> assemble(graph, nodes, clock, relationships));
    }

    private Projection assemble(TemporalGraph graph, ProjectedNodes nodes, Clock clock, long relationshipCount) {
        if (graph.arcCount() == 0) {
            warn("The projection has no arcs: no relationship between two different nodes lies in its window.");
        }
        Projection.Summary summary = new Projection.Summary(
                relationshipCount,
                invalidTimes.skipped(),
                (System.nanoTime() - startNanos) / 1_000_000,
                List.copyOf(warnings),
                List.of());
        close();
        Projection projection = new Projection(
                nodes.handPropertiesTo(graph),
                clock,
                nodes,
                null,
                settings,
                summary,
                properties.firstNonProbabilities(),
                MemoryBudget.OF_THIS_JVM.open("this projection", REMEDY));
        projection.memory().grow(projection.sizeInBytes());
        MemoryBudget.OF_THIS_JVM.models().keepModelsOf(projection.graph());
        return projection;
    }

    /** Does what {@link #close} does, without keeping the collected data alive. */
    Runnable releaser() {
        return memory::close;
    }

    @Override
    public void close() {
        memory.close();
    }

    private TemporalGraph buildGraph(
            long[] ids, int[] firstSnapshot, ContactTimes.@Nullable Placement placement, long arcContacts) {
        Orientation orientation = settings.orientation();
        long total = orientation == Orientation.UNDIRECTED ? 2 * arcContacts : arcContacts;
        int snapshotCount = placement == null ? 1 : placement.clock().timeline().snapshotCount();
        // Snapshots are too coarse to tell whether an arc was there in time for an adoption.
        boolean keepsTimes = placement != null && settings.actions() != null;
        List<String> names = new ArrayList<>(settings.relationshipProperties());
        if (keepsTimes) {
            names.add(TriedArcs.CONTACT_TIME);
        }
        double[] values = new double[names.size()];
        memory.grow(TemporalGraphBuilder.peakBytes(ids.length, snapshotCount, total, values.length));
        requireRoomFor(total);
        TemporalGraphBuilder builder = new TemporalGraphBuilder(ids.length, snapshotCount, names, (int) total);
        int[] nodeAtIndex = new int[idAtIndex.size()];
        Arrays.setAll(nodeAtIndex, index -> Arrays.binarySearch(ids, idAtIndex.getLong(index)));
        int added = 0;
        for (int contact = 0; contact < firstSnapshot.length; contact++) {
            int first = firstSnapshot[contact];
            if (first < 0) {
                continue;
            }
            int source = nodeAtIndex[sources.getInt(contact)];
            int target = nodeAtIndex[targets.getInt(contact)];
            properties.copy(contact, values);
            if (keepsTimes && placement != null) {
                values[values.length - 1] = placement.start(contact);
            }
            int phase = placement == null ? TemporalGraphBuilder.NO_PHASE : placement.phase(contact, first);
            int end = first + (placement == null ? 1 : placement.snapshotsTouched(contact, first));
            for (int snapshot = first; snapshot < end; snapshot++) {
                PeriodicCheck.at(added++, checkCancelled);
                if (orientation != Orientation.REVERSE) {
                    builder.addAt(source, target, snapshot, phase, values);
                }
                if (orientation != Orientation.NATURAL) {
                    builder.addAt(/* source= */ target, /* target= */ source, snapshot, phase, values);
                }
            }
        }
        return builder.seenThrough(placement == null ? 0 : placement.lastSeenPhase())
                .build(checkCancelled);
    }

    private int addTimes(Contact contact, ContactTimes collected) {
        try {
            return collected.add(contact.time(), contact.endTime());
        } catch (InvalidTime invalid) {
            invalidTimes.failOrSkip(contact, invalid);
            return 0;
        }
    }

    private int indexOf(long id) {
        int index = indexOfId.get(id);
        if (index < 0) {
            growing.grow(BYTES_PER_NODE);
            index = idAtIndex.size();
            indexOfId.put(id, index);
            idAtIndex.add(id);
        }
        return index;
    }

    private static void requireRoomFor(long contacts) {
        if (contacts > MOST_CONTACTS) {
            throw new InfluenceException("This projection has " + contacts + " contacts or more, and the limit is "
                    + MOST_CONTACTS + ". " + REMEDY);
        }
    }
}
