package org.temporalinfluence.launcher.report;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A line chart as inline SVG. */
final class SvgChart {
    private static final int LEFT = 56;
    private static final int TOP = 12;
    private static final int WIDTH = 600;
    private static final int HEIGHT = 220;
    private static final int TICKS = 5;
    private static final int CHARACTER_WIDTH = 7;
    private static final int MOST_POINTS = 600;

    private final Chart chart;
    private final double firstPoint;
    private final double span;
    private final boolean hasWholePoints;
    private final double step;
    private final StringBuilder svg = new StringBuilder();

    private SvgChart(Chart chart) {
        this.chart = chart;
        DoubleSummaryStatistics points = pointsOf(chart).summaryStatistics();
        firstPoint = points.getMin();
        span = points.getMax() > firstPoint ? points.getMax() - firstPoint : 1;
        hasWholePoints = pointsOf(chart).allMatch(point -> point == Math.rint(point));
        step = roundedUp(chart.lines().values().stream()
                        .flatMap(line -> line.values().stream())
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElse(1)
                / TICKS);
    }

    /** Nothing for a chart without points. */
    static String figure(Chart chart) {
        return pointsOf(chart).findAny().isEmpty() ? "" : new SvgChart(chart).draw();
    }

    private static DoubleStream pointsOf(Chart chart) {
        return chart.lines().values().stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Double::doubleValue);
    }

    private String draw() {
        add(
                "<figure><h2>%s</h2><svg viewBox=\"0 0 710 280\" role=\"img\" aria-label=\"%1$s\">",
                escapeHtml4(chart.title()));
        for (int tick = 0; tick <= TICKS; tick++) {
            add(
                    "<path class=\"grid\" d=\"M%d %.1fh%d\"/><text x=\"%d\" y=\"%2$.1f\" dy=\"4\" text-anchor=\"end\">%s</text>",
                    LEFT,
                    y(tick * step),
                    WIDTH,
                    LEFT - 8,
                    new BigDecimal(tick * step, new MathContext(3))
                            .stripTrailingZeros()
                            .toPlainString());
        }
        double stride = stride();
        for (long tick = (long) Math.ceil(firstPoint / stride); tick * stride <= firstPoint + span; tick++) {
            add(
                    "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
                    x(tick * stride), TOP + HEIGHT + 18, escapeHtml4(chart.labelOf(tick * stride)));
        }
        add(
                "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>",
                LEFT + WIDTH / 2, TOP + HEIGHT + 40, escapeHtml4(chart.pointHeading()));
        List<String> names = List.copyOf(chart.lines().keySet());
        chart.lines().forEach((name, line) -> drawLine(names.indexOf(name), line));
        add("</svg><figcaption>");
        IntStream.range(0, names.size())
                .forEach(line -> add("<span class=\"line%d\">%s</span>", line, escapeHtml4(names.get(line))));
        return svg.append("</figcaption></figure>").toString();
    }

    /** Between the labels of the points. Dates need more room, and a week between them keeps to one weekday. */
    private double stride() {
        if (chart.pointLabels().isEmpty()) {
            return hasWholePoints ? Math.ceil(roundedUp(span / 10)) : roundedUp(span / 10);
        }
        int longest =
                chart.pointLabels().stream().mapToInt(String::length).max().orElseThrow();
        double least = Math.ceil(span * (longest + 2) * CHARACTER_WIDTH / WIDTH);
        return least > 4 ? 7 * Math.ceil(least / 7) : least;
    }

    /** A long line is drawn through the means of its stretches. */
    private void drawLine(int line, Chart.Line drawn) {
        List<Double> values = drawn.values();
        int stretch = (values.size() + MOST_POINTS - 1) / MOST_POINTS;
        add("<polyline class=\"line%d\" points=\"", line);
        for (int i = 0; i < values.size(); i += stretch) {
            double mean = values.subList(i, Math.min(values.size(), i + stretch)).stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElseThrow();
            // Twice, so that a single point shows as a dot.
            add(
                    i == 0 ? "%.1f,%.1f %1$.1f,%2$.1f " : "%.1f,%.1f ",
                    x(drawn.points().get(i)),
                    y(mean));
        }
        add("\"/>");
    }

    private double x(double point) {
        return LEFT + WIDTH * (point - firstPoint) / span;
    }

    private double y(double value) {
        return TOP + HEIGHT * (1 - value / (TICKS * step));
    }

    private static double roundedUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(value, 1e-3))));
        return power
                * DoubleStream.of(1, 1.5, 2, 3, 4, 5, 10)
                        .filter(factor -> factor * power >= value)
                        .findFirst()
                        .orElse(10);
    }

    @SuppressWarnings("AnnotateFormatMethod") // One format is picked at run time.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
