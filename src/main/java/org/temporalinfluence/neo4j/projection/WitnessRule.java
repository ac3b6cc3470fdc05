package org.temporalinfluence.neo4j.projection;

import java.util.List;

/**
 * Which relationships may vouch for a node.
 *
 * @param types empty for all
 * @param timeProperties the properties that must stay as they were; with {@code timeIsUnknown}, any that are found
 */
record WitnessRule(List<String> types, List<String> timeProperties, boolean timeIsUnknown) {
    /** An aggregation does not say where its times came from. */
    static final WitnessRule ANY_RELATIONSHIP = new WitnessRule(List.of(), List.of(), true);
}
