package org.temporalinfluence.neo4j.keys;

import java.util.List;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.Needs;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PriorityResult;
import org.temporalinfluence.solver.priority.PrioritySettings;
import org.temporalinfluence.solver.priority.PrioritySettings.Algorithm;
import org.temporalinfluence.solver.priority.PrioritySolver;

/** Reads the keys of {@code influence.priority}. */
public final class PriorityKeys implements SolverKeys<PriorityResult> {
    private static final int DEFAULT_REALIZATIONS = 20;
    private static final int MOST_REALIZATIONS = 1_000_000;

    @Override
    public String solverName() {
        return "priority";
    }

    @Override
    public List<String> ownKeys() {
        return List.of("priorityNodes", "priorityThreshold", "gamma", "activated", "realizations");
    }

    @Override
    public Configured<PriorityResult> configure(ConfigReader config, CallMode mode) {
        forbidKeysOfOtherModes(config, mode);
        boolean hasAlgorithm = mode.choosesSeeds() && mode != CallMode.NEXT && mode != CallMode.SIMULATE;
        Algorithm algorithm = hasAlgorithm ? config.choice("algorithm", Algorithm.BALANCED) : Algorithm.BALANCED;
        String setup = hasAlgorithm ? CommonKeys.withAlgorithm(algorithm) : mode.inThisMode();
        double gamma = PrioritySettings.DEFAULT_GAMMA;
        if (algorithm == Algorithm.SAR || algorithm == Algorithm.IGS) {
            gamma = config.withDefault("gamma", Setting::probability, gamma);
        } else {
            config.forbid(setup, "gamma");
        }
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
                Needs.of(settings.diffusion().probability()),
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
        if (mode != CallMode.NEXT) {
            config.forbid(mode.inThisMode() + ", only in `next`", "activated");
        } else {
            config.forbid(mode.inThisMode() + ", which gives no bound", "delta");
        }
        if (mode != CallMode.SIMULATE) {
            config.forbid(mode.inThisMode() + ", only in `simulate`", "realizations");
        } else {
            config.forbid(mode.inThisMode() + ", where `realizations` counts the worlds", "monteCarloSimulations");
        }
        if (mode == CallMode.NEXT || mode == CallMode.SIMULATE) {
            config.forbid(mode.inThisMode() + ", which follows the adaptive policy", "algorithm");
        }
    }
}
