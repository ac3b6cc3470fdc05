package org.temporalinfluence.neo4j.keys;

import java.util.List;
import java.util.Optional;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.learning.LearnedProperties;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.timecritical.TimeCriticalResult;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings.Algorithm;
import org.temporalinfluence.solver.timecritical.TimeCriticalSolver;

/** The keys of {@code influence.timeCritical}. */
public final class TimeCriticalKeys extends SolverKeys<TimeCriticalResult> {
    private static final Delay.Chance LEARNED_MEETINGS = new Delay.FromProperty(LearnedProperties.MEETING);

    private static final int LATEST = TimeCriticalSettings.LATEST_DEADLINE;

    private static final Key<Integer> DEADLINE = Key.required(
            "deadline",
            new ValueType<>("Integer from 0 to " + LATEST, setting ->
                    (int) setting.wholeNumber(0, LATEST, "a whole number of steps from 0 to " + LATEST)),
            "the last step that counts",
            "The last step that counts.");

    private static final Key<Delay.Event> DELAY = Key.choice(
            "delay",
            Delay.DEFAULT.event(),
            "What influence waits for: a meeting of an arc's two ends, or a login of its target.");

    private static final Key<Object> MEETING_PROBABILITY = Key.withDefault(
            "meetingProbability",
            ValueType.probabilityOr(
                    List.<Enum<?>>of(Delay.Rule.DEGREE, Delay.Rule.OBSERVED, Delay.Rule.RANDOM, FromLog.LEARNED)),
            Delay.DEFAULT.chance(),
            "The chance that an arc's ends meet in one step. 'DEGREE' is 5 / (5 + the number of nodes that the source"
                    + " has an arc to). 'OBSERVED' is the share of the snapshots that hold the arc, and needs times."
                    + " 'RANDOM' draws one of 0.2, 0.3 … 0.8 for each pair. 'LEARNED' is one over the arc's mean delay"
                    + " in the projection's `actions`, so that `deadline` counts in their `step`.");

    private static final Key<String> MEETING_PROPERTY = Key.optional(
            "meetingProperty",
            ValueType.NAME,
            "A relationship property that replaces `meetingProbability`. An arc takes the largest of its contacts.");

    private static final Key<Object> LOGIN_PROBABILITY = Key.withDefault(
            "loginProbability",
            ValueType.probabilityOr(List.of(Delay.Rule.OBSERVED)),
            Delay.Rule.OBSERVED,
            "With the `delay` 'LOGIN', the chance that a node logs in at one step. 'OBSERVED' is the share of the"
                    + " snapshots in which it has an arc, and needs times.");

    private static final Key<String> LOGIN_PROPERTY = Key.optional(
            "loginProperty",
            ValueType.NAME,
            "A node property that replaces `loginProbability`. Every node must have it.");

    private static final Key<Algorithm> ALGORITHM =
            ChoosingKeys.algorithmKey(Algorithm.RIS, "Only 'RIS' reports an `approximation`.");

    private static final Key<Double> PATH_THRESHOLD = ChoosingKeys.forSearching(Key.withDefault(
            "pathThreshold",
            ValueType.POSITIVE_FRACTION,
            TimeCriticalSettings.DEFAULT_PATH_THRESHOLD,
            "'MIA', 'MIA_M', 'MIA_C' and 'LDAG_M' ignore influence that is less likely than this."));

    private enum FromLog {
        LEARNED
    }

    public TimeCriticalKeys() {
        super(
                "timeCritical",
                CampaignKeys.TARGET_SPREAD,
                DEADLINE,
                DELAY,
                MEETING_PROBABILITY,
                MEETING_PROPERTY,
                LOGIN_PROBABILITY,
                LOGIN_PROPERTY,
                ALGORITHM,
                PATH_THRESHOLD);
    }

    @Override
    public Configured<TimeCriticalResult> configure(ConfigReader config, CallMode mode) {
        int deadline = config.get(DEADLINE);
        Algorithm algorithm = ChoosingKeys.algorithm(config, ALGORITHM, Algorithm::support);
        if (algorithm == Algorithm.CELF) {
            RunningKeys.chooseInWorlds(config, algorithm, Celf.DEFAULT_WORLDS);
        }
        String whyNoSamples =
                ChoosingKeys.unlessUsed(algorithm, algorithm == Algorithm.RIS || algorithm == Algorithm.CELF);
        config.forbid(ChoosingKeys.unlessUsed(algorithm, algorithm.isLocal()), PATH_THRESHOLD);
        TimeCriticalSettings settings = new TimeCriticalSettings(
                DiffusionKeys.diffusion(config),
                delay(config),
                deadline,
                algorithm,
                config.get(PATH_THRESHOLD),
                RunningKeys.accuracy(config, whyNoSamples));
        return new Configured<>(new TimeCriticalSolver(settings), needs(settings), settings.accuracy());
    }

    private static Delay delay(ConfigReader config) {
        Delay.Event event = config.get(DELAY);
        Delay.Event other = event == Delay.Event.MEETING ? Delay.Event.LOGIN : Delay.Event.MEETING;
        config.forbid("with the `delay` '" + event + "'", probabilityKey(other), propertyKey(other));
        Optional<String> property = config.optional(propertyKey(event));
        if (property.isPresent()) {
            config.forbid("when there is a " + propertyKey(event).quoted(), probabilityKey(event));
            return new Delay(event, new Delay.FromProperty(property.get()));
        }
        Object chance = config.get(probabilityKey(event));
        if (chance == FromLog.LEARNED) {
            return new Delay(event, LEARNED_MEETINGS);
        }
        return new Delay(event, chance instanceof Delay.Rule rule ? rule : new Delay.Constant((Double) chance));
    }

    private static SolverNeeds needs(TimeCriticalSettings settings) {
        SolverNeeds needs = SolverNeeds.of(settings.diffusion().probability());
        Delay.Event event = settings.delay().event();
        if (settings.delay().chance().equals(LEARNED_MEETINGS)) {
            return needs.andLearnedMeetings();
        }
        if (settings.delay().chance() instanceof Delay.FromProperty property) {
            return event == Delay.Event.MEETING
                    ? needs.andRelationshipProperty(propertyKey(event).name(), property.name())
                    : needs.andNodeProperty(propertyKey(event).name(), property.name());
        }
        return settings.delay().chance() == Delay.Rule.OBSERVED
                ? needs.andTime(probabilityKey(event).quoted() + " is 'OBSERVED' and not a number, so it")
                : needs;
    }

    private static Key<Object> probabilityKey(Delay.Event event) {
        return event == Delay.Event.MEETING ? MEETING_PROBABILITY : LOGIN_PROBABILITY;
    }

    private static Key<String> propertyKey(Delay.Event event) {
        return event == Delay.Event.MEETING ? MEETING_PROPERTY : LOGIN_PROPERTY;
    }
}
