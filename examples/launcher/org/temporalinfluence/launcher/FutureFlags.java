package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** For {@code --solver future}. */
final class FutureFlags implements SolverFlags {
    @Option(
            names = "--predictor",
            paramLabel = "NAME",
            description = "future: LEARNED (default), SEAL, RECENCY or LAST_SNAPSHOT.")
    String predictor;

    @Option(
            names = "--link-threshold",
            paramLabel = "P",
            description = "future: take links this likely as certain, and drop the rest.")
    BigDecimal linkThreshold;

    @Option(
            names = "--folds",
            paramLabel = "N",
            description = "future: also test the forecast on so many of the last snapshots.")
    Integer folds;

    @Override
    public Map<String, Object> keys(CypherRunner cypher) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("predictor", predictor);
        keys.put("linkThreshold", linkThreshold);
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
    public void print(Map<String, Object> result, Printer printer) {
        printer.line(
                "These figures hold for a forecast of %,d links from %s to %s, not for what will really happen.%s",
                result.get("predictedLinks"),
                result.get("forecastFrom"),
                result.get("forecastTo"),
                folds == null ? "\n--folds 5 shows how such seeds did in the past." : "");
    }

    @Override
    public void followUp(Map<String, Object> keys, CypherRunner cypher, Printer printer) throws InterruptedException {
        if (folds != null) {
            keys.put("folds", folds);
            Map<String, Object> means = cypher.single(
                    "CALL influence.future.backtest('messages', " + cypher.literal(keys)
                            + ")\nYIELD realizedSpread, hindsightSpread, lastSnapshotSpread\nRETURN avg(realizedSpread) AS realized, avg(hindsightSpread) AS hindsight, avg(lastSnapshotSpread) AS last");
            printer.line(
                    "%nIn the last %,d snapshots, such seeds really reached %s%,.1f%s on average.%nThose of the snapshot before reached %,.1f, and hindsight %,.1f.",
                    folds,
                    keys.get("valueProperty") == null ? "" : "a worth of ",
                    means.get("realized"),
                    keys.get("valueProperty") == null ? " nodes" : "",
                    means.get("last"),
                    means.get("hindsight"));
        }
    }
}
