package org.temporalinfluence.neo4j.write;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;

/** The names under which seeds are marked. */
public record WriteSettings(
        String property, @Nullable String label, @Nullable String spreadProperty) {
    public WriteSettings {
        if (property.equals(spreadProperty) || (property + "Rank").equals(spreadProperty)) {
            throw new InfluenceException("`spreadProperty` must differ from `" + property + "` and `" + property
                    + "Rank`, which mark the seeds, but was `" + spreadProperty + "`.");
        }
    }

    public static WriteSettings read(ConfigReader config) {
        return new WriteSettings(
                config.required("writeProperty", Setting::name, "the property that takes each seed's score"),
                config.optional("writeLabel", Setting::name).orElse(null),
                config.optional("spreadProperty", Setting::name).orElse(null));
    }

    String rankProperty() {
        return property + "Rank";
    }
}
