package org.temporalinfluence.solver.timecritical;

import java.util.List;
import java.util.Random;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.DelayedEnumeration;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainDelay;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings.Algorithm;

/** A random case of any of the four models that is small enough to enumerate. */
@SuppressWarnings("ArrayRecordComponent")
record TinyCase(Contacts contacts, Diffusion diffusion, Delay delay, double[] logins, int deadline) {
    static final int NODES = 6;

    static TinyCase of(long seed) {
        Random random = new Random(seed);
        Contacts contacts = Contacts.random(random, NODES, 1, 8).scattered(random, 3);
        return on(
                contacts,
                RandomCases.diffusion(random, 8),
                RandomCases.oneOf(random, List.of(Delay.Event.values())),
                random);
    }

    static TinyCase on(Contacts contacts, Diffusion diffusion, Delay.Event event, Random random) {
        List<Delay.Chance> chances = List.of(
                new Delay.Constant(random.nextInt(6) / 5.0),
                new Delay.FromProperty(Contacts.PROPERTY),
                Delay.Rule.OBSERVED,
                event == Delay.Event.MEETING ? Delay.Rule.DEGREE : new Delay.Constant(random.nextDouble()));
        return new TinyCase(
                contacts,
                diffusion,
                new Delay(event, RandomCases.oneOf(random, chances)),
                random.doubles(NODES).toArray(),
                random.nextInt(7));
    }

    TemporalGraph graph() {
        return contacts.graph().withNodeProperty(Contacts.PROPERTY, logins);
    }

    DelayedEnumeration exact() {
        return new DelayedEnumeration(
                new Enumeration(contacts.union(diffusion)), PlainDelay.of(contacts, delay, logins), NODES, deadline);
    }

    TimeCriticalSettings settings(Algorithm algorithm, Accuracy accuracy) {
        return new TimeCriticalSettings(diffusion, delay, deadline, algorithm, 1e-9, accuracy);
    }

    TimeCriticalResult solve(Algorithm algorithm, Accuracy accuracy, Selection selection) {
        return Jobs.run(
                1,
                execution ->
                        new TimeCriticalSolver(settings(algorithm, accuracy)).solve(graph(), selection, execution));
    }
}
