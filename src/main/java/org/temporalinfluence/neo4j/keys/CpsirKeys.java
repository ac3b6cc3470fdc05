package org.temporalinfluence.neo4j.keys;

import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.cpsir.CpsirResult;
import org.temporalinfluence.solver.cpsir.CpsirSettings;
import org.temporalinfluence.solver.cpsir.CpsirSettings.Algorithm;
import org.temporalinfluence.solver.cpsir.CpsirSolver;

/** The keys of {@code influence.cpsir}. */
public final class CpsirKeys extends SolverKeys<CpsirResult> {
    private static final Key<Double> PROPAGATION_PROBABILITY = Key.withDefault(
            DiffusionKeys.PROPAGATION_PROBABILITY.name(),
            new ValueType<>(ValueType.PROBABILITY.description(), CpsirKeys::probability),
            0.03,
            "The chance that a contact succeeds, before `reinforcement` and `decay` lower it.");

    private static final Key<ActiveWindow> ACTIVE_WINDOW = Key.optional(
                    "activeWindow",
                    ActiveWindow.TYPE,
                    "How long a node can send after it is woken. A Duration is rounded down to whole snapshots.")
            .shownAs("a tenth of the snapshots, rounded up");

    private static final Key<Double> REINFORCEMENT = Key.withDefault(
            "reinforcement",
            ValueType.POSITIVE,
            0.5,
            "How fast repeated contacts approach the full probability. At 0.5, a pair's first contact has 39% of it,"
                    + " and their fifth 92%. A large value turns the effect off.");

    private static final Key<Double> DECAY = Key.withDefault(
            "decay",
            ValueType.NOT_NEGATIVE,
            0.0,
            "The rate at which a contact's chance falls with each snapshot since the pair's last contact.");

    private static final Key<Double> DORMANCY = Key.withDefault(
            "dormancy",
            ValueType.PROBABILITY,
            0.0,
            "The chance that an awake node stops sending, after each snapshot.");

    private static final Key<Waking.Rule> RULE = Key.choice(
            "rule",
            Waking.Rule.REFRESH,
            "Under 'REFRESH', a success with a node that is awake restarts its window. Under 'ORIGINAL' it does nothing.");

    private static final Key<Algorithm> ALGORITHM =
            ChoosingKeys.algorithmKey(Algorithm.RIS, "Only 'RIS' reports an `approximation`.");

    private static final Key<Double> SNAPSHOT_FRACTION = ChoosingKeys.forSearching(
            Key.withDefault(
                    "snapshotFraction",
                    ValueType.POSITIVE_FRACTION,
                    1.0,
                    "The share of the non-empty snapshots that 'RIS' or 'CELF' chooses on. Figures are reported on all of them."));

    public CpsirKeys() {
        super(
                "cpsir",
                CampaignKeys.TARGET_SPREAD,
                PROPAGATION_PROBABILITY,
                ACTIVE_WINDOW,
                REINFORCEMENT,
                DECAY,
                DORMANCY,
                RULE,
                ALGORITHM,
                SNAPSHOT_FRACTION,
                DiffusionKeys.MODEL.refused(mode -> "in `cpsir`, which is a model of its own"),
                DiffusionKeys.REPEATED_CONTACTS.refused(mode -> "in `cpsir`, where every contact tries"));
    }

    @Override
    public Configured<CpsirResult> configure(ConfigReader config, CallMode mode) {
        Algorithm algorithm = ChoosingKeys.algorithm(config, ALGORITHM, Algorithm::support);
        if (algorithm == Algorithm.CELF) {
            RunningKeys.chooseInWorlds(config, algorithm, Celf.DEFAULT_WORLDS);
        }
        String whyNoSamples =
                ChoosingKeys.unlessUsed(algorithm, algorithm == Algorithm.RIS || algorithm == Algorithm.CELF);
        config.forbid(whyNoSamples, SNAPSHOT_FRACTION);
        double fraction = config.get(SNAPSHOT_FRACTION);
        Accuracy accuracy = RunningKeys.accuracy(config, whyNoSamples);
        Probability probability = DiffusionKeys.probabilityProperty(config)
                .orElseGet(() -> new Probability.Constant(config.get(PROPAGATION_PROBABILITY)));
        double reinforcement = config.get(REINFORCEMENT);
        double decay = config.get(DECAY);
        double dormancy = config.get(DORMANCY);
        Waking.Rule rule = config.get(RULE);
        ActiveWindow window = config.optional(ACTIVE_WINDOW).orElse(ActiveWindow.DEFAULT);
        return new Configured<>(
                projected -> {
                    int snapshots = window.snapshotsOf(projected.projection());
                    config.resolve(ACTIVE_WINDOW, snapshots);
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
        return DiffusionKeys.plainProbability(
                setting,
                "`cpsir`",
                "each is for one try, whereas here every contact tries, and earlier ones reinforce it. Give a number, or a `probabilityProperty`.");
    }
}
