package org.temporalinfluence.launcher.report;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.temporalinfluence.launcher.terminal.Terminal;

/** Whom the seeds reach, as inline SVG: a tree for each seed, in which a node hangs on the one that mostly reaches it. */
final class ReachPicture {
    // Tuning: what still fits a page and can be read.
    private static final int MOST_SEEDS = 10;
    private static final int MOST_OTHERS = 40;
    private static final int COLUMNS = 4;
    private static final int LONGEST_NAME = 14;

    private static final int COLUMN_WIDTH = 172;
    private static final int ROW_HEIGHT = 20;
    private static final int MARGIN = 12;
    private static final double LARGEST_RADIUS = 8;
    private static final double CHARACTER_WIDTH = 6.7;

    private final Map<String, Branch> shown = new HashMap<>();
    private final StringBuilder links = new StringBuilder();
    private final StringBuilder dots = new StringBuilder();
    private int rows;

    private record Branch(Findings.ReachedNode node, int depth, List<Branch> children) {}

    private ReachPicture() {}

    /** Nothing without seeds. */
    static String figure(Findings findings) {
        return findings.reached().isEmpty() ? "" : new ReachPicture().draw(findings);
    }

    private String draw(Findings findings) {
        List<Branch> seeds = findings.names().stream()
                .limit(MOST_SEEDS)
                .map(name -> new Branch(new Findings.ReachedNode(name, 1, null), 0, new ArrayList<>()))
                .toList();
        seeds.forEach(seed -> shown.put(seed.node().name(), seed));
        int others = 0;
        while (others < MOST_OTHERS && attachLikeliest(findings.reached())) {
            others++;
        }
        seeds.forEach(this::place);
        return "<figure><h2>Whom the seeds reach</h2><svg class=\"reach\" viewBox=\"0 0 " + (COLUMNS * COLUMN_WIDTH)
                + " "
                + (rows * ROW_HEIGHT + MARGIN) + "\" role=\"img\" aria-label=\"Whom the seeds reach\">" + links + dots
                + "</svg><figcaption>"
                + (seeds.size() < findings.names().size()
                        ? "The first " + seeds.size() + " seeds are"
                        : "The seeds are")
                + " on the left, with the " + Terminal.count(others, "node")
                + " that they are likeliest to reach within " + (COLUMNS - 1)
                + " steps. Each has its chance of being reached" + findings.reachedWhen()
                + ", and hangs on the node that most often reaches it.</figcaption></figure>";
    }

    /** A node may be likelier than the one that it hangs on, so each search starts from the top again. */
    private boolean attachLikeliest(List<Findings.ReachedNode> reached) {
        for (Findings.ReachedNode node : reached) {
            Branch parent = node.via() == null ? null : shown.get(node.via());
            if (parent != null && parent.depth() < COLUMNS - 1 && !shown.containsKey(node.name())) {
                Branch branch = new Branch(node, parent.depth() + 1, new ArrayList<>());
                parent.children().add(branch);
                shown.put(node.name(), branch);
                return true;
            }
        }
        return false;
    }

    /** Each leaf gets a row, and any other node stands level with the middle of its children. Returns its height. */
    private double place(Branch branch) {
        double[] ofChildren =
                branch.children().stream().mapToDouble(this::place).toArray();
        double y = ofChildren.length == 0
                ? MARGIN + ROW_HEIGHT * rows++
                : (ofChildren[0] + ofChildren[ofChildren.length - 1]) / 2;
        double x = MARGIN + branch.depth() * COLUMN_WIDTH;
        double probability = branch.node().probability();
        String chance =
                branch.depth() == 0 ? "" : probability < 0.005 ? " <1%" : " " + Math.round(100 * probability) + "%";
        String label = shortened(branch.node().name()) + chance;
        double from =
                x + Math.min(COLUMN_WIDTH - 3 * LARGEST_RADIUS, 2 * LARGEST_RADIUS + CHARACTER_WIDTH * label.length());
        double to = x + COLUMN_WIDTH;
        for (double end : ofChildren) {
            links.append(String.format(
                    Locale.ROOT,
                    "<path d=\"M%.1f %.1fC%.1f %2$.1f %3$.1f %.1f %.1f %4$.1f\"/>",
                    from,
                    y,
                    (from + to) / 2,
                    end,
                    to));
        }
        dots.append(String.format(
                Locale.ROOT,
                "<g class=\"%s\"><title>%s</title><circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/><text x=\"%.1f\" y=\"%4$.1f\" dy=\"4\">%s</text></g>",
                branch.depth() == 0 ? "line1" : "line0",
                escapeHtml4(branch.node().name()),
                x,
                y,
                Math.max(2, LARGEST_RADIUS * Math.sqrt(probability)),
                x + LARGEST_RADIUS + 4,
                escapeHtml4(label)));
        return y;
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }
}
