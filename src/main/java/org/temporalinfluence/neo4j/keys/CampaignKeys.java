package org.temporalinfluence.neo4j.keys;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.Appraisal;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Support;

/** Reads the keys that say what nodes are worth and cost, and what limits the seeds. */
public final class CampaignKeys {
    public static final List<String> ABOUT_APPRAISAL =
            List.of("valueProperty", "defaultValue", "costProperty", "defaultCost");

    static final String TARGET_PERSISTENCE = "targetPersistence";

    private CampaignKeys() {}

    /** Those that are given and that an algorithm may have no place for. */
    public static List<String> given(ConfigReader config) {
        return Stream.of("valueProperty", "costProperty", "budget", Support.TARGET_SPREAD, TARGET_PERSISTENCE)
                .filter(config::has)
                .toList();
    }

    public static Appraisal appraisal(ConfigReader config) {
        Appraisal appraisal = Appraisal.NONE;
        String values = config.orNull("valueProperty", Setting::name);
        double defaultValue = fallback(config, "defaultValue", "valueProperty");
        String costs = config.orNull("costProperty", Setting::name);
        double defaultCost = fallback(config, "defaultCost", "costProperty");
        appraisal = values == null ? appraisal : appraisal.withValues(values, defaultValue);
        return costs == null ? appraisal : appraisal.withCosts(costs, defaultCost);
    }

    /** The solver's needs, and the properties of the appraisal. */
    public static SolverNeeds needs(ConfigReader config, SolverNeeds ofSolver) {
        SolverNeeds needs = ofSolver;
        for (String key : List.of("valueProperty", "costProperty")) {
            String property = config.orNull(key, Setting::name);
            needs = property == null ? needs : needs.andNodeProperty(key, property);
        }
        return needs;
    }

    /** The size, the budget and the target, of which there must be one. */
    public static Selection limits(ConfigReader config, String targetKey) {
        Optional<Double> budget = config.optional("budget", CampaignKeys::amount);
        Optional<Number> target = config.optional(
                targetKey,
                setting -> targetKey.equals(TARGET_PERSISTENCE)
                        ? (Number) setting.positiveInteger()
                        : (Number) setting.positiveNumber());
        Selection limits;
        if (config.has("seedSetSize") || (budget.isEmpty() && target.isEmpty())) {
            limits = Selection.of(config.required(
                    "seedSetSize",
                    Setting::positiveInteger,
                    "the number of seeds to choose, unless there is a `budget` or a `" + targetKey + "`"));
        } else {
            limits = budget.map(Selection::ofBudget)
                    .orElseGet(() -> Selection.ofTarget(target.orElseThrow().doubleValue()));
        }
        limits = budget.isEmpty() ? limits : limits.within(budget.get());
        return target.isEmpty() ? limits : limits.reaching(target.get().doubleValue());
    }

    /** NaN if there is none. */
    private static double fallback(ConfigReader config, String key, String propertyKey) {
        config.forbid(config.has(propertyKey) ? null : "without a `" + propertyKey + "`", key);
        return config.optional(key, CampaignKeys::amount).orElse(Double.NaN);
    }

    private static double amount(Setting setting) {
        return setting.number(amount -> amount >= 0, "a number of at least 0");
    }
}
