package org.temporalinfluence.neo4j.config;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of a configuration key. A {@link ConfigReader} parses by it, and both {@code influence.help} and
 * the manual's reference print it.
 *
 * @param meaning full sentences for a user
 * @param whyRefused for a mode, what completes the sentence "It has no effect …", or null if the key applies there
 */
public record Key<T>(
        String name,
        ValueType<T> type,
        WhenAbsent whenAbsent,
        String meaning,
        Function<CallMode, @Nullable String> whyRefused) {

    /**
     * What holds if the key is left out.
     *
     * @param shown the default, as help shows it
     * @param value a fixed default, as a user would write it
     * @param request what the error for a missing key asks for
     */
    public record WhenAbsent(
            String shown, @Nullable Object value, @Nullable String request) {}

    /** A key with a fixed default, which is written as a user would write it, or is a named value. */
    public static <T> Key<T> withDefault(String name, ValueType<T> type, Object fallback, String meaning) {
        Object value = fallback instanceof Enum<?> option ? option.name() : fallback;
        return inEveryMode(name, type, new WhenAbsent(value.toString(), value, null), meaning);
    }

    /** A key that takes any constant of its default's enum. */
    public static <E extends Enum<E>> Key<E> choice(String name, E fallback, String meaning) {
        return withDefault(name, ValueType.choice(fallback.getDeclaringClass()), fallback, meaning);
    }

    public static <T> Key<T> optional(String name, ValueType<T> type, String meaning) {
        return inEveryMode(name, type, new WhenAbsent("none", null, null), meaning);
    }

    /** {@code request} completes the sentence "It is required: …". */
    public static <T> Key<T> required(String name, ValueType<T> type, String request, String meaning) {
        return inEveryMode(name, type, new WhenAbsent("required", null, request), meaning);
    }

    /** Puts into words a default that depends on other keys or on the data. */
    public Key<T> shownAs(String fallback) {
        return new Key<>(
                name, type, new WhenAbsent(fallback, whenAbsent.value, whenAbsent.request), meaning, whyRefused);
    }

    /** The same key in a map where it means something else. */
    public Key<T> meaning(String other) {
        return new Key<>(name, type, whenAbsent, other, whyRefused);
    }

    /** {@code because} follows the name of the mode in the error, and may be empty. */
    public Key<T> notIn(Predicate<CallMode> modes, String because) {
        return refused(mode -> modes.test(mode) ? mode.inThisMode() + because : null);
    }

    public Key<T> onlyIn(CallMode... modes) {
        List<CallMode> owners = List.of(modes);
        return notIn(
                mode -> !owners.contains(mode),
                owners.stream().map(CallMode::label).collect(Collectors.joining("` and `", ", only in `", "`")));
    }

    /** Adds to the modes that refuse the key. Where two reasons hold, the earlier one is given. */
    public Key<T> refused(Function<CallMode, @Nullable String> why) {
        return new Key<>(
                name, type, whenAbsent, meaning, mode -> appliesIn(mode) ? why.apply(mode) : whyRefused.apply(mode));
    }

    public boolean appliesIn(CallMode mode) {
        return whyRefused.apply(mode) == null;
    }

    /** The name as a message shows it. */
    public String quoted() {
        return "`" + name + "`";
    }

    private static <T> Key<T> inEveryMode(String name, ValueType<T> type, WhenAbsent whenAbsent, String meaning) {
        return new Key<>(name, type, whenAbsent, meaning, mode -> null);
    }
}
