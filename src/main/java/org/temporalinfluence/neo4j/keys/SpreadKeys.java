package org.temporalinfluence.neo4j.keys;

import java.util.List;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.projection.Needs;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSettings.Algorithm;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** Reads the keys of {@code influence.spread}. */
public final class SpreadKeys implements SolverKeys<SpreadResult> {
    @Override
    public String solverName() {
        return "spread";
    }

    @Override
    public List<String> ownKeys() {
        return List.of();
    }

    @Override
    public Configured<SpreadResult> configure(ConfigReader config, CallMode mode) {
        SpreadSettings settings = settings(config, mode);
        return new Configured<>(
                new SpreadSolver(settings), Needs.of(settings.diffusion().probability()), settings.accuracy());
    }

    static SpreadSettings settings(ConfigReader config, CallMode mode) {
        Algorithm algorithm = mode.choosesSeeds() ? config.choice("algorithm", Algorithm.RIS) : Algorithm.RIS;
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
