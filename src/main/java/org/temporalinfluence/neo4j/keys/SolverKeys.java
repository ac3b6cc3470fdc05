package org.temporalinfluence.neo4j.keys;

import java.util.List;
import java.util.function.Function;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.projection.Projection;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Support;

/** How one solver is set up from a configuration map. It holds no state, so all calls share one. */
public abstract class SolverKeys<R extends Outcome> {
    /** The solver's part of its procedures' names. */
    public final String solverName;

    /** The keys that it has beyond the common ones. */
    public final List<String> ownKeys;

    SolverKeys(String solverName, String... ownKeys) {
        this.solverName = solverName;
        this.ownKeys = List.of(ownKeys);
    }

    /** The key of the solver's target. */
    public String targetKey() {
        return Support.TARGET_SPREAD;
    }

    public abstract Configured<R> configure(ConfigReader config, CallMode mode);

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
