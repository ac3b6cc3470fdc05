package org.temporalinfluence.launcher.file;

import java.util.Optional;
import org.temporalinfluence.launcher.table.TableProfile;

/**
 * That a file's sources and targets are different kinds of node, such as users and films.
 *
 * @param reason what says so
 * @param prefix goes before the targets' names, if the two kinds share an id
 */
record TwoSides(String reason, String prefix) {
    private static final String TARGET = "target";

    static Optional<TwoSides> of(Declarations declarations, Layout layout, TableProfile profile, FileFlags flags) {
        Header header = layout.header();
        String source = header.heading(layout.source());
        String target = header.heading(layout.target());
        Optional<String> kind = differing(Headings.idSpaceOf(source), Headings.idSpaceOf(target))
                .or(() -> differing(onlyKind(source, header, profile), onlyKind(target, header, profile)))
                .or(() -> Headings.thingOf(target).filter(thing -> Headings.isPerson(source)))
                .or(() -> Headings.thingOf(source)
                        .filter(thing -> Headings.isPerson(target))
                        .map(thing -> TARGET));
        String reason = flags.sides == FileFlags.Sides.TWO
                ? "--sides TWO"
                : declarations.twoSidedOn() > 0
                        ? "Line " + declarations.twoSidedOn()
                        : kind.isPresent() ? "The header" : null;
        return reason == null || flags.sides == FileFlags.Sides.ONE || flags.kind != RowKind.CONTACT
                ? Optional.empty()
                : Optional.of(new TwoSides(reason, kind.orElse(TARGET) + ":"));
    }

    String note(boolean sharesIds) {
        return reason + " says that the sources and the targets are different kinds of node"
                + (sharesIds
                        ? ", so the targets' names start with '" + prefix + "'. --sides ONE merges them."
                        : ". They share no id.");
    }

    private static Optional<String> differing(Optional<String> ofSources, Optional<String> ofTargets) {
        return ofTargets.filter(kind -> ofSources.isPresent() && !ofSources.equals(ofTargets));
    }

    private static Optional<String> onlyKind(String end, Header header, TableProfile profile) {
        return header.columnsWhere(heading -> Headings.isKindOf(end, heading))
                .boxed()
                .findFirst()
                .flatMap(column -> profile.column(column).onlyValue());
    }
}
