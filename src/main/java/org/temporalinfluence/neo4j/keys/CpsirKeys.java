package org.temporalinfluence.neo4j.keys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.Needs;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.cpsir.CpsirResult;
import org.temporalinfluence.solver.cpsir.CpsirSettings;
import org.temporalinfluence.solver.cpsir.CpsirSettings.Algorithm;
import org.temporalinfluence.solver.cpsir.CpsirSolver;

/** Reads the keys of {@code influence.cpsir}. */
public final class CpsirKeys implements SolverKeys<CpsirResult> {
    @Override
    public String solverName() {
        return "cpsir";
    }

    @Override
    public List<String> ownKeys() {
        return List.of("reinforcement", "decay", "activeWindow", "dormancy", "rule", "snapshotFraction");
    }

    @Override
    public Configured<CpsirResult> configure(ConfigReader config, CallMode mode) {
        config.forbid("in `cpsir`, which is a model of its own", "model");
        config.forbid("in `cpsir`, where every contact tries", "repeatedContacts");
        Algorithm algorithm = mode.choosesSeeds() ? config.choice("algorithm", Algorithm.RIS) : Algorithm.RIS;
        String whyNoSamples = mode.choosesSeeds() ? null : mode.inThisMode();
        switch (algorithm) {
            case RIS -> {}
            case CELF -> CommonKeys.chooseInWorlds(config, algorithm, Celf.DEFAULT_WORLDS);
            case DEGREE, RANDOM -> whyNoSamples = CommonKeys.withAlgorithm(algorithm);
        }
        double fraction = snapshotFraction(config, whyNoSamples);
        Accuracy accuracy = CommonKeys.accuracy(config, whyNoSamples);
        Probability probability = CommonKeys.probabilityProperty(config)
                .orElseGet(() -> new Probability.Constant(
                        config.withDefault("propagationProbability", Setting::probability, 0.03)));
        double reinforcement = config.withDefault("reinforcement", Setting::positiveNumber, 0.5);
        double decay = config.withDefault(
                "decay", setting -> setting.number(rate -> rate >= 0, "a number of at least 0"), 0.0);
        double dormancy = config.withDefault("dormancy", Setting::probability, 0.0);
        Waking.Rule rule = config.choice("rule", Waking.Rule.REFRESH);
        ActiveWindow window = config.optional("activeWindow", ActiveWindow::of).orElse(ActiveWindow.DEFAULT);
        return new Configured<>(
                projected -> {
                    int snapshots = window.snapshotsOf(projected.projection());
                    config.resolve("activeWindow", snapshots);
                    return new CpsirSolver(new CpsirSettings(
                            new Waking(probability, reinforcement, decay, snapshots, dormancy, rule),
                            algorithm,
                            fraction,
                            accuracy));
                },
                Needs.of(probability).andTime("`influence.cpsir`"),
                accuracy);
    }

    private static double snapshotFraction(ConfigReader config, @Nullable String whyNoSamples) {
        if (whyNoSamples != null) {
            config.forbid(whyNoSamples, "snapshotFraction");
            return 1;
        }
        return config.withDefault(
                "snapshotFraction",
                setting -> setting.number(share -> share > 0 && share <= 1, "a number above 0 and at most 1"),
                1.0);
    }
}
