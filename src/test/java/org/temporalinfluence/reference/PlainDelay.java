package org.temporalinfluence.reference;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temporalinfluence.diffusion.delay.Delay;

/** A delay's probabilities, straight from the definitions. Under {@code LOGIN} the source makes no difference. */
public record PlainDelay(boolean isLogin, ToDoubleBiFunction<Integer, Integer> chance) {
    /** {@code ofNodes} stands for the node property. */
    public static PlainDelay of(Contacts contacts, Delay delay, double[] ofNodes) {
        boolean isLogin = delay.event() == Delay.Event.LOGIN;
        List<Contacts.Row> rows = contacts.rows().stream()
                .filter(row -> row.source() != row.target())
                .toList();
        if (delay.chance() instanceof Delay.Constant constant) {
            return new PlainDelay(isLogin, (source, target) -> constant.value());
        } else if (delay.chance() instanceof Delay.FromProperty) {
            return new PlainDelay(
                    isLogin,
                    (source, target) -> isLogin
                            ? ofNodes[target]
                            : between(rows, source, target)
                                    .mapToDouble(Contacts.Row::weight)
                                    .max()
                                    .orElseThrow());
        } else if (delay.chance() == Delay.Rule.OBSERVED) {
            return new PlainDelay(isLogin, (source, target) -> {
                Stream<Contacts.Row> seen = isLogin
                        ? rows.stream().filter(row -> row.source() == target || row.target() == target)
                        : between(rows, source, target);
                return (double) seen.map(Contacts.Row::snapshot).distinct().count() / contacts.snapshotCount();
            });
        } else if (delay.chance() == Delay.Rule.DEGREE) {
            Map<Integer, Set<Integer>> targets = rows.stream()
                    .collect(Collectors.groupingBy(
                            Contacts.Row::source, Collectors.mapping(Contacts.Row::target, Collectors.toSet())));
            return new PlainDelay(
                    false, (source, target) -> 5.0 / (targets.get(source).size() + 5));
        }
        throw new IllegalArgumentException("The reference cannot know the draws of " + delay);
    }

    double between(int source, int target) {
        return chance.applyAsDouble(source, target);
    }

    private static Stream<Contacts.Row> between(List<Contacts.Row> rows, int source, int target) {
        return rows.stream().filter(row -> row.source() == source && row.target() == target);
    }
}
