package org.temporalinfluence.neo4j.config;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a {@link Key} accepts: its description for users, and its parser. */
public record ValueType<T>(String description, Function<Setting, T> parser) {
    public static final ValueType<Boolean> FLAG = new ValueType<>("Boolean", Setting::flag);
    public static final ValueType<String> NAME = new ValueType<>("String", Setting::name);
    public static final ValueType<List<String>> NAMES = new ValueType<>("String or list", Setting::names);
    public static final ValueType<List<String>> SOME_NAMES = new ValueType<>(NAMES.description, Setting::someNames);
    public static final ValueType<NodeSet> NODES = new ValueType<>("Nodes, element ids or a label", NodeSet::of);
    public static final ValueType<Long> INTEGER = new ValueType<>("Integer", Setting::wholeNumber);
    public static final ValueType<Integer> COUNT = new ValueType<>("Integer from 1", Setting::positiveInteger);
    public static final ValueType<Double> POSITIVE = new ValueType<>("Number above 0", Setting::positiveNumber);
    public static final ValueType<Double> NOT_NEGATIVE = new ValueType<>(
            "Number from 0", setting -> setting.number(number -> number >= 0, "a number of at least 0"));
    public static final ValueType<Double> PROBABILITY = new ValueType<>("Number from 0 to 1", Setting::probability);
    public static final ValueType<Double> OPEN_FRACTION =
            new ValueType<>("Number above 0 and below 1", Setting::openFraction);
    public static final ValueType<Double> POSITIVE_FRACTION =
            new ValueType<>("Number above 0, up to 1", Setting::positiveFraction);

    public static ValueType<Integer> countUpTo(int most) {
        return new ValueType<>("Integer from 1 to " + most, setting -> setting.positiveIntegerUpTo(most));
    }

    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        return new ValueType<>(listed(List.of(type.getEnumConstants())), setting -> setting.choice(type));
    }

    /** Gives a Double or one of the options. */
    public static ValueType<Object> probabilityOr(List<? extends Enum<?>> options) {
        return new ValueType<>(
                PROBABILITY.description + ", or " + listed(options), setting -> setting.probabilityOr(options));
    }

    /** Gives a value of this type, or the one named option. */
    public ValueType<Object> or(Enum<?> option) {
        return new ValueType<>(
                description + ", or " + listed(List.of(option)),
                setting -> setting.is(option) ? option : parser.apply(setting));
    }

    private static String listed(List<? extends Enum<?>> options) {
        return options.stream().map(Enum::name).collect(Collectors.joining(", "));
    }
}
