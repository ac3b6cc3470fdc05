package org.temporalinfluence.neo4j.keys;

import java.util.List;
import java.util.Optional;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.learning.LearnedProperties;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.ValueType;

/** The keys that say how influence crosses an arc. */
final class DiffusionKeys {
    static final Key<Model> MODEL = ChoosingKeys.aboutSeeds(Key.choice(
            "model",
            Diffusion.DEFAULT.model(),
            "Under 'IC', the independent cascade, a node that is reached gets one try on each of its arcs. Under 'LT',"
                    + " the linear threshold model, a node is reached once the weights from its reached neighbours"
                    + " pass a random threshold. The weights into a node may not sum past 1."));

    static final Key<Object> PROPAGATION_PROBABILITY = ChoosingKeys.aboutSeeds(Key.withDefault(
            "propagationProbability",
            ValueType.probabilityOr(List.of(NamedProbability.values())),
            NamedProbability.WEIGHTED_CASCADE,
            "The chance that influence crosses an arc, or its weight under 'LT'. 'WEIGHTED_CASCADE' is one over the"
                    + " number of nodes with an arc to the target. 'TRIVALENCY' draws 0.1, 0.01 or 0.001 for each pair."
                    + " 'LEARNED' comes from the projection's `actions`, and is the only rule that is not a guess."));

    static final Key<String> PROBABILITY_PROPERTY = ChoosingKeys.aboutSeeds(Key.optional(
            "probabilityProperty",
            ValueType.NAME,
            "A relationship property from 0 to 1 that replaces `propagationProbability`."));

    static final Key<RepeatedContacts> REPEATED_CONTACTS = ChoosingKeys.aboutSeeds(Key.choice(
            "repeatedContacts",
            Diffusion.DEFAULT.repeatedContacts(),
            "With 'ONCE', all the contacts of an arc make one try, at their largest probability. With 'EACH', every"
                    + " contact tries or adds its weight, and 'WEIGHTED_CASCADE' divides by contacts."));

    static final List<Key<?>> KEYS = List.of(MODEL, PROPAGATION_PROBABILITY, PROBABILITY_PROPERTY, REPEATED_CONTACTS);

    private enum NamedProbability {
        WEIGHTED_CASCADE,
        TRIVALENCY,
        LEARNED
    }

    private DiffusionKeys() {}

    static Diffusion diffusion(ConfigReader config) {
        Diffusion diffusion = new Diffusion(
                config.get(MODEL),
                probabilityProperty(config).orElseGet(() -> propagationProbability(config)),
                config.get(REPEATED_CONTACTS));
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

    static Optional<Probability> probabilityProperty(ConfigReader config) {
        return config.optional(PROBABILITY_PROPERTY).map(name -> {
            config.forbid("when there is a `probabilityProperty`", PROPAGATION_PROBABILITY);
            return new Probability.FromProperty(name);
        });
    }

    /** Refuses {@code 'LEARNED'} where only a number will do. */
    static double plainProbability(Setting setting, String solver, String why) {
        if (setting.is(NamedProbability.LEARNED)) {
            throw notLearned(solver, why);
        }
        return setting.probability();
    }

    private static InfluenceException notLearned(String setting, String why) {
        return new InfluenceException("The `propagationProbability` 'LEARNED' does not go with " + setting
                + ". It learns the probabilities of the independent cascade: " + why);
    }

    private static Probability propagationProbability(ConfigReader config) {
        Object rule = config.get(PROPAGATION_PROBABILITY);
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
