package org.temporalinfluence.neo4j.projection.time;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.ConfigReader;

/** Reads times as a projection would, but keeps only their unit and their span. It needs no database. */
public final class TimeRange {
    private final TimeSettings settings;
    private final AxisFinder axisFinder;
    private final LongSummaryStatistics instants = new LongSummaryStatistics();
    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();

    /**
     * The earliest and the latest time, as dates or as plain numbers.
     *
     * @param unit the {@code timeUnit} of numbers that count from 1970, or null if there are none
     */
    public record Span(Object first, Object last, @Nullable String unit) {}

    /** From a projection's keys about time. */
    public TimeRange(Map<String, ?> keys) {
        settings = new TimeSettings(new ConfigReader(keys, "a projection", List.of(TimeSettings.KEYS)));
        axisFinder = new AxisFinder(settings);
    }

    public void add(Object time) throws InvalidTime {
        Moment moment = settings.read(time);
        axisFinder.note(moment);
        if (moment.isNumber()) {
            numbers.accept(moment.number());
        } else {
            instants.accept(moment.bits());
        }
    }

    /** Once there is a time. Refuses numbers that fit no unit. */
    public Span span() {
        Axis axis = axisFinder.find();
        LongSummaryStatistics ticks = new LongSummaryStatistics();
        ticks.combine(instants);
        String unit = null;
        if (numbers.getCount() > 0) {
            ticks.accept(axis.tick(Moment.of(numbers.getMin())));
            ticks.accept(axis.tick(Moment.of(numbers.getMax())));
            unit = axis instanceof Axis.Calendar calendar ? calendar.unit().name() : null;
        }
        return new Span(axis.display(ticks.getMin()), axis.display(ticks.getMax()), unit);
    }
}
