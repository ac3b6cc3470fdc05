package org.temporalinfluence.launcher;

import java.util.List;
import java.util.Map;

/** {@code --solver spread} has no flags and no output of its own. */
final class SpreadFlags implements SolverFlags {
    @Override
    public Map<String, Object> keys(CypherRunner cypher) {
        return Map.of();
    }

    @Override
    public boolean needsTime() {
        return false;
    }

    @Override
    public List<String> columns() {
        return List.of();
    }
}
