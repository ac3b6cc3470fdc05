package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** For {@code --solver cpsir}. */
final class CpsirFlags implements SolverFlags {
    @Option(
            names = "--active-window",
            paramLabel = "LENGTH",
            description =
                    "cpsir: how long a woken node can send, in snapshots or as a duration. Default: a tenth of the snapshots.")
    String activeWindow;

    @Option(
            names = "--reinforcement",
            paramLabel = "RATE",
            description = "cpsir: how fast repeated contacts gain strength. Default: 0.5.")
    BigDecimal reinforcement;

    @Option(
            names = "--decay",
            paramLabel = "RATE",
            description = "cpsir: how fast a pair's silence weakens its next contact. Default: 0.")
    BigDecimal decay;

    @Option(
            names = "--dormancy",
            paramLabel = "P",
            description = "cpsir: that an awake node falls dormant after a snapshot. Default: 0.")
    BigDecimal dormancy;

    @Option(names = "--rule", paramLabel = "NAME", description = "cpsir: REFRESH (default) or ORIGINAL.")
    String rule;

    @Option(
            names = "--snapshot-fraction",
            paramLabel = "SHARE",
            description = "cpsir: choose on this share of the snapshots. Default: 1.")
    BigDecimal snapshotFraction;

    @Override
    public Map<String, Object> keys(CypherRunner cypher) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("activeWindow", SolverFlags.numberOrText(activeWindow));
        keys.put("reinforcement", reinforcement);
        keys.put("decay", decay);
        keys.put("dormancy", dormancy);
        keys.put("rule", rule);
        keys.put("snapshotFraction", snapshotFraction);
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
    public List<Findings.Chart> curves(Map<String, Object> result, boolean countsWorth) {
        List<Double> woken = Findings.numbers(result.get("spreadBySnapshot"));
        Map<String, List<Double>> ofNodes = new LinkedHashMap<>(countsWorth ? Map.of() : Map.of("Ever woken", woken));
        ofNodes.put("Able to send", Findings.numbers(result.get("activeBySnapshot")));
        Findings.Chart nodes = Findings.Chart.counting("Nodes over time", "Snapshot", 0, ofNodes);
        return countsWorth
                ? List.of(
                        Findings.Chart.counting("Worth over time", "Snapshot", 0, Map.of("Worth ever woken", woken)),
                        nodes)
                : List.of(nodes);
    }
}
