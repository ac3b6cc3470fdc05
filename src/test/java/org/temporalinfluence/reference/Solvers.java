package org.temporalinfluence.reference;

import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.cpsir.CpsirSettings;
import org.temporalinfluence.solver.cpsir.CpsirSolver;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.PersistenceSettings;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.persistence.Threshold;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PrioritySettings;
import org.temporalinfluence.solver.priority.PrioritySolver;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings;
import org.temporalinfluence.solver.timecritical.TimeCriticalSolver;

/** Each solver's default algorithm, set up so that delays and windows hold nothing back. */
public final class Solvers {
    private static final int LONG_ENOUGH = 50;

    private Solvers() {}

    public static SpreadSolver spread(Diffusion diffusion, Accuracy accuracy) {
        return new SpreadSolver(new SpreadSettings(diffusion, SpreadSettings.Algorithm.RIS, accuracy));
    }

    public static TimeCriticalSolver timeCritical(Diffusion diffusion, Delay delay, int deadline, Accuracy accuracy) {
        return new TimeCriticalSolver(new TimeCriticalSettings(
                diffusion,
                delay,
                deadline,
                TimeCriticalSettings.Algorithm.RIS,
                TimeCriticalSettings.DEFAULT_PATH_THRESHOLD,
                accuracy));
    }

    public static TimeCriticalSolver timeCritical(Diffusion diffusion, Accuracy accuracy) {
        return timeCritical(diffusion, new Delay(Delay.Event.MEETING, new Delay.Constant(1)), LONG_ENOUGH, accuracy);
    }

    public static PrioritySolver priority(Diffusion diffusion, PriorityGroup group, Accuracy accuracy) {
        return new PrioritySolver(
                new PrioritySettings(
                        diffusion, PrioritySettings.Algorithm.BALANCED, PrioritySettings.DEFAULT_GAMMA, accuracy),
                group);
    }

    public static CpsirSolver cpsir(Waking.Rule rule, int window, Accuracy accuracy) {
        Waking waking = new Waking(new Probability.FromProperty(Contacts.PROPERTY), LONG_ENOUGH, 0, window, 0, rule);
        return new CpsirSolver(new CpsirSettings(waking, CpsirSettings.Algorithm.RIS, 1, accuracy));
    }

    /** Every snapshot that passes counts. */
    public static PersistenceSolver persistence(
            Diffusion diffusion, double minSpread, Search.Algorithm algorithm, Accuracy accuracy) {
        return new PersistenceSolver(new PersistenceSettings(
                new Threshold.Count(minSpread, Threshold.Population.ALL_NODES),
                new DurationRule(1, 1),
                diffusion,
                new Search(algorithm, Search.Estimator.SAMPLED, 0.05),
                accuracy));
    }
}
