package org.temporalinfluence.neo4j.keys;

import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSettings.Algorithm;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** The keys of {@code influence.spread}. */
public final class SpreadKeys extends SolverKeys<SpreadResult> {
    static final Key<Algorithm> ALGORITHM = ChoosingKeys.algorithmKey(
            Algorithm.RIS,
            "Only 'RIS' reports an `approximation`. With 'IMM', `epsilon` is " + SpreadSettings.DEFAULT_IMM_EPSILON
                    + " by default.");

    public SpreadKeys() {
        super("spread", CampaignKeys.TARGET_SPREAD, ALGORITHM);
    }

    @Override
    public Configured<SpreadResult> configure(ConfigReader config, CallMode mode) {
        SpreadSettings settings = settings(config);
        return new Configured<>(
                new SpreadSolver(settings), SolverNeeds.of(settings.diffusion().probability()), settings.accuracy());
    }

    static SpreadSettings settings(ConfigReader config) {
        Algorithm algorithm = ChoosingKeys.algorithm(config, ALGORITHM, Algorithm::support);
        String withAlgorithm = ChoosingKeys.withAlgorithm(algorithm);
        String whyNoSamples = null;
        switch (algorithm) {
            case RIS -> {}
            case IMM -> {
                config.forbid(withAlgorithm, RunningKeys.SAMPLES);
                config.fillIn(RunningKeys.EPSILON, SpreadSettings.DEFAULT_IMM_EPSILON);
            }
            case SCOL, STATIC_CELF, CELF -> RunningKeys.chooseInWorlds(config, algorithm, algorithm.defaultWorlds());
            case DEGREE_DISCOUNT, NC_VOTE_RANK, DEGREE, RANDOM -> whyNoSamples = withAlgorithm;
        }
        return new SpreadSettings(
                DiffusionKeys.diffusion(config), algorithm, RunningKeys.accuracy(config, whyNoSamples));
    }
}
