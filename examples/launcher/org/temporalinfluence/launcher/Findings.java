package org.temporalinfluence.launcher;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a run found, for the report and for other programs.
 *
 * @param growth the spread of the first so many seeds, and of as many by {@code DEGREE}
 * @param curves the solver's own, over snapshots or steps
 */
record Findings(List<String> names, List<Double> scores, String scoreHeading, Chart growth, List<Chart> curves) {
    /** Lines over the same points. */
    record Chart(String title, String pointHeading, List<Integer> points, Map<String, List<Double>> lines) {
        /** With a point for each value, from {@code first} on. */
        static Chart counting(String title, String pointHeading, int first, Map<String, List<Double>> lines) {
            return new Chart(
                    title,
                    pointHeading,
                    IntStream.range(
                                    first,
                                    first + lines.values().iterator().next().size())
                            .boxed()
                            .toList(),
                    lines);
        }
    }

    static Findings of(Map<String, Object> result, String scoreHeading, Chart growth, List<Chart> curves) {
        return new Findings(
                ((List<?>) result.get("names")).stream().map(Object::toString).toList(),
                numbers(result.get("scores")),
                scoreHeading,
                growth,
                curves);
    }

    static List<Double> numbers(Object list) {
        return ((List<?>) list).stream().map(Double.class::cast).toList();
    }

    static Map<String, List<Double>> besideDegree(List<Double> own, List<Double> byDegree) {
        Map<String, List<Double>> lines = new LinkedHashMap<>();
        lines.put("These seeds", own);
        lines.put("DEGREE: the most contacts", byDegree);
        return lines;
    }
}
