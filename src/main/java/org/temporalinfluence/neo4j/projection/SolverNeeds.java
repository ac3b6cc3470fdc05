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
public record SolverNeeds(
        Map<String, String> relationshipProperties,
        Map<String, String> nodeProperties,
        @Nullable String timeFor) {
    public static final SolverNeeds NOTHING = new SolverNeeds(Map.of(), Map.of(), null);

    public static SolverNeeds of(Probability probability) {
        return probability instanceof Probability.FromProperty property
                ? NOTHING.andRelationshipProperty("probabilityProperty", property.name())
                : NOTHING;
    }

    public SolverNeeds andRelationshipProperty(String key, String name) {
        return new SolverNeeds(with(relationshipProperties, key, name), nodeProperties, timeFor);
    }

    public SolverNeeds andNodeProperty(String key, String name) {
        return new SolverNeeds(relationshipProperties, with(nodeProperties, key, name), timeFor);
    }

    public SolverNeeds andTime(String subject) {
        return new SolverNeeds(relationshipProperties, nodeProperties, subject);
    }

    private static Map<String, String> with(Map<String, String> properties, String key, String name) {
        Map<String, String> more = new TreeMap<>(properties);
        more.put(key, name);
        return more;
    }
}
