package org.temporalinfluence.neo4j.projection;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Values;

/** Collects the numeric properties of contacts. A missing one is NaN, and an error only for a solver that needs it. */
final class ContactProperties {
    private final List<String> names;
    private final List<DoubleArrayList> columns;
    private final Map<String, String> firstNonProbabilities = new HashMap<>();

    ContactProperties(List<String> names) {
        this.names = names;
        columns = names.stream().map(name -> new DoubleArrayList()).toList();
    }

    void add(Contact contact, int copies) {
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Object value = contact.property(name);
            if (value != null && !(value instanceof Number)) {
                throw new InfluenceException("The property `" + name + "` must be a number, but on "
                        + contact.describe() + " it is " + Values.describe(value) + ".");
            }
            double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
            if (!(number >= 0 && number <= 1) && contact.sourceId() != contact.targetId()) {
                firstNonProbabilities.computeIfAbsent(
                        name, key -> "on " + contact.describe() + " it is " + (value == null ? "missing" : value));
            }
            for (int copy = 0; copy < copies; copy++) {
                columns.get(i).add(number);
            }
        }
    }

    void copy(int contact, double[] into) {
        for (int i = 0; i < columns.size(); i++) {
            into[i] = columns.get(i).getDouble(contact);
        }
    }

    /**
     * For each property that has a value outside 0 to 1, a description of the first contact with one. It is kept for a
     * later error message, because the graph holds no relationship ids.
     */
    Map<String, String> firstNonProbabilities() {
        return Map.copyOf(firstNonProbabilities);
    }
}
