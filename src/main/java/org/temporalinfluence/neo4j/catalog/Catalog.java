package org.temporalinfluence.neo4j.catalog;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.access.Caller;
import org.temporalinfluence.neo4j.config.Suggestions;
import org.temporalinfluence.neo4j.projection.Projection;

/** One user's named projections in one database. They live in this server's memory, outside any transaction. */
public final class Catalog {
    /** Everyone's projections, and the lock for them. */
    private static final Map<Key, Entry> ENTRIES = new HashMap<>();

    private final Caller owner;

    private record Key(String databaseId, String userId, String name) {
        Key(Caller owner, String name) {
            this(owner.database().id(), owner.user().id(), name);
        }
    }

    /** A stored projection. Its owner has the names that they had when they made it. */
    public record Entry(Caller owner, String name, Projection projection, ZonedDateTime creationTime) {}

    public Catalog(Caller owner) {
        this.owner = owner;
    }

    /** For administrators: the projections of all users in all databases, dropped ones too. */
    public static List<Entry> ofEveryone() {
        synchronized (ENTRIES) {
            return ENTRIES.values().stream()
                    .sorted(Comparator.comparing(
                                    (Entry entry) -> entry.owner().database().name())
                            .thenComparing(entry -> entry.owner().user().name())
                            .thenComparing(Entry::name))
                    .toList();
        }
    }

    /** Fails early where {@link #put} would. */
    public void requireVacant(String name, boolean replace) {
        if (!replace && find(name).isPresent()) {
            throw new InfluenceException(
                    "A projection named `" + name + "` exists already. Set `replace: true`, drop it"
                            + " with influence.graph.drop, or choose another name.");
        }
    }

    /** Takes the projection over, and closes it if it cannot be stored. */
    public Entry put(String name, Projection projection) {
        synchronized (ENTRIES) {
            try {
                requireVacant(name, projection.settings().replace());
            } catch (InfluenceException taken) {
                projection.close();
                throw taken;
            }
            Optional<Entry> unused = drop(name);
            Entry entry = new Entry(owner, name, projection, ZonedDateTime.now(ZoneOffset.UTC));
            ENTRIES.put(new Key(owner, name), entry);
            return entry;
        }
    }

    public Optional<Entry> find(String name) {
        synchronized (ENTRIES) {
            return Optional.ofNullable(ENTRIES.get(new Key(owner, name)));
        }
    }

    public Entry get(String name) {
        return find(name).orElseThrow(() -> notFound(name));
    }

    public List<Entry> list() {
        synchronized (ENTRIES) {
            return ENTRIES.entrySet().stream()
                    .filter(stored -> stored.getKey()
                            .equals(new Key(owner, stored.getKey().name())))
                    .map(Map.Entry::getValue)
                    .sorted(Comparator.comparing(Entry::name))
                    .toList();
        }
    }

    /** A job that is using the projection goes on to its end. */
    public Optional<Entry> drop(String name) {
        synchronized (ENTRIES) {
            Optional<Entry> dropped = Optional.ofNullable(ENTRIES.remove(new Key(owner, name)));
            dropped.ifPresent(entry -> entry.projection().close());
            return dropped;
        }
    }

    public InfluenceException notFound(String name) {
        return new InfluenceException("You have no projection named `" + name + "` in this database."
                + Suggestions.nearest(name, list().stream().map(Entry::name).toList())
                + " influence.graph.project makes one, and a restart forgets them all.");
    }
}
