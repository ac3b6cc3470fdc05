package org.temporalinfluence.neo4j.keys;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.projection.Projection;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.neo4j.write.WriteSettings;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Solver;

/** How one solver is set up from a configuration map. It holds no state, so all calls share one. */
public abstract class SolverKeys<R extends Outcome> {
    /** The solver's part of its procedures' names. */
    public final String solverName;

    public final Key<? extends Number> targetKey;

    private final List<Key<?>> keys;

    /** One of {@code ownKeys} takes the place of a shared key of the same name. */
    SolverKeys(String solverName, Key<? extends Number> targetKey, Key<?>... ownKeys) {
        this.solverName = solverName;
        this.targetKey = targetKey;
        Map<String, Key<?>> byName = new LinkedHashMap<>();
        Stream.concat(Stream.of(ownKeys), shared(targetKey)).forEach(key -> byName.putIfAbsent(key.name(), key));
        keys = List.copyOf(byName.values());
    }

    /** Its own keys, and then the shared ones. */
    public final List<Key<?>> keys() {
        return keys;
    }

    /** The reader has refused the keys that the mode does not take. */
    public abstract Configured<R> configure(ConfigReader config, CallMode mode);

    /** From the most to the least often needed. */
    private static Stream<Key<?>> shared(Key<?> targetKey) {
        List<Key<?>> whatToChoose = List.of(
                ChoosingKeys.SEED_SET_SIZE,
                ChoosingKeys.CANDIDATES,
                ChoosingKeys.EXCLUDED,
                ChoosingKeys.REQUIRED_SEEDS,
                ChoosingKeys.SEEDS,
                CampaignKeys.BUDGET,
                targetKey,
                CampaignKeys.COST_PROPERTY,
                CampaignKeys.DEFAULT_COST,
                CampaignKeys.VALUE_PROPERTY,
                CampaignKeys.DEFAULT_VALUE);
        return Stream.of(whatToChoose, DiffusionKeys.KEYS, WriteSettings.KEYS, RunningKeys.KEYS)
                .flatMap(List::stream);
    }

    /** A solver, which may depend on the projection, with those of its settings that the modes need too. */
    public record Configured<R extends Outcome>(
            Function<ProjectionView, Solver<R>> solverFor, SolverNeeds needs, Accuracy accuracy) {
        Configured(Solver<R> solver, SolverNeeds needs, Accuracy accuracy) {
            this(projected -> solver, needs, accuracy);
        }
    }

    /** What a solver's keys can ask of the projection. */
    public interface ProjectionView {
        int[] numbersOf(NodeSet set);

        Projection projection();
    }
}
