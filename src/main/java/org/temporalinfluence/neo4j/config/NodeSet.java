package org.temporalinfluence.neo4j.config;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.neo4j.Values;

/** Nodes as a user names them, before they are looked up in a projection. */
public sealed interface NodeSet {
    String key();

    /** The nodes that have a label. */
    record Labelled(String key, String label) implements NodeSet {}

    /** Each member is a node or an element id. */
    record Listed(String key, List<?> members) implements NodeSet {}

    static NodeSet of(Setting setting) {
        if (setting.value() instanceof String) {
            return new Labelled(setting.key(), setting.name());
        }
        List<?> members = setting.value() instanceof Node node ? List.of(node) : Values.asList(setting.value());
        if (members == null
                || !members.stream().allMatch(member -> member instanceof Node || member instanceof String)) {
            throw setting.mustBe("a list of nodes, a list of element ids, or the name of a label");
        }
        return new Listed(setting.key(), members);
    }
}
