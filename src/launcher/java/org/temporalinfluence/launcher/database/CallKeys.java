package org.temporalinfluence.launcher.database;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The configuration map of a call, in the order in which it is shown. */
public final class CallKeys {
    final Map<String, Object> entries = new LinkedHashMap<>();

    /** A null value takes the key out, which leaves it to the plugin's default. */
    public CallKeys set(String key, @Nullable Object value) {
        if (value == null) {
            entries.remove(key);
        } else {
            entries.put(key, value);
        }
        return this;
    }

    public CallKeys setAll(CallKeys others) {
        entries.putAll(others.entries);
        return this;
    }

    public CallKeys copy() {
        return new CallKeys().setAll(this);
    }

    public CallKeys without(List<String> keys) {
        CallKeys rest = copy();
        keys.forEach(rest.entries::remove);
        return rest;
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** A value that is Cypher of the launcher's own, such as a variable, and never a user's text. */
    public record Expression(String cypher) {}
}
