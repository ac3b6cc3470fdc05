package org.temporalinfluence;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A refusal or a warning, with the keys that it names set apart, for a program that knows them by other names. */
@Internal
public record Message(List<Part> parts) {
    /** How the plugin marks a key in its sentences, alone or with a named value. */
    private static final Pattern KEY = Pattern.compile("`([a-zA-Z]+(: '[A-Z_]+')?)`");

    /** Words, or a key without its backticks. */
    public record Part(String text, boolean isKey) {}

    public static Message of(String sentences) {
        List<Part> parts = new ArrayList<>();
        int end = 0;
        for (Matcher key = KEY.matcher(sentences); key.find(); end = key.end()) {
            parts.add(new Part(sentences.substring(end, key.start()), false));
            parts.add(new Part(key.group(1), true));
        }
        parts.add(new Part(sentences.substring(end), false));
        return new Message(List.copyOf(parts));
    }

    public Message renaming(String key, String other) {
        return new Message(parts.stream()
                .map(part -> part.equals(new Part(key, true)) ? new Part(other, true) : part)
                .toList());
    }

    public boolean names(String key) {
        return parts.contains(new Part(key, true));
    }
}
