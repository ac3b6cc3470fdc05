package org.temporalinfluence.neo4j.write;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;

/** The names under which seeds are marked, and how the marks of earlier runs are found. */
public record WriteSettings(
        String property, @Nullable String label, @Nullable String spreadProperty, FindMarksBy findMarksBy) {
    public static final List<String> KEYS = List.of("writeProperty", "writeLabel", "spreadProperty", "findMarksBy");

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
                config.required("writeProperty", Setting::name, "the property that takes each seed's score"),
                config.orNull("writeLabel", Setting::name),
                config.orNull("spreadProperty", Setting::name),
                config.choice("findMarksBy", FindMarksBy.SCAN));
    }

    String rankProperty() {
        return property + "Rank";
    }

    /** False for a node that another transaction has deleted. */
    boolean isMarked(Node node) {
        return Entities.unlessDeleted(() -> node.hasProperty(rankProperty()) && node.hasProperty(property));
    }
}
