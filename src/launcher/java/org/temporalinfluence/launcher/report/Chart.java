package org.temporalinfluence.launcher.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * Lines by their names.
 *
 * @param pointLabels what to show in place of the points 0, 1 and so on, such as their dates; or empty
 */
public record Chart(String title, String pointHeading, List<String> pointLabels, Map<String, Line> lines) {
    /** A value at each of some rising points. */
    public record Line(List<Double> points, List<Double> values) {
        /** With a point for each value, from {@code first} on. */
        public static Line counting(int first, List<Double> values) {
            return new Line(
                    IntStream.range(first, first + values.size())
                            .asDoubleStream()
                            .boxed()
                            .toList(),
                    values);
        }
    }

    /** For values at the points 0, 1 and so on. */
    public static Chart counting(
            String title, String pointHeading, List<String> pointLabels, Map<String, List<Double>> values) {
        Map<String, Line> lines = new LinkedHashMap<>();
        values.forEach((name, ofLine) -> lines.put(name, Line.counting(0, ofLine)));
        return new Chart(title, pointHeading, pointLabels, lines);
    }

    /** What the first seeds achieve as their number or their cost grows, beside the baseline's. */
    public static Chart ofGrowth(String result, boolean byCost, Line own, Line byDegree) {
        Map<String, Line> lines = new LinkedHashMap<>();
        lines.put("These seeds", own);
        lines.put("DEGREE: the most contacts", byDegree);
        return new Chart(
                result + " against the " + (byCost ? "money spent" : "number of seeds"),
                byCost ? "Money spent" : "Seeds",
                List.of(),
                lines);
    }

    String labelOf(double point) {
        return pointLabels.isEmpty()
                ? Terminal.amount(point)
                : pointLabels.get(Math.min((int) point, pointLabels.size() - 1));
    }
}
