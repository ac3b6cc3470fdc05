package org.temporalinfluence.neo4j.keys;

import java.util.List;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PriorityResult;
import org.temporalinfluence.solver.priority.PrioritySettings;
import org.temporalinfluence.solver.priority.PrioritySettings.Algorithm;
import org.temporalinfluence.solver.priority.PrioritySolver;

/** Reads the keys of {@code influence.priority}. */
public final class PriorityKeys extends SolverKeys<PriorityResult> {
    /** Tuning: each realization plays a whole campaign, and more of them narrow the standard error. */
    private static final int DEFAULT_REALIZATIONS = 20;

    /** Tuning: a cap on the time and memory that one call can ask for. */
    private static final int MOST_REALIZATIONS = 1_000_000;

    public PriorityKeys() {
        super("priority", "priorityNodes", "priorityThreshold", "gamma", "activated", "realizations");
    }

    @Override
    public Configured<PriorityResult> configure(ConfigReader config, CallMode mode) {
        forbidKeysOfOtherModes(config, mode);
        boolean hasAlgorithm = mode.choosesSeeds() && !mode.isAdaptive();
        Algorithm algorithm =
                hasAlgorithm ? mode.algorithm(config, Algorithm.BALANCED, Algorithm::support) : Algorithm.BALANCED;
        boolean usesGamma = algorithm == Algorithm.SAR || algorithm == Algorithm.IGS;
        String whyNoGamma = hasAlgorithm ? mode.whyIgnored(algorithm, usesGamma) : mode.inThisMode();
        double gamma =
                config.withDefaultUnless(whyNoGamma, "gamma", Setting::probability, PrioritySettings.DEFAULT_GAMMA);
        // Even seeds that need no choosing are checked on samples, so `epsilon` and `samples` always have an effect.
        PrioritySettings settings =
                new PrioritySettings(CommonKeys.diffusion(config), algorithm, gamma, CommonKeys.accuracy(config, null));
        if (mode == CallMode.REACH) {
            config.fillIn("priorityNodes", List.of());
            config.fillIn("priorityThreshold", 0);
        }
        NodeSet nodes = config.required(
                "priorityNodes", NodeSet::of, "the group, as a list of nodes or element ids, or a label");
        int threshold = config.required(
                "priorityThreshold",
                setting -> (int) setting.wholeNumber(
                        0, Integer.MAX_VALUE, "a whole number from 0 to the size of `priorityNodes`"),
                "how many of `priorityNodes` must be reached");
        return new Configured<>(
                projected -> new PrioritySolver(settings, PriorityGroup.atLeast(threshold, projected.numbersOf(nodes))),
                SolverNeeds.of(settings.diffusion().probability()),
                settings.accuracy());
    }

    public static NodeSet activated(ConfigReader config) {
        return config.withDefault("activated", NodeSet::of, List.of());
    }

    public static int realizations(ConfigReader config) {
        return config.withDefault(
                "realizations", setting -> setting.positiveIntegerUpTo(MOST_REALIZATIONS), DEFAULT_REALIZATIONS);
    }

    private static void forbidKeysOfOtherModes(ConfigReader config, CallMode mode) {
        config.forbid(mode.onlyIn(CallMode.NEXT), "activated");
        if (mode == CallMode.NEXT) {
            config.forbid(mode.inThisMode() + ", which gives no bound", "delta");
        }
        config.forbid(mode.onlyIn(CallMode.SIMULATE), "realizations");
        if (mode == CallMode.SIMULATE) {
            config.forbid(mode.inThisMode() + ", where `realizations` counts the worlds", "monteCarloSimulations");
        }
        if (mode.isAdaptive()) {
            config.forbid(mode.inThisMode() + ", which follows the adaptive policy", "algorithm");
        }
    }
}
