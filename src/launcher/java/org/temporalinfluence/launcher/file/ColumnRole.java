package org.temporalinfluence.launcher.file;

/** What a column holds. An adoption's source is its node, and its target is the item. */
enum ColumnRole {
    SOURCE,
    TARGET,
    TIME
}
