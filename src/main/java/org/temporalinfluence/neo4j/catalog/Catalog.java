package org.temporalinfluence.neo4j.catalog;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.config.Suggestions;
import org.temporalinfluence.neo4j.projection.Projection;

/** One user's named projections in one database. They live in this server's memory, outside any transaction. */
public final class Catalog {
    private static final Map<Owner, Catalog> ALL = new HashMap<>();

    private final Map<String, Entry> entries = new TreeMap<>();

    /** A database that is dropped and made again keeps its name but not its id. */
    private record Owner(String databaseId, String user) {}

    /** A stored projection. */
    public record Entry(String name, Projection projection, ZonedDateTime creationTime) {}

    private Catalog() {}

    public static Catalog ofCaller(Transaction transaction) {
        Owner owner = new Owner(single(transaction, "CALL db.info() YIELD id RETURN id AS value"), userOf(transaction));
        synchronized (ALL) {
            return ALL.computeIfAbsent(owner, key -> new Catalog());
        }
    }

    /** Fails early where {@link #put} would. */
    public synchronized void requireVacant(String name, boolean replace) {
        if (!replace && entries.containsKey(name)) {
            throw new InfluenceException(
                    "A projection named `" + name + "` exists already. Set `replace: true`, drop it"
                            + " with influence.graph.drop, or choose another name.");
        }
    }

    /** Takes the projection over, and closes it if it cannot be stored. */
    public synchronized Entry put(String name, Projection projection) {
        try {
            requireVacant(name, projection.settings().replace());
        } catch (InfluenceException taken) {
            projection.close();
            throw taken;
        }
        Optional<Entry> unused = drop(name);
        Entry entry = new Entry(name, projection, ZonedDateTime.now(ZoneOffset.UTC));
        entries.put(name, entry);
        return entry;
    }

    public synchronized Optional<Entry> find(String name) {
        return Optional.ofNullable(entries.get(name));
    }

    public synchronized Entry get(String name) {
        return find(name).orElseThrow(() -> notFound(name));
    }

    public synchronized List<Entry> list() {
        return List.copyOf(entries.values());
    }

    /** A job that is using the projection goes on to its end. */
    public synchronized Optional<Entry> drop(String name) {
        Optional<Entry> dropped = Optional.ofNullable(entries.remove(name));
        dropped.ifPresent(entry -> entry.projection().close());
        return dropped;
    }

    public synchronized InfluenceException notFound(String name) {
        return new InfluenceException("You have no projection named `" + name + "` in this database."
                + Suggestions.nearest(name, entries.keySet())
                + " influence.graph.project makes one, and a restart forgets them all.");
    }

    /** With authentication off there are no users, and no procedure that names one. */
    private static String userOf(Transaction transaction) {
        String found = single(
                transaction, "SHOW PROCEDURES YIELD name WHERE name = 'dbms.showCurrentUser' RETURN count(*) AS value");
        // Calling a missing procedure, like SHOW CURRENT USER, would end the caller's transaction.
        return found.equals("0")
                ? ""
                : single(transaction, "CALL dbms.showCurrentUser() YIELD username RETURN username AS value");
    }

    private static String single(Transaction transaction, String query) {
        try (Result result = transaction.execute(query)) {
            return String.valueOf(result.next().get("value"));
        }
    }
}
