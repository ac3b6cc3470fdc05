package org.temporalinfluence.launcher;

import java.util.List;
import java.util.regex.Pattern;

/** What the rows of a file are. Each has two ends and a time, in that order. */
enum RowKind {
    CONTACT(
            new Role("source", "--source-column", "(source|src|from|sender)(node)?(id|name)?"),
            new Role(
                    "target",
                    "--target-column",
                    "(target|dst|dest|destination|to|receiver|recipient)(node)?(id|name)?"),
            new Role("time", "--time-column", "(unix|created|sent)?(time|timestamp|ts|date|datetime|at)")),
    ADOPTION(
            new Role(
                    "node",
                    "--adopter-column",
                    "(node|adopter|user|customer|buyer|person|member|account|source|from)(id|name)?"),
            new Role(
                    "item",
                    "--item-column",
                    "(item|product|sku|article|topic|post|hashtag|cascade|target|to)(id|name)?"),
            new Role(
                    "time",
                    "--adoption-time-column",
                    "(unix|created|adopted|adoption|bought|purchased?|order(ed)?)?(time|timestamp|ts|date|datetime|at)"));

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Role> roles;

    /** A column's meaning, the flag that picks it, and its usual headings in lower case and without gaps. */
    record Role(String name, String flag, Pattern headings) {
        Role(String name, String flag, String headings) {
            this(name, flag, Pattern.compile(headings));
        }
    }

    RowKind(Role... roles) {
        this.roles = List.of(roles);
    }

    String nameOf(int role) {
        return roles.get(role).name;
    }

    /** Such as "a source and a target". */
    String contents(boolean withTime) {
        String second = (this == ADOPTION ? "an " : "a ") + nameOf(1);
        return "a " + nameOf(0) + (withTime ? ", " + second + " and a time" : " and " + second);
    }

    String adviceOnColumns() {
        return "Name the columns with " + roles.get(0).flag + ", " + roles.get(1).flag + " and " + roles.get(2).flag
                + ".";
    }
}
