package org.temporalinfluence.launcher.terminal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temporalinfluence.Message;

/** The flags that set the plugin's keys, so that its messages can speak of those. */
public enum FlagNames {
    OF_CONTACTS(Map.of()),
    OF_ADOPTIONS(Map.of(
            "timeUnit", "--adoption-time-unit",
            "timeFormat", "--adoption-time-format"));

    private static final String ACTIONS = "actions";

    private static final Map<String, String> SHARED = Map.ofEntries(
            Map.entry(ACTIONS, "--adoptions"),
            Map.entry("activeWindow", "--active-window"),
            Map.entry("algorithm", "--algorithm"),
            Map.entry("budget", "--budget"),
            Map.entry("costProperty", "--cost-column"),
            Map.entry("coverage", "--coverage"),
            Map.entry("deadline", "--deadline"),
            Map.entry("decay", "--decay"),
            Map.entry("defaultCost", "--default-cost"),
            Map.entry("defaultValue", "--default-value"),
            Map.entry("delay", "--delay"),
            Map.entry("dormancy", "--dormancy"),
            Map.entry("folds", "--folds"),
            Map.entry("gamma", "--gamma"),
            Map.entry("linkThreshold", "--link-threshold"),
            Map.entry("loginProbability", "--login-probability"),
            Map.entry("maxDelay", "--max-delay"),
            Map.entry("meetingProbability", "--meeting-probability"),
            Map.entry("minDuration", "--min-duration"),
            Map.entry("model", "--model"),
            Map.entry("onInvalidTime: 'SKIP'", "--skip-invalid"),
            Map.entry("orientation", "--orientation"),
            Map.entry("predictor", "--predictor"),
            Map.entry("priorityNodes", "--priority-nodes"),
            Map.entry("priorityThreshold", "--priority-threshold"),
            Map.entry("propagationProbability", "--probability"),
            Map.entry("realizations", "--realizations"),
            Map.entry("reinforcement", "--reinforcement"),
            Map.entry("rule", "--rule"),
            Map.entry("seedSetSize", "--seeds"),
            Map.entry("snapshotDuration", "--snapshot"),
            Map.entry("snapshotFraction", "--snapshot-fraction"),
            Map.entry("step", "--step"),
            Map.entry("targetPersistence", "--target-persistence"),
            Map.entry("targetSpread", "--target-spread"),
            Map.entry("timeFormat", "--time-format"),
            Map.entry("timeUnit", "--time-unit"),
            Map.entry("timeZone", "--time-zone"),
            Map.entry("valueProperty", "--value-column"));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, String> own;

    FlagNames(Map<String, String> own) {
        this.own = own;
    }

    /** Those of the file that the message is about. */
    public static FlagNames suiting(Message message) {
        return message.names(ACTIONS) ? OF_ADOPTIONS : OF_CONTACTS;
    }

    public List<String> flags() {
        return Stream.concat(own.values().stream(), SHARED.values().stream()).toList();
    }

    /** A key that no flag sets keeps its name. */
    public String flagOf(String key) {
        return own.getOrDefault(key, SHARED.getOrDefault(key, "`" + key + "`"));
    }

    public String restate(Message message) {
        return message.parts().stream()
                .map(part -> part.isKey() ? flagOf(part.text()) : part.text())
                .collect(Collectors.joining());
    }
}
