package org.temporalinfluence.neo4j.projection;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.learning.LearnedProperties;

/**
 * What a solver needs a projection to hold. Each property is a probability, listed under the key that names it.
 *
 * @param timeFor what needs times, as the subject of a sentence, or null if nothing does
 * @param logFor the same for a log of adoptions
 */
public record SolverNeeds(
        Map<String, String> relationshipProperties,
        Map<String, String> nodeProperties,
        @Nullable String timeFor,
        @Nullable String logFor,
        boolean learnedMeetings) {
    public static final SolverNeeds NOTHING = new SolverNeeds(Map.of(), Map.of(), null, null, false);

    public static SolverNeeds of(Probability probability) {
        if (probability.equals(LearnedProperties.PROBABILITY)) {
            return NOTHING.andLog("The `propagationProbability` 'LEARNED'");
        }
        return probability instanceof Probability.FromProperty property
                ? NOTHING.andRelationshipProperty("probabilityProperty", property.name())
                : NOTHING;
    }

    public SolverNeeds andRelationshipProperty(String key, String name) {
        return new SolverNeeds(
                with(relationshipProperties, key, name), nodeProperties, timeFor, logFor, learnedMeetings);
    }

    public SolverNeeds andNodeProperty(String key, String name) {
        return new SolverNeeds(
                relationshipProperties, with(nodeProperties, key, name), timeFor, logFor, learnedMeetings);
    }

    public SolverNeeds andTime(String subject) {
        return new SolverNeeds(relationshipProperties, nodeProperties, subject, logFor, learnedMeetings);
    }

    public SolverNeeds andLog(String subject) {
        return new SolverNeeds(relationshipProperties, nodeProperties, timeFor, subject, learnedMeetings);
    }

    public SolverNeeds andLearnedMeetings() {
        String subject = logFor == null ? "The `meetingProbability` 'LEARNED'" : logFor;
        return new SolverNeeds(relationshipProperties, nodeProperties, timeFor, subject, true);
    }

    private static Map<String, String> with(Map<String, String> properties, String key, String name) {
        Map<String, String> more = new TreeMap<>(properties);
        more.put(key, name);
        return more;
    }
}
