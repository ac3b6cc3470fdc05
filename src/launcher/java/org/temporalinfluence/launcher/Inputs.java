package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.GraphLoader;
import org.temporalinfluence.launcher.file.CheckedContacts;
import org.temporalinfluence.launcher.file.ContactFile;
import org.temporalinfluence.launcher.file.FileFlags;
import org.temporalinfluence.launcher.report.Printer;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * A run's files, read and checked before Neo4j starts, so that a bad one fails early.
 *
 * @param usesTime whether the contacts are projected with their times
 */
record Inputs(
        CheckedContacts contacts,
        boolean usesTime,
        @Nullable AdoptionFile adoptions,
        CampaignTerms campaign) {
    /** The printer gets the line on how the contacts were read, and {@code err} any further notes. */
    static Inputs read(Options options, Printer printer, PrintStream err) throws IOException {
        boolean needsTime = !options.serve && options.needsTime();
        ContactFile file = new ContactFile(options.file, options.fileFlags, needsTime);
        // A contact cannot have passed on what was adopted before it, so learning uses its time even if the solver does
        // not.
        boolean learns = !options.serve && options.adoptions.file != null && file.isTimed();
        boolean usesTime = needsTime || (learns && (file.hasSureTimes() || options.fileFlags.snapshot != null));
        CheckedContacts contacts = new CheckedContacts(file, usesTime);
        printer.line("%s", Terminal.printable(contacts.summary()));
        contacts.notes().forEach(note -> {
            err.println(Terminal.printable(note));
            printer.remarks().add(note);
        });
        if (learns && !usesTime) {
            err.println(
                    "No column of the contacts is plainly a time, so they count as always there. --time-column names one.");
        }
        Set<String> names = contacts.names();
        return new Inputs(
                contacts,
                usesTime,
                AdoptionFile.read(options, names, err),
                CampaignTerms.of(options.campaign, options.fileFlags.encoding, names, err));
    }

    void storeIn(GraphDatabaseService database) throws IOException {
        GraphLoader loader = new GraphLoader(database);
        loader.loadContacts(contacts);
        if (adoptions != null) {
            loader.loadAdoptions(adoptions.rows());
        }
        campaign.storeWith(loader);
    }

    CallKeys projectionKeys(FileFlags flags) {
        CallKeys keys = new CallKeys().set("relationshipTypes", "MESSAGED");
        // Otherwise any flags about time are for the adoptions alone.
        if (usesTime) {
            keys.set("timeProperty", "at")
                    .set("snapshotDuration", FileFlags.numberOrText(flags.snapshot))
                    .set("timeUnit", flags.storedTimeUnit())
                    .set("timeFormat", contacts.timeFormat())
                    .set("onInvalidTime", flags.skipInvalid ? "SKIP" : null);
        }
        return keys.set("timeZone", flags.timeZone)
                .set("orientation", contacts.orientation())
                .set("nodeProperties", campaign.properties().isEmpty() ? null : campaign.properties())
                .set("actions", adoptions == null ? null : adoptions.keys());
    }
}
