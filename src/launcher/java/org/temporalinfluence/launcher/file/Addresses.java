package org.temporalinfluence.launcher.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Mail addresses as mail programs export them. A person is their address, whatever name is shown beside it. */
public final class Addresses {
    private static final String PART = "[^\\s<>()\\[\\]{},;:\"|@]++";
    private static final String ADDRESS = PART + "@" + PART;
    private static final Pattern PLAIN = Pattern.compile("[\\w.+-]++@[\\w.-]++");
    private static final Pattern BRACKETED = Pattern.compile("(?i)<\\s*+(?:mailto:|smtp:)?(" + ADDRESS + ")\\s*+>");

    /** Programs that have no angle brackets put the address last, in other brackets or in none. */
    private static final Pattern AFTER_NAME =
            Pattern.compile("(?i)[\\s(\\[]\"?(?:mailto:|smtp:)?(" + ADDRESS + ")\"?[)\\]]?$");

    private static final Pattern BARE = Pattern.compile("(?i)[\"']*+(?:mailto:)?(" + ADDRESS + ")[\"']*+");
    private static final Pattern COMMENT = Pattern.compile("\\([^()]*+\\)");
    private static final Pattern GROUP_NAME = Pattern.compile("^[^:@<]*+:(?<!mailto:)");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    private Addresses() {}

    /** The name of a node as another file or a flag gives it, spelt as the contacts have it. */
    public static String nodeNamed(String text) {
        List<String> addresses = in(text);
        return addresses.size() == 1 ? addresses.get(0) : text;
    }

    /** Those in one piece of a list, or none if it is a plain name. */
    static List<String> in(String piece) {
        if (piece.indexOf('@') <= 0) {
            return List.of();
        }
        if (PLAIN.matcher(piece).matches()) {
            return List.of(normalized(piece));
        }
        List<String> bracketed = BRACKETED
                .matcher(piece)
                .region(Math.max(0, piece.indexOf('<')), piece.length())
                .results()
                .map(match -> normalized(match.group(1)))
                .toList();
        if (!bracketed.isEmpty()) {
            return bracketed;
        }
        String bare = GROUP_NAME.matcher(COMMENT.matcher(piece).replaceAll(" ")).replaceFirst("");
        List<String> addresses = new ArrayList<>();
        for (String word : SPACES.split(bare.strip(), 0)) {
            Matcher address = BARE.matcher(word);
            if (!address.matches()) {
                return AFTER_NAME
                        .matcher(piece)
                        .results()
                        .map(last -> normalized(last.group(1)))
                        .filter(Addresses::hasDomain)
                        .toList();
            }
            addresses.add(normalized(address.group(1)));
        }
        return addresses;
    }

    /** Whether the piece shows a name before its address, as {@code Ann <ann@example.org>} does. */
    static boolean showsName(String piece) {
        Matcher address = BRACKETED.matcher(piece);
        Matcher last = AFTER_NAME.matcher(piece);
        return piece.charAt(0) != '"'
                && (address.find()
                        ? address.start() > 0
                        : last.find() && last.start() < piece.indexOf('@') && last.start() > 0);
    }

    private static String normalized(String address) {
        String bare = StringUtils.strip(address, "'");
        // Without a domain it may be some other id, whose letter case matters.
        return hasDomain(bare) ? bare.toLowerCase(Locale.ROOT) : bare;
    }

    private static boolean hasDomain(String address) {
        return address.indexOf('.', address.indexOf('@')) > 0;
    }
}
