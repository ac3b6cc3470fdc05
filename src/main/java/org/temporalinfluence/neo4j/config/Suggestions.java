package org.temporalinfluence.neo4j.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Points from a name that does not exist to the nearest one that does. */
public final class Suggestions {
    /** Tuning: names are cut to this length, as the edit distance takes quadratic time. */
    private static final int LONGEST_COMPARED = 200;

    /** Tuning: a fragment of a name that is longer than this counts as at most this many edits away from the name. */
    private static final int FRAGMENT_EDITS = 2;

    private Suggestions() {}

    /** A sentence with a leading space, or nothing if there are no names. */
    public static String nearest(String unknown, Collection<String> names) {
        return names.stream()
                .min(Comparator.<String>comparingInt(name -> distance(unknown, name))
                        .thenComparing(name -> name))
                .map(name -> " Did you mean `" + name + "`?")
                .orElse("");
    }

    private static int distance(String unknown, String name) {
        String wanted = comparable(unknown);
        String offered = comparable(name);
        // A user who leaves out half of a name is nearer to it than to a short name that shares nothing.
        return wanted.length() > FRAGMENT_EDITS && offered.contains(wanted)
                ? Math.min(FRAGMENT_EDITS, offered.length() - wanted.length())
                : new DamerauLevenshteinDistance().apply(wanted, offered);
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
