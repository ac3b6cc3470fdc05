package org.temporalinfluence.neo4j.projection.time;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;

/** Works out what the numbers among the times mean, from all of them and whatever their order. */
final class AxisFinder {
    private final TimeSettings settings;
    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    private final boolean hasNumericBound;
    /** The axis if the settings fix it, or null if it must be told from the data. */
    private final @Nullable Axis given;

    private boolean sawDate;

    AxisFinder(TimeSettings settings) {
        this.settings = settings;
        hasNumericBound = bounds().anyMatch(Moment::isNumber);
        given = settings.isPlain()
                ? new Axis.Plain()
                : settings.unit == EpochUnit.AUTO ? null : calendar(settings.unit);
    }

    void note(Moment moment) {
        if (moment.isNumber()) {
            numbers.accept(moment.number());
        }
        sawDate |= moment.kind() == Moment.Kind.MICROS_SINCE_1970;
    }

    /** An axis that orders this moment against the bounds as the final one will, if that can be told yet. */
    @Nullable
    Axis provisionalFor(Moment moment) {
        if (given != null) {
            return given;
        }
        if (moment.isNumber()) {
            EpochUnit unit = EpochUnit.fitting(moment.number());
            return unit != null && isReadable(settings.from, unit) && isReadable(settings.to, unit)
                    ? calendar(unit)
                    : null;
        }
        return hasNumericBound ? null : calendar(EpochUnit.AUTO);
    }

    /** Whether the first moment is known to come before the other, which it is not while a unit is unknown. */
    boolean isBefore(Moment moment, Moment other) {
        if (moment.isNumber() && other.isNumber()) {
            return moment.number() < other.number();
        }
        Moment number = moment.isNumber() ? moment : other;
        EpochUnit unit = settings.unit == EpochUnit.AUTO && number.isNumber()
                ? EpochUnit.fitting(number.number())
                : settings.unit;
        return unit != null && calendar(unit).tick(moment) < calendar(unit).tick(other);
    }

    Axis find() {
        if (given != null) {
            return given;
        }
        // Bounds follow the data's unit. Only without numbers in the data do they speak for themselves.
        DoubleSummaryStatistics range = numbers.getCount() > 0
                ? numbers
                : bounds().filter(Moment::isNumber).mapToDouble(Moment::number).summaryStatistics();
        if (range.getCount() == 0) {
            return calendar(EpochUnit.AUTO);
        }
        EpochUnit unit = EpochUnit.fitting(range.getMin());
        if (unit != null && unit == EpochUnit.fitting(range.getMax())) {
            bounds().filter(bound -> !isReadable(bound, unit)).findFirst().ifPresent(bound -> {
                throw new InfluenceException(
                        "The times count " + unit + " since 1970, but the bound " + Moment.plain(bound.number())
                                + " is then not between 1973 and 2200. Give `from` and `to` in that unit or as dates, or set `timeUnit`.");
            });
            return calendar(unit);
        }
        // Equal slices need no calendar.
        if (settings.slicing instanceof Slicing.ByCount
                && unit == null
                && !sawDate
                && bounds().allMatch(Moment::isNumber)) {
            return new Axis.Plain();
        }
        throw new InfluenceException("The numeric times run from " + Moment.plain(range.getMin()) + " to "
                + Moment.plain(range.getMax())
                + ", and no one unit puts them all between 1973 and 2200. If they count from"
                + " 1970 or from 0, set `timeUnit` (such as 'SECONDS'). If they spell dates, set `timeFormat` (such as"
                + " 'yyyyMMdd'). If they are years or rounds, give `" + settings.lengthKey + "` as a plain number.");
    }

    /** Numbers such as 202401311200 fit a unit, but were hardly meant in it. */
    Optional<String> doubt() {
        boolean guessed = given == null && numbers.getCount() > 0;
        return guessed && spellsDateAndHour(numbers.getMin()) && spellsDateAndHour(numbers.getMax())
                ? Optional.of(
                        "Times such as " + Moment.plain(numbers.getMin()) + " were read as a count since 1970, but"
                                + " they also spell dates. If they are dates, set `timeFormat`; if not, set `timeUnit`.")
                : Optional.empty();
    }

    private static boolean spellsDateAndHour(double number) {
        String digits = Moment.plain(number);
        if (!digits.matches("(19|20)\\d{6}[012]\\d([0-5]\\d){0,2}")) {
            return false;
        }
        try {
            LocalDate date = LocalDate.parse(digits.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE);
            return date.getYear() > 0;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private static boolean isReadable(@Nullable Moment bound, EpochUnit unit) {
        if (bound == null || !bound.isNumber()) {
            return true;
        }
        return bound.number() == 0 || EpochUnit.fitting(bound.number()) == unit;
    }

    private Stream<Moment> bounds() {
        return Stream.concat(Stream.ofNullable(settings.from), Stream.ofNullable(settings.to));
    }

    private Axis calendar(EpochUnit unit) {
        return new Axis.Calendar(unit, settings.zone);
    }
}
