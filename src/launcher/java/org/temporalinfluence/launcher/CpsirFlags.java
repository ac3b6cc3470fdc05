package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.file.FileFlags;
import org.temporalinfluence.launcher.report.Chart;
import picocli.CommandLine.Option;

/** For {@code --solver cpsir}. */
final class CpsirFlags implements SolverFlags {
    @Option(
            names = "--active-window",
            paramLabel = "LENGTH",
            description =
                    "cpsir: how long a woken node can send, in snapshots or as a duration. Default: a tenth of the snapshots.")
    @Nullable
    String activeWindow;

    @Option(
            names = "--reinforcement",
            paramLabel = "RATE",
            description = "cpsir: how fast repeated contacts gain strength. Default: 0.5.")
    @Nullable
    BigDecimal reinforcement;

    @Option(
            names = "--decay",
            paramLabel = "RATE",
            description = "cpsir: how fast a pair's silence weakens its next contact. Default: 0.")
    @Nullable
    BigDecimal decay;

    @Option(
            names = "--dormancy",
            paramLabel = "P",
            description = "cpsir: that an awake node falls dormant after a snapshot. Default: 0.")
    @Nullable
    BigDecimal dormancy;

    @Option(names = "--rule", paramLabel = "NAME", description = "cpsir: REFRESH (default) or ORIGINAL.")
    @Nullable
    String rule;

    @Option(
            names = "--snapshot-fraction",
            paramLabel = "SHARE",
            description = "cpsir: choose on this share of the snapshots. Default: 1.")
    @Nullable
    BigDecimal snapshotFraction;

    @Override
    public CallKeys keys(CypherRunner cypher) {
        CallKeys keys = new CallKeys();
        keys.set("activeWindow", FileFlags.numberOrText(activeWindow));
        keys.set("reinforcement", reinforcement);
        keys.set("decay", decay);
        keys.set("dormancy", dormancy);
        keys.set("rule", rule);
        keys.set("snapshotFraction", snapshotFraction);
        return keys;
    }

    @Override
    public boolean needsTime() {
        return true;
    }

    @Override
    public List<String> keysOfAlgorithms() {
        return List.of("snapshotFraction");
    }

    @Override
    public List<String> columns() {
        return List.of("spreadBySnapshot", "activeBySnapshot");
    }

    @Override
    public List<Chart> curves(ResultRow result, Solving solving) {
        boolean countsWorth = solving.campaign().hasValues();
        List<String> starts = solving.snapshotStarts();
        List<Double> woken = result.numbers("spreadBySnapshot");
        Map<String, List<Double>> ofNodes = new LinkedHashMap<>(countsWorth ? Map.of() : Map.of("Ever woken", woken));
        ofNodes.put("Able to send", result.numbers("activeBySnapshot"));
        Chart nodes = Chart.counting("Nodes over time", "Snapshot", starts, ofNodes);
        return countsWorth
                ? List.of(
                        Chart.counting("Worth over time", "Snapshot", starts, Map.of("Worth ever woken", woken)), nodes)
                : List.of(nodes);
    }
}
