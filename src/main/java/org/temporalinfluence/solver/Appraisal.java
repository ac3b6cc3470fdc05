package org.temporalinfluence.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.NodeException;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;

/**
 * What reaching each node is worth, and what seeding it costs. Both are {@linkplain TemporalGraph#withNodeProperty node
 * properties} of 0 or more, in which NaN stands for none. Immutable.
 */
public final class Appraisal {
    /** Every node is worth 1 and costs 1. */
    public static final Appraisal NONE = new Appraisal(null, null);

    // Guarantee: sums and squares of amounts stay finite, and above 0 where they should be.
    private static final double LARGEST = 1e30;
    private static final double SMALLEST = 1e-30;

    /** A double holds so many decimal digits, and any beyond them are rounding. */
    private static final MathContext DIGITS = new MathContext(15);

    private final @Nullable Source values;
    private final @Nullable Source costs;

    /** The names of the two keys go into the messages. */
    private record Source(String key, String property, String defaultKey, double fallback) {
        Source {
            if (fallback < 0 || fallback > LARGEST) {
                throw new InfluenceException(
                        "`" + defaultKey + "` must be a number from 0 to 1e30, but was " + fallback + ".");
            }
        }

        double read(double[] stored, int node) {
            double amount = Double.isNaN(stored[node]) ? fallback : stored[node];
            if (Double.isNaN(amount)) {
                throw new NodeException(
                        subject() + "is missing on ", node, ". Set it, or give a `" + defaultKey + "`.");
            }
            if (amount < 0 || amount > LARGEST) {
                throw new NodeException(
                        subject() + "must be a number from 0 to 1e30, but on ", node, " it is " + amount + ".");
            }
            return amount < SMALLEST ? 0 : amount;
        }

        private String subject() {
            return "`" + key + "` names `" + property + "`, which ";
        }
    }

    private Appraisal(@Nullable Source values, @Nullable Source costs) {
        this.values = values;
        this.costs = costs;
    }

    /** Every node must have the property. */
    public Appraisal withValues(String property) {
        return withValues(property, Double.NaN);
    }

    public Appraisal withValues(String property, double defaultValue) {
        return new Appraisal(new Source("valueProperty", property, "defaultValue", defaultValue), costs);
    }

    /** Every candidate and every given seed must have the property. */
    public Appraisal withCosts(String property) {
        return withCosts(property, Double.NaN);
    }

    public Appraisal withCosts(String property, double defaultCost) {
        return new Appraisal(values, new Source("costProperty", property, "defaultCost", defaultCost));
    }

    /** Refuses what scoring these seeds would refuse. */
    @Internal
    public void check(TemporalGraph graph, int[] seeds) {
        valuesIn(graph);
        costsOf(Arrays.stream(seeds), graph);
    }

    /** A sum of money as it would be added up on paper. */
    static double sum(List<Double> amounts) {
        return amounts.stream()
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .round(DIGITS)
                .doubleValue();
    }

    /** An amount as a message shows it. */
    static String describe(double amount) {
        return BigDecimal.valueOf(amount).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    /** The keys that it stands for. */
    Stream<String> keys() {
        return Stream.of(values, costs).filter(Objects::nonNull).map(Source::key);
    }

    NodeWeights valuesIn(TemporalGraph graph) {
        return read(values, graph, node -> true);
    }

    /** Nodes that cannot be seeds need no cost, and get 0. */
    NodeWeights costsIn(TemporalGraph graph, IntPredicate mayBeSeed) {
        return read(costs, graph, mayBeSeed);
    }

    List<Double> costsOf(IntStream seeds, TemporalGraph graph) {
        Source source = costs;
        return seeds.mapToObj(seed -> source == null ? 1 : source.read(graph.nodeProperty(source.property), seed))
                .toList();
    }

    private static NodeWeights read(@Nullable Source source, TemporalGraph graph, IntPredicate isNeeded) {
        if (source == null) {
            return NodeWeights.ONES;
        }
        double[] stored = graph.nodeProperty(source.property);
        return NodeWeights.from(stored.length, node -> isNeeded.test(node) ? source.read(stored, node) : 0);
    }
}
