package org.temporalinfluence.neo4j.keys;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.Appraisal;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Support;

/** The keys that say what nodes are worth and cost, and what limits the seeds. */
public final class CampaignKeys {
    static final Key<Double> BUDGET = allAtOnce(ChoosingKeys.forChoosing(
            Key.optional("budget", ValueType.NOT_NEGATIVE, "The most that the seeds may cost together.")));

    static final Key<Double> TARGET_SPREAD = target(Key.optional(
            Support.TARGET_SPREAD, ValueType.POSITIVE, "Asks for the cheapest seeds that reach this spread."));

    static final Key<Integer> TARGET_PERSISTENCE = target(Key.optional(
            "targetPersistence", ValueType.COUNT, "Asks for the cheapest seeds that last for this many snapshots."));

    static final Key<String> COST_PROPERTY = allAtOnce(
            Key.optional("costProperty", ValueType.NAME, "The node property that holds the price of seeding a node.")
                    .shownAs("each seed costs 1"));

    static final Key<String> VALUE_PROPERTY = allAtOnce(Key.optional(
                    "valueProperty",
                    ValueType.NAME,
                    "The node property that holds what reaching a node is worth. Spreads and scores then count worth"
                            + " instead of nodes.")
            .shownAs("each node is worth 1"));

    static final Key<Double> DEFAULT_COST = fallbackKey("defaultCost", "cost", COST_PROPERTY);
    static final Key<Double> DEFAULT_VALUE = fallbackKey("defaultValue", "worth", VALUE_PROPERTY);

    private CampaignKeys() {}

    /** The names of those that are given and that an algorithm may have no place for. */
    public static List<String> given(ConfigReader config) {
        return Stream.<Key<?>>of(VALUE_PROPERTY, COST_PROPERTY, BUDGET, TARGET_SPREAD, TARGET_PERSISTENCE)
                .filter(config::has)
                .map(Key::name)
                .toList();
    }

    public static Appraisal appraisal(ConfigReader config) {
        Appraisal appraisal = Appraisal.NONE;
        String values = config.orNull(VALUE_PROPERTY);
        double defaultValue = fallback(config, DEFAULT_VALUE, VALUE_PROPERTY);
        String costs = config.orNull(COST_PROPERTY);
        double defaultCost = fallback(config, DEFAULT_COST, COST_PROPERTY);
        appraisal = values == null ? appraisal : appraisal.withValues(values, defaultValue);
        return costs == null ? appraisal : appraisal.withCosts(costs, defaultCost);
    }

    /** The solver's needs, and the properties of the appraisal. */
    public static SolverNeeds needs(ConfigReader config, SolverNeeds ofSolver) {
        SolverNeeds needs = ofSolver;
        for (Key<String> key : List.of(VALUE_PROPERTY, COST_PROPERTY)) {
            String property = config.orNull(key);
            needs = property == null ? needs : needs.andNodeProperty(key.name(), property);
        }
        return needs;
    }

    /** The size, the budget and the target, of which there must be one. */
    public static Selection limits(ConfigReader config, Key<? extends Number> targetKey) {
        Optional<Double> budget = config.optional(BUDGET);
        Optional<Double> target = config.optional(targetKey).map(Number::doubleValue);
        Selection limits;
        if (config.has(ChoosingKeys.SEED_SET_SIZE) || (budget.isEmpty() && target.isEmpty())) {
            limits = Selection.of(config.required(
                    ChoosingKeys.SEED_SET_SIZE,
                    "the number of seeds to choose, unless there is a `budget` or a " + targetKey.quoted()));
        } else {
            limits = budget.map(Selection::ofBudget).orElseGet(() -> Selection.ofTarget(target.orElseThrow()));
        }
        limits = budget.isEmpty() ? limits : limits.within(budget.get());
        return target.isEmpty() ? limits : limits.reaching(target.get());
    }

    /** NaN if there is none. */
    private static double fallback(ConfigReader config, Key<Double> key, Key<String> property) {
        config.forbid(config.has(property) ? null : without(property), key);
        return config.optional(key).orElse(Double.NaN);
    }

    private static Key<Double> fallbackKey(String name, String amount, Key<String> property) {
        return ChoosingKeys.aboutSeeds(Key.optional(
                        name,
                        ValueType.NOT_NEGATIVE,
                        "The " + amount + " of a node that lacks the " + property.quoted() + "."))
                .refused(mode -> property.appliesIn(mode) ? null : without(property));
    }

    private static String without(Key<String> property) {
        return "without a " + property.quoted();
    }

    private static <T> Key<T> target(Key<T> key) {
        return allAtOnce(key.notIn(mode -> !mode.choosesSeeds(), ", which chooses no seeds"));
    }

    private static <T> Key<T> allAtOnce(Key<T> key) {
        return ChoosingKeys.aboutSeeds(key).notIn(CallMode::isAdaptive, "");
    }
}
