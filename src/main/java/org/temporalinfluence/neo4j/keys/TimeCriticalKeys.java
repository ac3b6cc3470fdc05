package org.temporalinfluence.neo4j.keys;

import java.util.List;
import java.util.Optional;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.learning.LearnedProperties;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.timecritical.TimeCriticalResult;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings.Algorithm;
import org.temporalinfluence.solver.timecritical.TimeCriticalSolver;

/** Reads the keys of {@code influence.timeCritical}. */
public final class TimeCriticalKeys extends SolverKeys<TimeCriticalResult> {
    private static final Delay.Chance LEARNED_MEETINGS = new Delay.FromProperty(LearnedProperties.MEETING);

    private static final List<Enum<?>> MEETING_RULES =
            List.of(Delay.Rule.DEGREE, Delay.Rule.OBSERVED, Delay.Rule.RANDOM, FromLog.LEARNED);

    private enum FromLog {
        LEARNED
    }

    public TimeCriticalKeys() {
        super(
                "timeCritical",
                "deadline",
                "delay",
                "meetingProbability",
                "meetingProperty",
                "loginProbability",
                "loginProperty",
                "pathThreshold");
    }

    @Override
    public Configured<TimeCriticalResult> configure(ConfigReader config, CallMode mode) {
        int latest = TimeCriticalSettings.LATEST_DEADLINE;
        int deadline = config.required(
                "deadline",
                setting -> (int) setting.wholeNumber(0, latest, "a whole number of steps from 0 to " + latest),
                "the last step that counts");
        Algorithm algorithm = mode.algorithm(config, Algorithm.RIS, Algorithm::support);

        if (algorithm == Algorithm.CELF) {
            CommonKeys.chooseInWorlds(config, algorithm, Celf.DEFAULT_WORLDS);
        }
        String whyNoSamples = mode.whyIgnored(algorithm, algorithm == Algorithm.RIS || algorithm == Algorithm.CELF);
        String whyNoPaths = mode.whyIgnored(algorithm, algorithm.isLocal());
        TimeCriticalSettings settings = new TimeCriticalSettings(
                CommonKeys.diffusion(config),
                delay(config),
                deadline,
                algorithm,
                config.withDefaultUnless(
                        whyNoPaths,
                        "pathThreshold",
                        Setting::positiveFraction,
                        TimeCriticalSettings.DEFAULT_PATH_THRESHOLD),
                CommonKeys.accuracy(config, whyNoSamples));
        return new Configured<>(new TimeCriticalSolver(settings), needs(settings), settings.accuracy());
    }

    private static Delay delay(ConfigReader config) {
        Delay.Event event = config.choice("delay", Delay.DEFAULT.event());
        boolean meets = event == Delay.Event.MEETING;
        Delay.Event other = meets ? Delay.Event.LOGIN : Delay.Event.MEETING;
        config.forbid("with the `delay` '" + event + "'", probabilityKey(other), propertyKey(other));
        Optional<String> property = config.optional(propertyKey(event), Setting::name);
        if (property.isPresent()) {
            config.forbid("when there is a `" + propertyKey(event) + "`", probabilityKey(event));
            return new Delay(event, new Delay.FromProperty(property.get()));
        }
        List<Enum<?>> rules = meets ? MEETING_RULES : List.of(Delay.Rule.OBSERVED);
        Object chance = config.withDefault(
                probabilityKey(event),
                setting -> setting.probabilityOr(rules),
                rules.get(0).name());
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
                    ? needs.andRelationshipProperty(propertyKey(event), property.name())
                    : needs.andNodeProperty(propertyKey(event), property.name());
        }
        return settings.delay().chance() == Delay.Rule.OBSERVED
                ? needs.andTime("`" + probabilityKey(event) + "` is 'OBSERVED' and not a number, so it")
                : needs;
    }

    private static String probabilityKey(Delay.Event event) {
        return event == Delay.Event.MEETING ? "meetingProbability" : "loginProbability";
    }

    private static String propertyKey(Delay.Event event) {
        return event == Delay.Event.MEETING ? "meetingProperty" : "loginProperty";
    }
}
