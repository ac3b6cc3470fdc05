package org.temporalinfluence.neo4j.config;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Values;

/** One key's value, with the ways to parse it. A refusal names the key, the value and what is accepted. */
public record Setting(String key, Object value) {
    private static final String PROBABILITY = "a number from 0 to 1";

    public InfluenceException mustBe(String accepted) {
        return mustBe(accepted, "");
    }

    public InfluenceException mustBe(String accepted, String advice) {
        return new InfluenceException(
                "`" + key + "` must be " + accepted + ", but was " + Values.describe(value) + "." + advice);
    }

    public long wholeNumber() {
        return wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE, "a whole number");
    }

    public int positiveInteger() {
        return positiveIntegerUpTo(Integer.MAX_VALUE);
    }

    public int positiveIntegerUpTo(int most) {
        return (int) wholeNumber(1, most, "a whole number from 1 to " + most);
    }

    public long wholeNumber(long least, long most, String accepted) {
        if (value instanceof Number number
                && number.doubleValue() == (double) number.longValue()
                && number.longValue() >= least
                && number.longValue() <= most) {
            return number.longValue();
        }
        throw mustBe(accepted);
    }

    public double number(DoublePredicate isAccepted, String accepted) {
        if (value instanceof Number number
                && Double.isFinite(number.doubleValue())
                && isAccepted.test(number.doubleValue())) {
            return number.doubleValue();
        }
        throw mustBe(accepted);
    }

    public double positiveNumber() {
        return number(number -> number > 0, "a number above 0");
    }

    public double openFraction() {
        return number(number -> number > 0 && number < 1, "a number above 0 and below 1");
    }

    public double positiveFraction() {
        return number(number -> number > 0 && number <= 1, "a number above 0 and at most 1");
    }

    public double probability() {
        return number(number -> number >= 0 && number <= 1, PROBABILITY);
    }

    /** A Double from 0 to 1, or one of the named options. */
    public Object probabilityOr(List<? extends Enum<?>> options) {
        return value instanceof Number ? probability() : choice(options, PROBABILITY + " or ");
    }

    public boolean is(Enum<?> option) {
        return value instanceof String text && option.name().equalsIgnoreCase(text);
    }

    public boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw mustBe("true or false");
    }

    public String name() {
        if (isName(value)) {
            return (String) value;
        }
        throw mustBe("text that is not empty");
    }

    public List<String> names() {
        List<?> given = Values.asList(value);
        List<?> list = given == null ? List.of(value) : given;
        if (!list.stream().allMatch(Setting::isName)) {
            throw mustBe("a name or a list of names");
        }
        return list.stream().map(String.class::cast).distinct().toList();
    }

    /** As {@link #names}, but refuses an empty list, which a user could mean as all or as none. */
    public List<String> someNames() {
        if (names().isEmpty()) {
            throw mustBe("a name or a list of at least one", " Leave the key out to take all.");
        }
        return names();
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), "");
    }

    /** {@code otherwise} describes what else the key accepts. */
    private <E extends Enum<?>> E choice(List<E> accepted, String otherwise) {
        for (E option : accepted) {
            if (is(option)) {
                return option;
            }
        }
        List<String> options = accepted.stream().map(Enum::name).toList();
        throw mustBe(
                otherwise + options.stream().collect(Collectors.joining("', '", "one of '", "'")),
                value instanceof String text ? Suggestions.nearest(text, options) : "");
    }

    private static boolean isName(@Nullable Object candidate) {
        return candidate instanceof String text && !text.isBlank() && text.indexOf('\0') < 0;
    }
}
