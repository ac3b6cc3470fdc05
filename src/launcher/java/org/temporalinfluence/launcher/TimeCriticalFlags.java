package org.temporalinfluence.launcher;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.file.FileFlags;
import org.temporalinfluence.launcher.report.Chart;
import picocli.CommandLine.Option;

/** For {@code --solver timeCritical}. */
final class TimeCriticalFlags implements SolverFlags {
    @Option(
            names = "--deadline",
            paramLabel = "STEPS",
            description = "timeCritical, required: the last step that counts.")
    @Nullable
    Integer deadline;

    @Option(names = "--delay", paramLabel = "EVENT", description = "timeCritical: MEETING (default) or LOGIN.")
    @Nullable
    String delay;

    @Option(
            names = "--meeting-probability",
            paramLabel = "P",
            description =
                    "timeCritical: DEGREE (default), OBSERVED, RANDOM, LEARNED (default with --adoptions) or a number.")
    @Nullable
    String meetingProbability;

    @Option(
            names = "--login-probability",
            paramLabel = "P",
            description = "timeCritical: OBSERVED (default) or a number.")
    @Nullable
    String loginProbability;

    @Override
    public CallKeys keys(CypherRunner cypher) {
        CallKeys keys = new CallKeys();
        keys.set("deadline", deadline);
        keys.set("delay", delay);
        keys.set("meetingProbability", FileFlags.numberOrText(meetingProbability));
        keys.set("loginProbability", FileFlags.numberOrText(loginProbability));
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
    public List<Chart> curves(ResultRow result, Solving solving) {
        return List.of(Chart.counting(
                (solving.campaign().hasValues() ? "Worth" : "Nodes") + " reached by each step",
                "Step",
                List.of(),
                Map.of("Reached", result.numbers("spreadByStep"))));
    }
}
