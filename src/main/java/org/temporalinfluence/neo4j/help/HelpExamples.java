package org.temporalinfluence.neo4j.help;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temporalinfluence.neo4j.config.CallMode;

/** One statement for each topic. Each runs by itself on the sample, or on any data with its labels and types. */
final class HelpExamples {
    private static final String CONTACTS = "relationshipTypes: 'MESSAGED', timeProperty: 'at'";
    private static final String DAYS = "{" + CONTACTS + "}";
    private static final String WEEKS = "{" + CONTACTS + ", snapshotDuration: 'P1W'}";
    private static final String LOG = "actions: {relationshipTypes: 'ADOPTED', timeProperty: 'at'}";
    private static final String FIVE_PEOPLE = "COLLECT { MATCH (p:Person) RETURN p ORDER BY p.name LIMIT 5 }";

    static final String PROJECTION =
            "CALL influence.graph.project('example', {" + CONTACTS + ", snapshotDuration: 'P1D', replace: true})";

    static final String ACTIONS =
            "CALL influence.graph.project('example', {" + CONTACTS + ", " + LOG + ", replace: true})";

    static final String AGGREGATION = "MATCH (a)-[m:MESSAGED]->(b)"
            + " RETURN influence.graph.project('example', a, b, {time: m.at}, {replace: true}) AS graph";

    private HelpExamples() {}

    static String ofLearning(CallMode mode) {
        return "CALL influence.learn." + mode.label() + "({" + CONTACTS + ", " + LOG + "}"
                + (mode == CallMode.STREAM ? ", {topN: 10})" : ")");
    }

    static String ofSolver(String solver, CallMode mode) {
        String keys = Stream.of(keysOfMode(mode), keysOfSolver(solver, mode))
                .filter(some -> !some.isEmpty())
                .collect(Collectors.joining(", "));
        return "CALL influence." + solver + "." + mode.label() + "(" + (solver.equals("future") ? WEEKS : DAYS) + ", {"
                + keys + "})"
                + (mode == CallMode.STREAM ? " YIELD node, rank, score RETURN rank, node.name AS name, score" : "");
    }

    /** For a procedure or function that takes no configuration. */
    static String of(Routine routine) {
        String arguments =
                switch (routine.name()) {
                    case "influence.graph.snapshots" -> WEEKS;
                    case "influence.graph.drop", "influence.admin.drop", "influence.graph.exists" -> "'example'";
                    default -> "";
                };
        return (routine.kind() == Routine.Kind.PROCEDURE ? "CALL " : "RETURN ") + routine.name() + "(" + arguments
                + ")";
    }

    private static String keysOfMode(CallMode mode) {
        return switch (mode) {
            case EVALUATE, REACH -> "seeds: " + FIVE_PEOPLE;
            case WRITE -> "seedSetSize: 5, writeProperty: 'exampleScore'";
            case LINKS_STREAM -> "topN: 10";
            case LINKS_WRITE -> "topN: 10, writeRelationshipType: 'WILL_MESSAGE'";
            default -> "seedSetSize: 5";
        };
    }

    private static String keysOfSolver(String solver, CallMode mode) {
        return switch (solver) {
            case "persistence" -> mode.choosesSeeds() ? "coverage: 'AUTO'" : "coverage: 0.07";
            case "timeCritical" -> "deadline: 4";
            case "priority" -> "priorityNodes: " + FIVE_PEOPLE + ", priorityThreshold: 3";
            case "cpsir" -> "propagationProbability: 0.2, activeWindow: 'P7D'";
            default -> "";
        };
    }
}
