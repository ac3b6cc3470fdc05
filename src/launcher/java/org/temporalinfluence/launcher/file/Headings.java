package org.temporalinfluence.launcher.file;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that people put above their columns. They match in any letter case, and with any punctuation. */
final class Headings {
    /** How surely a heading names a role, the surest first. */
    enum Fit {
        ID,
        ADDRESS,
        NAME,
        /** A word that could also be a name in a row, or mean something else. */
        POSSIBLE,
        /** A known word with others beside it. */
        PARTLY,
        NONE;

        boolean isSure() {
            return compareTo(NAME) <= 0;
        }
    }

    private static final String PERSON =
            "uid|user|customer|buyer|person|member|author|actor|reviewer|editor|developer|student";
    private static final String THING =
            "item|product|sku|article|topic|post|hashtag|cascade|movie|film|book|song|track|artist"
                    + "|page|thread|forum|tag|group|venue|business|paper|repo|project|question|course|event"
                    + "|iid|asin|isbn|anime|game|app|video|album|recipe|hotel|restaurant";
    private static final String END =
            "node|nodeid|vertex|id|name|account|individual|ind|participant|agent|p|n|" + PERSON;
    private static final String MOMENT = "time|timestamp|ts|date|datetime";

    private static final Vocabulary SOURCE = Vocabulary.ofEnd(
            "source|src|from|sender",
            "(" + END + ")(1|a|i)(id)?|u|i|ego|head|caller|who|origin|rater|mentioner|start(id.*|node|vertex)");
    private static final Vocabulary TARGET = Vocabulary.ofEnd(
            "target|dst|dest|destination|to|receivers?|recipients?",
            "(" + END
                    + ")(2|b|j)(id)?|v|j|alter|tail|callee|whom|tgt|trg|sink|ratee|mentioned|(to|receiver|recipient)1|end(id.*|node|vertex)");
    private static final Vocabulary ADOPTER =
            Vocabulary.ofEnd("node|adopter|account|source|from|" + PERSON, "who|uid|u");
    private static final Vocabulary ITEM = Vocabulary.ofEnd("target|to|" + THING, "what|iid|i|asin|url");
    private static final Vocabulary TIME = new Vocabulary(
            Map.of(
                    Fit.ID,
                    Pattern.compile(
                            "(unix|created|sent|adopted|adoption|bought|purchased?|order(ed)?)?(" + MOMENT + "|at)"),
                    Fit.POSSIBLE,
                    Pattern.compile("t|when|day|week|month|year|epoch|unix|sent|created|received|stamp|start|onset"
                            + "|second|sec|minute|hour|step|round|period|snapshot|wave|(time|unix|epoch)\\w+")),
            Pattern.compile("(?!.*\\b(zone|end|last)\\b)(.*\\b(" + MOMENT + ")\\b.*|.* (at|on|utc))"));

