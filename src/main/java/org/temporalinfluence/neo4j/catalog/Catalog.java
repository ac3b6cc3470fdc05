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
public record Catalog(Caller owner) {
    /** Everyone's projections, and the lock for them. */
    private static final Map<Key, NamedProjection> ENTRIES = new HashMap<>();

    private record Key(String databaseId, String userId, String name) {
        Key(Caller owner, String name) {
            this(owner.database().id(), owner.user().id(), name);
        }
    }

    /** A stored projection. Its owner has the names that they had when they made it. */
    public record NamedProjection(Caller owner, String name, Projection projection, ZonedDateTime creationTime) {}

    /** For administrators: the projections of all users in all databases, dropped ones too. */
    public static List<NamedProjection> ofEveryone() {
        synchronized (ENTRIES) {
            return ENTRIES.values().stream()
                    .sorted(Comparator.comparing((NamedProjection entry) ->
                                    entry.owner().database().name())
                            .thenComparing(entry -> entry.owner().user().name())
                            .thenComparing(NamedProjection::name))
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
    public NamedProjection put(String name, Projection projection) {
        synchronized (ENTRIES) {
            try {
                requireVacant(name, projection.settings().replace());
            } catch (InfluenceException taken) {
                projection.close();
                throw taken;
            }
            Optional<NamedProjection> unused = drop(name);
            NamedProjection entry = new NamedProjection(owner, name, projection, ZonedDateTime.now(ZoneOffset.UTC));
            ENTRIES.put(new Key(owner, name), entry);
            return entry;
        }
    }

    public Optional<NamedProjection> find(String name) {
        synchronized (ENTRIES) {
            return Optional.ofNullable(ENTRIES.get(new Key(owner, name)));
        }
    }

    public NamedProjection get(String name) {
        return find(name).orElseThrow(() -> notFound(name));
    }

    public List<NamedProjection> list() {
        return ofEveryone().stream()
                .filter(entry -> new Key(entry.owner(), entry.name()).equals(new Key(owner, entry.name())))
                .sorted(Comparator.comparing(NamedProjection::name))
                .toList();
    }

    /** A job that is using the projection goes on to its end. */
    public Optional<NamedProjection> drop(String name) {
        synchronized (ENTRIES) {
            Optional<NamedProjection> dropped = Optional.ofNullable(ENTRIES.remove(new Key(owner, name)));
            dropped.ifPresent(entry -> entry.projection().close());
            return dropped;
        }
    }

    public InfluenceException notFound(String name) {
        return new InfluenceException("You have no projection named `" + name + "` in this database."
                + Suggestions.nearest(
                        name, list().stream().map(NamedProjection::name).toList())
                + " influence.graph.project makes one, and a restart forgets them all.");
    }
}
