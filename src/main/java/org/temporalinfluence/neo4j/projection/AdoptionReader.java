package org.temporalinfluence.neo4j.projection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.GradualReservation;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.learning.tries.AdoptionLog;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.access.Privileges;
import org.temporalinfluence.neo4j.access.Token;
import org.temporalinfluence.neo4j.projection.time.ActionClock;
import org.temporalinfluence.neo4j.projection.time.ContactTimes;
import org.temporalinfluence.neo4j.projection.time.InvalidTime;

/** Reads the {@code actions} of a projection whose nodes are known. */
final class AdoptionReader {
    /** Its node, item and time in lists that grow by half, and so hold their old and their new arrays for a moment. */
    private static final int BYTES_PER_ADOPTION = (int) (2.5 * (8 + ContactTimes.BYTES_PER_CONTACT / 2.0));

    private static final int BYTES_PER_ITEM = 72;

    private final ActionSettings settings;
    private final Projection projection;
    private final Transaction transaction;
    private final Monitor monitor;
    private final GradualReservation memory;
    private final ContactTimes times;
    private final InvalidTimes invalidTimes;
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList items = new IntArrayList();
    private final Long2IntOpenHashMap indexOfItem = new Long2IntOpenHashMap();
    private final List<String> warnings = new ArrayList<>();
    private boolean namesChecked;
    private long byOutsiders;
    private long endingInside;

    private AdoptionReader(
            ActionSettings settings,
            Projection projection,
            Transaction transaction,
            Monitor monitor,
            MemoryBudget.Reservation memory) {
        this.settings = settings;
        this.projection = projection;
        this.transaction = transaction;
        this.monitor = monitor;
        this.memory = new GradualReservation(memory);
        times = new ContactTimes(settings.clock().settings, false);
        invalidTimes = new InvalidTimes(
                settings.timeProperty(), settings.clock().settings.skipsInvalid());
    }

    /** Refuses an unknown type before any contact is read. */
    static void checkTypes(ProjectionSettings projection, Transaction transaction) {
        projection
                .actionTypes()
                .forEach(name -> ActionSettings.naming(
                        () -> Token.RELATIONSHIP_TYPE.require(transaction, "relationshipTypes", name)));
    }

    /** The projection with its log, if it has {@code actions}. It is closed if they cannot be read. */
    static Projection addLogTo(Projection projection, Transaction transaction, Privileges privileges, Monitor monitor) {
        ActionSettings settings = projection.settings().actions();
        if (settings == null) {
            return projection;
        }
        long startNanos = System.nanoTime();
        boolean isDone = false;
        try {
            Projection withLog = ActionSettings.naming(() -> {
                AdoptionReader reader;
                AdoptionLog log;
                try (MemoryBudget.Reservation memory = MemoryBudget.OF_THIS_JVM.open(
                        "the adoptions", "Narrow them with `from`, `to` or `relationshipTypes`.")) {
                    reader = new AdoptionReader(settings, projection, transaction, monitor, memory);
                    log = reader.readAll(privileges);
                }
                return projection.withLog(
                        log,
                        reader.invalidTimes.skipped(),
                        (System.nanoTime() - startNanos) / 1_000_000,
                        reader.warnings);
            });
            isDone = true;
            return withLog;
        } finally {
            if (!isDone) {
                projection.close();
            }
        }
    }

    private AdoptionLog readAll(Privileges privileges) {
        monitor.progress(RelationshipScan.PHASE, 0);
        List<RelationshipType> types = settings.relationshipTypes().stream()
                .map(RelationshipType::withName)
                .toList();
        new RelationshipScan(transaction, types, privileges, monitor).forEach(this::read);
        invalidTimes.warning().ifPresent(this::warn);
        warnOfOutsiders();
        memory.grow((long) nodes.size() * (AdoptionLog.PEAK_BYTES_PER_ENTRY + Double.BYTES));
        ActionClock.Reading reading = settings.clock().read(times, projection.clock(), this::warn);
        AdoptionLog log = AdoptionLog.of(
                new AdoptionLog.Entries(nodes.toIntArray(), itemsNumberedById(), reading.times()),
                reading.clock(),
                monitor::checkCancelled);
        if (log.adoptionCount() == 0) {
            warn("There are no adoptions: no relationship from a projected node lies in their window.");
        }
        return log;
    }

    private void read(Relationship relationship) {
        long start = Entities.startId(relationship);
        long end = Entities.endId(relationship);
        // Neo4j gives −1, and no error, for the ends of a relationship that has just been deleted.
        if (start < 0 || end < 0) {
            return;
        }
        long item = settings.isReversed() ? start : end;
        int node = projection.nodes().numberOfId(settings.isReversed() ? end : start);
        if (node < 0) {
            byOutsiders++;
            endingInside += projection.nodes().numberOfId(item) < 0 ? 0 : 1;
            return;
        }
        // An empty log is a normal input, even if nothing in the database has its time property yet.
        if (!namesChecked) {
            namesChecked = true;
            Token.PROPERTY_KEY.require(transaction, "timeProperty", settings.timeProperty());
        }
        Contact adoption = StoredContact.of(relationship, settings.timeProperty(), null);
        try {
            for (int count = times.add(adoption.time(), null); count > 0; count--) {
                memory.grow(BYTES_PER_ADOPTION + (indexOfItem.containsKey(item) ? 0 : BYTES_PER_ITEM));
                indexOfItem.putIfAbsent(item, indexOfItem.size());
                nodes.add(node);
                items.add(indexOfItem.get(item));
            }
        } catch (InvalidTime invalid) {
            invalidTimes.failOrSkip(adoption, invalid);
        }
    }

    /** Numbering by id makes the log the same in whatever order the relationships came. */
    private int[] itemsNumberedById() {
        long[] ids = indexOfItem.keySet().toLongArray();
        LongArrays.radixSort(ids);
        int[] numberAtIndex = new int[ids.length];
        for (int number = 0; number < ids.length; number++) {
            numberAtIndex[indexOfItem.get(ids[number])] = number;
        }
        int[] numbers = new int[items.size()];
        Arrays.setAll(numbers, adoption -> numberAtIndex[items.getInt(adoption)]);
        return numbers;
    }

    private void warnOfOutsiders() {
        if (byOutsiders > 0) {
            warn("Left out " + byOutsiders + (byOutsiders == 1 ? " adoption by a node" : " adoptions by nodes")
                    + " outside the projection."
                    + (endingInside == 0 ? "" : " " + turningAdvice()));
        }
    }

    private String turningAdvice() {
        return "In " + endingInside + " of them the item is a projected node: if those are the adopters, set the"
                + " `orientation` of `actions` to '" + (settings.isReversed() ? "NATURAL" : "REVERSE") + "'.";
    }

    private void warn(String warning) {
        warnings.add(ActionSettings.named(warning));
    }
}