    private static final Pattern MAILED_TO =
            Pattern.compile("(to|receivers?|recipients?)(1|list|recipients?|e?mails?|address(es)?|names?)?");
    private static final Pattern COPY = Pattern.compile(
            "b?ccs?(list|recipients?|e?mails?|(e?mail)?address(es)?)?|(to|receiver|recipient|b?cc)([2-9]|\\d\\d)|b?cc1");
    private static final Pattern COPY_BY_NAME = Pattern.compile("b?ccs?(list|recipients?|names?)?");
    private static final Pattern WEIGHT =
            Pattern.compile("(edge|r|e)?(weight|w|rating|score|count|value|amount|sign|probability)");
    private static final Pattern RELATION =
            Pattern.compile("(edge|r|rel|relationship)?(type|label)r?|r|rel|relation(ship)?|predicate");
    private static final Pattern FIRST_MOMENT = Pattern.compile(".*(sent|created|start).*");
    private static final Pattern MENTIONS_PERSON =
            Pattern.compile(".*\\b(" + PERSON + "|friend|reply|follower|followee)\\b(?! (name|age|type|count)$).*");
    private static final Pattern ROW_ID =
            Pattern.compile("|(row|edge|message|msg|event)?(id|idx|index|no|nr|number)|row|unnamed0");
    private static final Pattern DIRECTION = Pattern.compile("(edge)?(type|kind|direction)|(is)?(un)?directed");
    private static final Pattern DAY = Pattern.compile(".*\\b(date|datetime|day)\\b.*");
    private static final Pattern KIND_OF_PERSON = Pattern.compile("(" + PERSON + ")(id|name)?");
    private static final Pattern KIND_OF_THING = Pattern.compile("(" + THING + ")(id|name|title)?");
    private static final Pattern ABOUT_NODES = Pattern.compile(
            "(" + PERSON + "|" + THING
                    + "|node|friend|follower|followee|followed|following|neighbou?r|partner|contact|influencer|influenced|parent|child|manager|employee|winner|loser|leader)(id|name)?|\\w\\d?(id|name)"
                    + "|(protein|gene|drug|word|team|player|character|entity|company|country|station|col|column|field|var|v|x)[012ab]");
    private static final Pattern ID_SPACE = Pattern.compile("(?i).*:(?:START|END)_ID\\((.+)\\)");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile(":(token|float|int|long|string)$|[^\\p{L}\\p{N}]++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int LONGEST = 100;

    /** The {@code whole} patterns are for a heading without its gaps, and the other for its words. */
    private record Vocabulary(Map<Fit, Pattern> whole, Pattern partly) {
        static Vocabulary ofEnd(String words, String possible) {
            String word = "(" + words + ")";
            return new Vocabulary(
                    Map.of(
                            Fit.ID, Pattern.compile(word + "(node|user|vertex)?(id)?"),
                            Fit.ADDRESS, Pattern.compile(word + "(list|e?mails?|(e?mail)?(addr|address(es)?))"),
                            Fit.NAME, Pattern.compile(word + "(node|user)?names?"),
                            Fit.POSSIBLE, Pattern.compile(possible)),
                    Pattern.compile(word + " (?!(" + MOMENT
                            + "|type|kind|label|count)$)\\w+( id)?|(id|node|user|e?mail) " + word));
        }

        Fit fitOf(String heading) {
            String joined = joined(heading);
            return whole.entrySet().stream()
                    .filter(entry -> entry.getValue().matcher(joined).matches())
                    .map(Map.Entry::getKey)
                    .min(Comparator.naturalOrder())
                    .orElse(partly.matcher(words(heading)).matches() ? Fit.PARTLY : Fit.NONE);
        }
    }

    private Headings() {}

    static Fit fit(RowKind kind, ColumnRole role, String heading) {
        Vocabulary vocabulary =
                switch (role) {
                    case SOURCE -> kind == RowKind.CONTACT ? SOURCE : ADOPTER;
                    case TARGET -> kind == RowKind.CONTACT ? TARGET : ITEM;
                    case TIME -> TIME;
                };
        // APOC's export.
        boolean isExported = role != ColumnRole.TIME && heading.equals(role == ColumnRole.SOURCE ? "_start" : "_end");
        return isExported ? Fit.ID : vocabulary.fitOf(heading);
    }

    static boolean isMailedTo(String heading) {
        return MAILED_TO.matcher(joined(heading)).matches();
    }

    /** Whether it heads further recipients, as {@code Cc} does, given in the way that those under {@code to} are. */
    static boolean isCopyOf(String to, String heading) {
        return (TARGET.fitOf(to) == Fit.NAME ? COPY_BY_NAME : COPY)
                .matcher(joined(heading))
                .matches();
    }

    static boolean isWeight(String heading) {
        return WEIGHT.matcher(joined(heading)).matches();
    }

    static boolean isRelation(String heading) {
        return RELATION.matcher(joined(heading)).matches();
    }

    /** Of several times, a contact has the one at which it began. */
    static boolean isFirstMoment(String heading) {
        return FIRST_MOMENT.matcher(joined(heading)).matches();
    }

    static boolean mentionsPerson(String heading) {
        return MENTIONS_PERSON.matcher(words(heading)).matches();
    }

    static boolean isRowId(String heading) {
        return ROW_ID.matcher(joined(heading)).matches();
    }

    static boolean mayTellDirection(String heading) {
        return DIRECTION.matcher(joined(heading)).matches();
    }

    static boolean speaksOfDays(String heading) {
        return DAY.matcher(words(heading)).matches();
    }

    /** Whether it heads the kinds of the nodes under {@code end}, as {@code source_type} does. */
    static boolean isKindOf(String end, String heading) {
        String stem = joined(end).replaceFirst("(id|name)$", "");
        return Stream.of("type", "kind").anyMatch(word -> joined(heading).equals(stem + word));
    }

    static boolean isAboutNodes(String heading) {
        return ABOUT_NODES.matcher(joined(heading)).matches();
    }

    static boolean isPerson(String heading) {
        return KIND_OF_PERSON.matcher(joined(heading)).matches();
    }

    /** Such as "movie" for {@code movieId}. */
    static Optional<String> thingOf(String heading) {
        return groupOf(KIND_OF_THING, joined(heading));
    }

    /** Such as "Movie" for {@code :END_ID(Movie)}, in the files of Neo4j's importer. */
    static Optional<String> idSpaceOf(String heading) {
        return heading.length() > LONGEST ? Optional.empty() : groupOf(ID_SPACE, heading);
    }

    static String joined(String heading) {
        return words(heading).replace(" ", "");
    }

    private static Optional<String> groupOf(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    private static String words(String heading) {
        return heading.length() > LONGEST
                ? "?"
                : BETWEEN_WORDS.matcher(heading).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
