package org.temporalinfluence.neo4j.help;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserAggregationFunction;
import org.neo4j.procedure.UserFunction;

/**
 * A procedure or a function. It is read from its annotations, as {@code SHOW PROCEDURES} would depend on the caller's
 * privileges.
 */
record Routine(String name, Kind kind, String description) {
    enum Kind {
        PROCEDURE,
        FUNCTION,
        AGGREGATING_FUNCTION
    }

    static List<Routine> declaredIn(List<Class<?>> classes) {
        return classes.stream()
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Description.class))
                .map(Routine::of)
                .sorted(Comparator.comparing(Routine::name).thenComparing(Routine::kind))
                .toList();
    }

    private static Routine of(Method method) {
        String description = method.getAnnotation(Description.class).value();
        if (method.isAnnotationPresent(Procedure.class)) {
            return new Routine(method.getAnnotation(Procedure.class).name(), Kind.PROCEDURE, description);
        }
        return method.isAnnotationPresent(UserFunction.class)
                ? new Routine(method.getAnnotation(UserFunction.class).value(), Kind.FUNCTION, description)
                : new Routine(
                        method.getAnnotation(UserAggregationFunction.class).value(),
                        Kind.AGGREGATING_FUNCTION,
                        description);
    }
}
