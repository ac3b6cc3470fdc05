package org.temporalinfluence.neo4j.keys;

import java.util.List;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PriorityResult;
import org.temporalinfluence.solver.priority.PrioritySettings;
import org.temporalinfluence.solver.priority.PrioritySettings.Algorithm;
import org.temporalinfluence.solver.priority.PrioritySolver;

/** The keys of {@code influence.priority}. */
public final class PriorityKeys extends SolverKeys<PriorityResult> {
    /** Tuning: each realization plays a whole campaign, and more of them narrow the standard error. */
    private static final int DEFAULT_REALIZATIONS = 20;

    /** Tuning: a cap on the time and memory that one call can ask for. */
    private static final int MOST_REALIZATIONS = 1_000_000;

    private static final Key<NodeSet> PRIORITY_NODES = Key.required(
            "priorityNodes",
            ValueType.NODES,
            "the group, as a list of nodes or element ids, or a label",
            "The group that must be reached. `reach` needs no group, and ignores it.");

    private static final Key<Integer> PRIORITY_THRESHOLD = Key.required(
            "priorityThreshold",
            new ValueType<>("Integer from 0 to the group's size", setting -> (int)
                    setting.wholeNumber(0, Integer.MAX_VALUE, "a whole number from 0 to the size of `priorityNodes`")),
            "how many of `priorityNodes` must be reached",
            "How many of the group must be reached on average. It may exceed `seedSetSize`.");

    public static final Key<NodeSet> ACTIVATED = Key.withDefault(
                    "activated", ValueType.NODES, List.of(), "The nodes that the campaign has reached so far.")
            .onlyIn(CallMode.NEXT);

    public static final Key<Integer> REALIZATIONS = Key.withDefault(
                    "realizations",
                    ValueType.countUpTo(MOST_REALIZATIONS),
                    DEFAULT_REALIZATIONS,
                    "How many whole campaigns to play.")
            .onlyIn(CallMode.SIMULATE);

    private static final Key<Algorithm> ALGORITHM =
            ChoosingKeys.algorithmKey(Algorithm.BALANCED, "'DEGREE' and 'RANDOM' ignore the group.");

    private static final Key<Double> GAMMA = ChoosingKeys.forSearching(Key.withDefault(
                    "gamma",
                    ValueType.PROBABILITY,
                    PrioritySettings.DEFAULT_GAMMA,
                    "The share by which 'SAR' and 'IGS' aim above the threshold."))
            .notIn(CallMode::isAdaptive, "");

    public PriorityKeys() {
        super(
                "priority",
                CampaignKeys.TARGET_SPREAD,
                PRIORITY_NODES,
                PRIORITY_THRESHOLD,
                ChoosingKeys.SEEDS
                        .meaning("Your own seeds. In `next`, they are the seeds that the campaign has used so far.")
                        .shownAs("required, but [] in next"),
                ACTIVATED,
                REALIZATIONS,
                ALGORITHM,
                GAMMA,
                // Even seeds that need no choosing are checked on samples, so these two apply in every mode.
                RunningKeys.EPSILON.meaning(
                        "The relative error accepted in choosing and in checking the threshold. A smaller one narrows"
                                + " `priorityLowerBound`."),
                RunningKeys.SAMPLES);
    }

    @Override
    public Configured<PriorityResult> configure(ConfigReader config, CallMode mode) {
        Algorithm algorithm = ChoosingKeys.algorithm(config, ALGORITHM, Algorithm::support);
        config.forbid(
                ChoosingKeys.unlessUsed(algorithm, algorithm == Algorithm.SAR || algorithm == Algorithm.IGS), GAMMA);
        double gamma = config.get(GAMMA);
        PrioritySettings settings = new PrioritySettings(
                DiffusionKeys.diffusion(config), algorithm, gamma, RunningKeys.accuracy(config, null));
        if (mode == CallMode.REACH) {
            config.fillIn(PRIORITY_NODES, List.of());
            config.fillIn(PRIORITY_THRESHOLD, 0);
        }
        NodeSet nodes = config.get(PRIORITY_NODES);
        int threshold = config.get(PRIORITY_THRESHOLD);
        return new Configured<>(
                projected -> new PrioritySolver(settings, PriorityGroup.atLeast(threshold, projected.numbersOf(nodes))),
                SolverNeeds.of(settings.diffusion().probability()),
                settings.accuracy());
    }
}
