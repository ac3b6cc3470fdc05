package org.temporalinfluence.neo4j.projection;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.WrittenLinks;
import org.temporalinfluence.neo4j.access.Token;
import org.temporalinfluence.neo4j.projection.time.TimeSettings;
import org.temporalinfluence.neo4j.projection.time.WindowRanges;

/**
 * Finds the relationships of a time window through range indexes on their time, so that those outside the window cost
 * next to nothing. Times that an index does not sort by date, such as texts, are refused and never left out in silence.
 */
final class WindowSeek {
    private final Transaction transaction;
    private final List<RelationshipType> types;
    private final List<String> actionTypes;
    private final String property;
    private final TimeSettings time;
    private final WindowRanges ranges;
    private final Monitor monitor;
    private final Predicate<Relationship> isProjected;

    /** {@code types} is empty for all. {@code isProjected} says whether a relationship counts, whatever its time. */
    WindowSeek(
            Transaction transaction,
            List<RelationshipType> types,
            ProjectionSettings settings,
            Predicate<Relationship> isProjected,
            Monitor monitor) {
        this.isProjected = isProjected;
        this.transaction = transaction;
        this.types = types;
        this.monitor = monitor;
        actionTypes = settings.actionTypes();
        property = Objects.requireNonNull(settings.timeProperty());
        time = Objects.requireNonNull(settings.time());
        ranges = new WindowRanges(time, settings.endTimeProperty() != null);
    }

    /** {@code outside} gets the few relationships outside the window that tell how the times are meant. */
    void forEach(Consumer<Relationship> inside, Consumer<Relationship> outside) {
        List<TimeIndex> indexes = (types.isEmpty()
                        ? typesWithContacts()
                        : types.stream().map(RelationshipType::name))
                .map(type -> new TimeIndex(transaction, type, property))
                .toList();
        indexes.forEach(index -> index.awaitOnline(monitor));
        monitor.progress(RelationshipScan.PHASE, 0);
        for (TimeIndex index : indexes) {
            refuseUnsortedTimes(index, inside);
            boolean[] foundAny = {false};
            for (WindowRanges.IndexRange range : ranges.all()) {
                read(index.within(range), inside.andThen(found -> foundAny[0] = true));
            }
            if (ranges.dependsOnLeastNumber()) {
                first(index.earliestFirst(WindowRanges.ALL_NUMBERS)).ifPresent(outside);
            }
            if (!foundAny[0]) {
                // Times of no known unit are not found either, and must be the error that they are without an index.
                anyTime(index).ifPresent(outside);
            }
        }
    }

    private void refuseUnsortedTimes(TimeIndex index, Consumer<Relationship> invalid) {
        read(index.within(WindowRanges.ALL_TEXTS), relationship -> {
            if (relationship.getProperty(property, null) instanceof String text && !text.isBlank()) {
                if (!time.skipsInvalid() || time.isValid(text)) {
                    throw cannotSeek(relationship, "stored as text");
                }
                invalid.accept(relationship);
            }
        });
        if (!time.numbersSortByTime()) {
            first(index.within(WindowRanges.ALL_NUMBERS)).ifPresent(relationship -> {
                throw cannotSeek(relationship, "stored as digits that do not start with the year, month and day");
            });
        }
    }

    private InfluenceException cannotSeek(Relationship example, String how) {
        return new InfluenceException("`useIndex` cannot find the window among times that are " + how
                + ", as the index does not sort those by time: on " + Entities.describe(example) + ", `" + property
                + "` is " + Values.describe(example.getProperty(property, null))
                + ". Store them as datetimes or as counts since 1970, or leave `useIndex` out.");
    }

    private Optional<Relationship> anyTime(TimeIndex index) {
        return Stream.concat(WindowRanges.ALL_DATES.stream(), Stream.of(WindowRanges.ALL_NUMBERS))
                .flatMap(range -> first(index.latestFirst(range)).stream())
                .findFirst();
    }

    private Optional<Relationship> first(ResourceIterator<Relationship> relationships) {
        try (relationships) {
            return relationships.stream()
                    .filter(relationship -> holds(isProjected, relationship))
                    .findFirst();
        }
    }

    private void read(ResourceIterator<Relationship> relationships, Consumer<Relationship> reader) {
        Entities.forEach(relationships, monitor, relationship -> {
            if (isProjected.test(relationship)) {
                reader.accept(relationship);
            }
        });
    }

    /** A type that is out of use, or that holds forecasts, needs no index. */
    private Stream<String> typesWithContacts() {
        return Token.RELATIONSHIP_TYPE.visibleNames(transaction).stream()
                .filter(type -> !actionTypes.contains(type))
                .filter(type -> {
                    try (ResourceIterator<Relationship> ofType =
                            transaction.findRelationships(RelationshipType.withName(type))) {
                        return ofType.stream()
                                .anyMatch(relationship -> holds(Predicate.not(WrittenLinks::includes), relationship));
                    }
                });
    }

    private boolean holds(Predicate<Relationship> condition, Relationship relationship) {
        monitor.checkCancelled();
        return Entities.unlessDeleted(() -> condition.test(relationship));
    }
}
