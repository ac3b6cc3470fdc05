package org.temporalinfluence.neo4j.projection.identity;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/**
 * Which relationships may vouch for a node.
 *
 * @param types empty for all
 * @param timeProperties the properties that must stay as they were; with {@code timeIsUnknown}, any that are found
 */
public record WitnessRule(List<String> types, List<String> timeProperties, boolean timeIsUnknown) {
    public static final WitnessRule ANY_RELATIONSHIP = new WitnessRule(List.of(), List.of(), true);

    /**
     * An aggregation does not say which property its times come from, so one row's time is looked for among the
     * properties of its source's relationships.
     */
    public static WitnessRule fromExample(Node source, @Nullable Object time, boolean timed) {
        if (!timed) {
            return new WitnessRule(List.of(), List.of(), false);
        }
        try (ResourceIterable<Relationship> relationships = source.getRelationships()) {
            for (Relationship relationship : relationships) {
                List<String> holders = relationship.getAllProperties().entrySet().stream()
                        .filter(property -> property.getValue().equals(time))
                        .map(Map.Entry::getKey)
                        .toList();
                if (!holders.isEmpty()) {
                    return new WitnessRule(List.of(), holders, false);
                }
            }
        } catch (NotFoundException deletedMeanwhile) {
            return ANY_RELATIONSHIP;
        }
        return ANY_RELATIONSHIP;
    }
}
