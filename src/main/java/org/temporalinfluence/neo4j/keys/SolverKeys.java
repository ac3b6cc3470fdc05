package org.temporalinfluence.neo4j.keys;

import java.util.List;
import java.util.function.Function;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.projection.Needs;
import org.temporalinfluence.neo4j.projection.Projection;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Solver;

/** How one solver is set up from a configuration map. */
public interface SolverKeys<R extends Outcome> {
    /** The solver's part of its procedures' names. */
    String solverName();

    /** Those beyond the common ones. */
    List<String> ownKeys();

    Configured<R> configure(ConfigReader config, CallMode mode);

    /** A solver, which may depend on the projection, with those of its settings that the modes need too. */
    record Configured<R extends Outcome>(Function<Projected, Solver<R>> solverFor, Needs needs, Accuracy accuracy) {
        Configured(Solver<R> solver, Needs needs, Accuracy accuracy) {
            this(projected -> solver, needs, accuracy);
        }
    }

    /** What a solver's keys can ask of the projection. */
    interface Projected {
        int[] numbersOf(NodeSet set);

        Projection projection();
    }
}
