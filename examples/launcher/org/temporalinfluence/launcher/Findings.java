package org.temporalinfluence.launcher;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a run found, for the report and for other programs.
 *
 * @param costs null if nodes have none
 * @param growth what the first seeds achieve as their number or their cost grows, beside those of {@code DEGREE}
 * @param curves the solver's own, over snapshots or steps
 */
record Findings(
        List<String> names,
        List<Double> scores,
        List<Double> costs,
        String scoreHeading,
        Chart growth,
        List<Chart> curves) {
    /** A value at each of some rising points. */
    record Line(List<Double> points, List<Double> values) {
        /** With a point for each value, from {@code first} on. */
        static Line counting(int first, List<Double> values) {
            return new Line(
                    IntStream.range(first, first + values.size())
                            .asDoubleStream()
                            .boxed()
                            .toList(),
                    values);
        }
    }

    /** Lines by their names. */
    record Chart(String title, String pointHeading, Map<String, Line> lines) {
        static Chart counting(String title, String pointHeading, int first, Map<String, List<Double>> values) {
            Map<String, Line> lines = new LinkedHashMap<>();
            values.forEach((name, ofLine) -> lines.put(name, Line.counting(first, ofLine)));
            return new Chart(title, pointHeading, lines);
        }
    }

    static Findings of(
            Map<String, Object> result, Campaign campaign, String scoreHeading, Chart growth, List<Chart> curves) {
        return new Findings(
                namesOf(result),
                numbers(result.get("scores")),
                costsOf(result, campaign),
                scoreHeading,
                growth,
                curves);
    }

    static List<String> namesOf(Map<String, Object> result) {
        return ((List<?>) result.get("names")).stream().map(Object::toString).toList();
    }

    /** Null if nodes have none. */
    static List<Double> costsOf(Map<String, Object> result, Campaign campaign) {
        return campaign.hasCosts()
                ? namesOf(result).stream().map(campaign::costOf).toList()
                : null;
    }

    static List<Double> numbers(Object list) {
        return ((List<?>) list).stream().map(Double.class::cast).toList();
    }

    static Map<String, Line> besideDegree(Line own, Line byDegree) {
        Map<String, Line> lines = new LinkedHashMap<>();
        lines.put("These seeds", own);
        lines.put("DEGREE: the most contacts", byDegree);
        return lines;
    }
}
