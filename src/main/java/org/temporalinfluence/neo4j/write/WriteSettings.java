package org.temporalinfluence.neo4j.write;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.ValueType;

/** The names under which seeds are marked, and how the marks of earlier runs are found. */
public record WriteSettings(
        String property, @Nullable String label, @Nullable String spreadProperty, FindMarksBy findMarksBy) {
    private static final Key<String> PROPERTY = forWriting(
                    Key.required(
                            "writeProperty",
                            ValueType.NAME,
                            "the property that takes each seed's score",
                            "The property that takes each seed's score, as a float. The same name followed by Rank takes its rank."))
            .shownAs("required in write");

    private static final Key<String> LABEL =
            forWriting(Key.optional("writeLabel", ValueType.NAME, "A label to put on each seed."));

    private static final Key<String> SPREAD_PROPERTY = forWriting(Key.optional(
            "spreadProperty",
            ValueType.NAME,
            "A property that takes, on every projected node, the spread that it would have as the only seed."));

    private static final Key<FindMarksBy> FIND_MARKS_BY = forWriting(Key.choice(
            "findMarksBy",
            FindMarksBy.SCAN,
            "How the marks of earlier runs are found. 'SCAN' reads every node in the database. 'LABEL' reads only the"
                    + " projected nodes and those with the `writeLabel`."));

    public static final List<Key<?>> KEYS = List.of(PROPERTY, LABEL, SPREAD_PROPERTY, FIND_MARKS_BY);

    /** See {@link EarlierMarks}. */
    public enum FindMarksBy {
        SCAN,
        LABEL
    }

    public WriteSettings {
        if (property.equals(spreadProperty) || (property + "Rank").equals(spreadProperty)) {
            throw new InfluenceException("`spreadProperty` must differ from `" + property + "` and `" + property
                    + "Rank`, which mark the seeds, but was `" + spreadProperty + "`.");
        }
        if (findMarksBy == FindMarksBy.LABEL && label == null) {
            throw new InfluenceException("`findMarksBy` is 'LABEL', which needs a `writeLabel` to look for.");
        }
    }

    public static WriteSettings read(ConfigReader config) {
        return new WriteSettings(
                config.get(PROPERTY), config.orNull(LABEL), config.orNull(SPREAD_PROPERTY), config.get(FIND_MARKS_BY));
    }

    /** An estimate takes the map of any call that chooses seeds. */
    private static <T> Key<T> forWriting(Key<T> key) {
        return key.notIn(CallMode.LINKS_WRITE::equals, ", which marks no nodes")
                .notIn(mode -> mode != CallMode.WRITE && mode != CallMode.ESTIMATE, ", which writes nothing");
    }

    String rankProperty() {
        return property + "Rank";
    }

    /** False for a node that another transaction has deleted. */
    boolean isMarked(Node node) {
        return Entities.unlessDeleted(() -> node.hasProperty(rankProperty()) && node.hasProperty(property));
    }
}
