package org.temporalinfluence.neo4j.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.Suggestions;
import org.temporalinfluence.neo4j.keys.LearnKeys;
import org.temporalinfluence.neo4j.keys.SolverKeys;
import org.temporalinfluence.neo4j.projection.ActionSettings;
import org.temporalinfluence.neo4j.projection.ProjectionSettings;
import org.temporalinfluence.neo4j.projection.RowProjector;

/** Finds the rows for a topic. It is immutable once built. */
public final class Help {
    private static final String PREFIX = "influence.";
    private static final String PROJECT = "graph.project";

    private final List<Routine> routines;
    private final List<Topic> topics = new ArrayList<>();

    /** For each topic and each routine, by its name without the prefix. */
    private final Map<String, List<HelpRow>> answers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The classes are those that declare the procedures and functions. */
    public Help(List<SolverKeys<?>> solvers, List<Class<?>> classes) {
        routines = Routine.declaredIn(classes);
        for (Routine routine : routines) {
            answers.put(withoutPrefix(routine.name()), List.of(rowOf(routine, HelpExamples.of(routine))));
        }
        for (SolverKeys<?> solver : solvers) {
            addFamily(solver.solverName, solver.keys(), mode -> HelpExamples.ofSolver(solver.solverName, mode));
        }
        List<CallMode> forms =
                Stream.of(CallMode.values()).filter(CallMode::isProjection).toList();
        add(new Topic("projection", ProjectionSettings.KEYS, forms, HelpExamples.PROJECTION));
        add(new Topic("actions", ActionSettings.KEYS, forms, HelpExamples.ACTIONS));
        add(new Topic("data", RowProjector.DATA_KEYS, List.of(CallMode.AGGREGATION), HelpExamples.AGGREGATION));
        answer(new Topic(PROJECT, ProjectionSettings.KEYS, List.of(CallMode.NAMED), HelpExamples.PROJECTION));
        addFamily("learn", LearnKeys.KEYS, HelpExamples::ofLearning);
    }

    /** All but those of single procedures. */
    public List<Topic> topics() {
        return List.copyOf(topics);
    }

    /** Every procedure and function. Its example is the call that tells more. */
    public List<HelpRow> overview() {
        return routines.stream()
                .map(routine -> rowOf(
                        routine,
                        "CALL influence.help('"
                                + (routine.kind() == Routine.Kind.AGGREGATING_FUNCTION
                                        ? "data"
                                        : withoutPrefix(routine.name()))
                                + "')"))
                .toList();
    }

    public List<HelpRow> about(String topic) {
        String name = withoutPrefix(topic.strip());
        List<HelpRow> rows = answers.get(name);
        if (rows == null) {
            throw new InfluenceException("There is no help on " + Values.describe(topic) + "."
                    + Suggestions.nearest(name, answers.keySet()) + " The topics are "
                    + String.join(", ", topics.stream().map(Topic::name).toList())
                    + ", and the name of any procedure or function that influence.help() lists.");
        }
        return rows;
    }

    /** A topic for the procedures whose names start alike, and an answer for each one of them. */
    private void addFamily(String family, List<Key<?>> keys, Function<CallMode, String> exampleFor) {
        List<CallMode> modes = Stream.of(CallMode.values())
                .filter(mode -> answers.containsKey(family + "." + mode.label()))
                .toList();
        add(new Topic(family, keys, modes, exampleFor.apply(CallMode.STREAM)));
        modes.forEach(
                mode -> answer(new Topic(family + "." + mode.label(), keys, List.of(mode), exampleFor.apply(mode))));
    }

    private void add(Topic topic) {
        topics.add(topic);
        answer(topic);
    }

    private void answer(Topic topic) {
        answers.put(topic.name(), topic.rows().stream().map(HelpRow::wrapped).toList());
    }

    private static HelpRow rowOf(Routine routine, String example) {
        String kind = routine.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return new HelpRow(routine.name(), kind, null, routine.description(), null, example);
    }

    private static String withoutPrefix(String name) {
        return name.regionMatches(true, 0, PREFIX, 0, PREFIX.length()) ? name.substring(PREFIX.length()) : name;
    }
}
