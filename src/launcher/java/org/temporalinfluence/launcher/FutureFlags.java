package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.report.Printer;
import org.temporalinfluence.launcher.terminal.Terminal;
import picocli.CommandLine.Option;

/** For {@code --solver future}. */
final class FutureFlags implements SolverFlags {
    @Option(
            names = "--predictor",
            paramLabel = "NAME",
            description = "future: LEARNED (default), SEAL, RECENCY or LAST_SNAPSHOT.")
    @Nullable
    String predictor;

    @Option(
            names = "--link-threshold",
            paramLabel = "P",
            description = "future: take links this likely as certain, and drop the rest.")
    @Nullable
    BigDecimal linkThreshold;

    @Option(
            names = "--folds",
            paramLabel = "N",
            description = "future: also test the forecast on so many of the last snapshots.")
    @Nullable
    Integer folds;

    @Override
    public CallKeys keys(CypherRunner cypher) {
        CallKeys keys = new CallKeys();
        keys.set("predictor", predictor);
        keys.set("linkThreshold", linkThreshold);
        return keys;
    }

    @Override
    public boolean needsTime() {
        return true;
    }

    @Override
    public List<String> columns() {
        return List.of("predictedLinks", "forecastFrom", "forecastTo");
    }

    @Override
    public void print(ResultRow result, Printer printer) {
        printer.line(
                "These figures hold for a forecast of %,d links from %s to %s, not for what will really happen.%s",
                result.value("predictedLinks"),
                Terminal.time(result.value("forecastFrom")),
                Terminal.time(result.value("forecastTo")),
                folds == null ? "\n--folds 5 shows how such seeds did in the past." : "");
    }

    @Override
    public void followUp(CallKeys keys, CypherRunner cypher, Printer printer) {
        if (folds != null) {
            keys.set("folds", folds);
            ResultRow means = cypher.single(
                    cypher.call("future.backtest", keys)
                            + "\nYIELD realizedSpread, hindsightSpread, lastSnapshotSpread\nRETURN avg(realizedSpread) AS realized, avg(hindsightSpread) AS hindsight, avg(lastSnapshotSpread) AS last");
            printer.line(
                    "%nIn the last %,d snapshots, such seeds really reached %s%,.1f%s on average.%nThose of the snapshot before reached %,.1f, and hindsight %,.1f.",
                    folds,
                    keys.has("valueProperty") ? "a worth of " : "",
                    means.value("realized"),
                    keys.has("valueProperty") ? "" : " nodes",
                    means.value("last"),
                    means.value("hindsight"));
        }
    }
}
