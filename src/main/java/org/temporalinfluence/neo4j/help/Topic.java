package org.temporalinfluence.neo4j.help;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.Key;

/** The keys of one configuration map, in the modes that take it. */
public record Topic(String name, List<Key<?>> keys, List<CallMode> modes, String example) {

    /** A row for each key that some mode accepts. */
    public List<HelpRow> rows() {
        List<HelpRow> rows = new ArrayList<>();
        for (Key<?> key : keys) {
            if (modes.stream().anyMatch(key::appliesIn)) {
                rows.add(new HelpRow(
                        key.name(),
                        key.type().description(),
                        key.whenAbsent().shown(),
                        key.meaning(),
                        modesOf(key),
                        rows.isEmpty() ? example : null));
            }
        }
        return rows;
    }

    /** By the modes that accept it or by those that do not, whichever are fewer. */
    private String modesOf(Key<?> key) {
        List<CallMode> accepting = modes.stream().filter(key::appliesIn).toList();
        List<CallMode> refusing =
                modes.stream().filter(mode -> !key.appliesIn(mode)).toList();
        if (refusing.isEmpty()) {
            return modes.size() == 1 ? listed(modes) : "all";
        }
        return refusing.size() < accepting.size() ? "all but " + listed(refusing) : listed(accepting);
    }

    private static String listed(List<CallMode> modes) {
        return modes.stream().map(CallMode::label).collect(Collectors.joining(", "));
    }
}
