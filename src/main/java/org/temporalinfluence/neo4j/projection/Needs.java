package org.temporalinfluence.neo4j.projection;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.Probability;

/**
 * What a solver needs a projection to hold. Each property is a probability, listed under the key that names it.
 *
 * @param timeFor what needs times, as the subject of a sentence, or null if nothing does
 */
public record Needs(
        Map<String, String> relationshipProperties,
        Map<String, String> nodeProperties,
        @Nullable String timeFor) {
    public static final Needs NOTHING = new Needs(Map.of(), Map.of(), null);

    public static Needs of(Probability probability) {
        return probability instanceof Probability.FromProperty property
                ? NOTHING.andRelationshipProperty("probabilityProperty", property.name())
                : NOTHING;
    }

    public Needs andRelationshipProperty(String key, String name) {
        return new Needs(with(relationshipProperties, key, name), nodeProperties, timeFor);
    }

    public Needs andNodeProperty(String key, String name) {
        return new Needs(relationshipProperties, with(nodeProperties, key, name), timeFor);
    }

    public Needs andTime(String subject) {
        return new Needs(relationshipProperties, nodeProperties, subject);
    }

    private static Map<String, String> with(Map<String, String> properties, String key, String name) {
        Map<String, String> more = new TreeMap<>(properties);
        more.put(key, name);
        return more;
    }
}
