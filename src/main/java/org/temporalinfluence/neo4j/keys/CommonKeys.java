package org.temporalinfluence.neo4j.keys;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.learning.LearnedProperties;
import org.temporalinfluence.neo4j.config.CalendarDuration;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.solver.Accuracy;

/** Reads the keys that solvers share. */
public final class CommonKeys {
    public static final List<String> ABOUT_CHOOSING =
            List.of("seedSetSize", "budget", "candidates", "excluded", "requiredSeeds", "algorithm");
    private static final List<String> ABOUT_DIFFUSION =
            List.of("model", "propagationProbability", "probabilityProperty", "repeatedContacts");
    private static final List<String> ABOUT_ACCURACY = List.of("epsilon", "delta", "samples", "monteCarloSimulations");
    public static final List<String> ABOUT_SEEDS = Stream.of(
                    ABOUT_CHOOSING, List.of("seeds"), CampaignKeys.ABOUT_APPRAISAL, ABOUT_DIFFUSION, ABOUT_ACCURACY)
            .flatMap(List::stream)
            .toList();

    public static final List<String> ABOUT_RUNNING = List.of("randomSeed", "concurrency", "timeLimit");

    /** Tuning: the threads of one call, against the cores that it leaves to the database. */
    private static final int DEFAULT_CONCURRENCY = 4;

    private enum NamedProbability {
        WEIGHTED_CASCADE,
        TRIVALENCY,
        LEARNED
    }

    private CommonKeys() {}

    public static Diffusion diffusion(ConfigReader config) {
        Diffusion diffusion = new Diffusion(
                config.choice("model", Diffusion.DEFAULT.model()),
                probabilityProperty(config).orElseGet(() -> propagationProbability(config)),
                config.choice("repeatedContacts", Diffusion.DEFAULT.repeatedContacts()));
        if (diffusion.probability().equals(LearnedProperties.PROBABILITY)) {
            if (diffusion.model() != Model.IC) {
                throw notLearned(
                        "the `model` '" + diffusion.model() + "'",
                        "they are independent chances, and not weights that sum to at most 1. Use 'IC'.");
            }
            if (diffusion.repeatedContacts() != RepeatedContacts.ONCE) {
                throw notLearned(
                        "`repeatedContacts` '" + diffusion.repeatedContacts() + "'",
                        "each is for a pair with all its contacts, which would count twice. Use 'ONCE'.");
            }
        }
        return diffusion;
    }

    /** Refuses {@code 'LEARNED'} where only a number will do. */
    static double plainProbability(Setting setting, String solver, String why) {
        if (setting.value() instanceof String text && text.equalsIgnoreCase(NamedProbability.LEARNED.name())) {
            throw notLearned(solver, why);
        }
        return setting.probability();
    }

    private static InfluenceException notLearned(String setting, String why) {
        return new InfluenceException("The `propagationProbability` 'LEARNED' does not go with " + setting
                + ". It learns the probabilities of the independent cascade: " + why);
    }

    public static int topN(ConfigReader config) {
        return config.optional("topN", Setting::positiveInteger).orElse(Integer.MAX_VALUE);
    }

    /** {@code whyNoSamples} completes "It has no effect …" for a call that draws no samples for choosing. */
    public static Accuracy accuracy(ConfigReader config, @Nullable String whyNoSamples) {
        config.forbid(whyNoSamples, "epsilon", "samples");
        Integer samples = config.orNull("samples", Setting::positiveInteger);
        String whyNoEpsilon = samples == null ? whyNoSamples : "when `samples` is fixed";
        return new Accuracy(
                config.withDefaultUnless(whyNoEpsilon, "epsilon", Setting::openFraction, Accuracy.DEFAULT.epsilon()),
                config.orNull("delta", Setting::openFraction),
                samples,
                config.orNull("monteCarloSimulations", Setting::positiveInteger),
                config.withDefault("randomSeed", Setting::wholeNumber, Accuracy.DEFAULT.randomSeed()));
    }

    /** For an algorithm that chooses in a fixed number of simulated worlds, which {@code samples} sets. */
    public static void chooseInWorlds(ConfigReader config, Enum<?> algorithm, int defaultWorlds) {
        config.forbid(withAlgorithm(algorithm), "epsilon");
        config.fillIn("samples", defaultWorlds);
    }

    /** Completes "It has no effect …". */
    public static String withAlgorithm(Enum<?> algorithm) {
        return "with the `algorithm` '" + algorithm.name() + "'";
    }

    public static int concurrency(ConfigReader config) {
        int cores = Runtime.getRuntime().availableProcessors();
        return config.withDefault(
                "concurrency",
                setting -> Math.min(cores, setting.positiveInteger()),
                Math.min(cores, DEFAULT_CONCURRENCY));
    }

    public static Optional<Duration> timeLimit(ConfigReader config) {
        String accepted = "a positive Duration, its text (such as 'PT30S') or a number of seconds";
        return config.optional("timeLimit", setting -> {
            double seconds = setting.value() instanceof Number
                    ? setting.number(number -> number > 0, accepted)
                    : CalendarDuration.of(setting, accepted).approximateSeconds();
            return Duration.ofNanos(Math.round(seconds * 1e9));
        });
    }

    public static Optional<Probability> probabilityProperty(ConfigReader config) {
        return config.optional("probabilityProperty", Setting::name).map(name -> {
            config.forbid("when there is a `probabilityProperty`", "propagationProbability");
            return new Probability.FromProperty(name);
        });
    }

    private static Probability propagationProbability(ConfigReader config) {
        Object rule = config.withDefault(
                "propagationProbability",
                setting -> setting.probabilityOr(List.of(NamedProbability.values())),
                NamedProbability.WEIGHTED_CASCADE.name());
        if (rule instanceof Double value) {
            return new Probability.Constant(value);
        }
        return switch ((NamedProbability) rule) {
            case WEIGHTED_CASCADE -> new Probability.WeightedCascade();
            case TRIVALENCY -> new Probability.Trivalency();
            case LEARNED -> LearnedProperties.PROBABILITY;
        };
    }
}
