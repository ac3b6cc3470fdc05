package org.temporalinfluence.neo4j.keys;

import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSettings.Algorithm;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** Reads the keys of {@code influence.spread}. */
public final class SpreadKeys extends SolverKeys<SpreadResult> {
    public SpreadKeys() {
        super("spread");
    }

    @Override
    public Configured<SpreadResult> configure(ConfigReader config, CallMode mode) {
        SpreadSettings settings = settings(config, mode);
        return new Configured<>(
                new SpreadSolver(settings), SolverNeeds.of(settings.diffusion().probability()), settings.accuracy());
    }

    static SpreadSettings settings(ConfigReader config, CallMode mode) {
        Algorithm algorithm = mode.algorithm(config, Algorithm.RIS, Algorithm::support);
        String whyNoSamples = mode.choosesSeeds() ? null : mode.inThisMode();
        switch (algorithm) {
            case RIS -> {}
            case IMM -> {
                config.forbid(CommonKeys.withAlgorithm(algorithm), "samples");
                config.fillIn("epsilon", SpreadSettings.DEFAULT_IMM_EPSILON);
            }
            case SCOL, STATIC_CELF, CELF -> CommonKeys.chooseInWorlds(config, algorithm, algorithm.defaultWorlds());
            case DEGREE_DISCOUNT, NC_VOTE_RANK, DEGREE, RANDOM -> whyNoSamples = CommonKeys.withAlgorithm(algorithm);
        }
        return new SpreadSettings(CommonKeys.diffusion(config), algorithm, CommonKeys.accuracy(config, whyNoSamples));
    }
}
