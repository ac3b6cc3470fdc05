package org.temporalinfluence.neo4j.keys;

import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.cpsir.CpsirResult;
import org.temporalinfluence.solver.cpsir.CpsirSettings;
import org.temporalinfluence.solver.cpsir.CpsirSettings.Algorithm;
import org.temporalinfluence.solver.cpsir.CpsirSolver;

/** Reads the keys of {@code influence.cpsir}. */
public final class CpsirKeys extends SolverKeys<CpsirResult> {
    // The model's defaults, as the manual states them.
    private static final double DEFAULT_PROBABILITY = 0.03;
    private static final double DEFAULT_REINFORCEMENT = 0.5;

    public CpsirKeys() {
        super("cpsir", "reinforcement", "decay", "activeWindow", "dormancy", "rule", "snapshotFraction");
    }

    @Override
    public Configured<CpsirResult> configure(ConfigReader config, CallMode mode) {
        config.forbid("in `cpsir`, which is a model of its own", "model");
        config.forbid("in `cpsir`, where every contact tries", "repeatedContacts");
        Algorithm algorithm = mode.algorithm(config, Algorithm.RIS, Algorithm::support);
        if (algorithm == Algorithm.CELF) {
            CommonKeys.chooseInWorlds(config, algorithm, Celf.DEFAULT_WORLDS);
        }
        String whyNoSamples = mode.whyIgnored(algorithm, algorithm == Algorithm.RIS || algorithm == Algorithm.CELF);
        double fraction = config.withDefaultUnless(whyNoSamples, "snapshotFraction", Setting::positiveFraction, 1.0);
        Accuracy accuracy = CommonKeys.accuracy(config, whyNoSamples);
        Probability probability = CommonKeys.probabilityProperty(config)
                .orElseGet(() -> new Probability.Constant(
                        config.withDefault("propagationProbability", CpsirKeys::probability, DEFAULT_PROBABILITY)));
        double reinforcement = config.withDefault("reinforcement", Setting::positiveNumber, DEFAULT_REINFORCEMENT);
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
                SolverNeeds.of(probability).andTime("`influence.cpsir`"),
                accuracy);
    }

    private static double probability(Setting setting) {
        return CommonKeys.plainProbability(
                setting,
                "`cpsir`",
                "each is for one try, whereas here every contact tries, and earlier ones reinforce it. Give a number, or a `probabilityProperty`.");
    }
}
