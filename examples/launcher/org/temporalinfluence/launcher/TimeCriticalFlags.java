package org.temporalinfluence.launcher;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Option;

/** For {@code --solver timeCritical}. */
final class TimeCriticalFlags implements SolverFlags {
    @Option(
            names = "--deadline",
            paramLabel = "STEPS",
            description = "timeCritical, required: the last step that counts.")
    Integer deadline;

    @Option(names = "--delay", paramLabel = "EVENT", description = "timeCritical: MEETING (default) or LOGIN.")
    String delay;

    @Option(
            names = "--meeting-probability",
            paramLabel = "P",
            description =
                    "timeCritical: DEGREE (default), OBSERVED, RANDOM, LEARNED (default with --adoptions) or a number.")
    String meetingProbability;

    @Option(
            names = "--login-probability",
            paramLabel = "P",
            description = "timeCritical: OBSERVED (default) or a number.")
    String loginProbability;

    @Override
    public Map<String, Object> keys(CypherRunner cypher) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("deadline", deadline);
        keys.put("delay", delay);
        keys.put("meetingProbability", SolverFlags.numberOrText(meetingProbability));
        keys.put("loginProbability", SolverFlags.numberOrText(loginProbability));
        return keys;
    }

    @Override
    public boolean needsTime() {
        return "OBSERVED"
                .equalsIgnoreCase(
                        "LOGIN".equalsIgnoreCase(delay)
                                ? Objects.requireNonNullElse(loginProbability, "OBSERVED")
                                : meetingProbability);
    }

    @Override
    public List<String> columns() {
        return List.of("spreadByStep");
    }

    @Override
    public List<Findings.Chart> curves(Map<String, Object> result, boolean countsWorth) {
        return List.of(Findings.Chart.counting(
                (countsWorth ? "Worth" : "Nodes") + " reached by each step",
                "Step",
                0,
                Map.of("Reached", Findings.numbers(result.get("spreadByStep")))));
    }
}
