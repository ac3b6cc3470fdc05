package org.temporalinfluence.solver.persistence;

import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.solver.Accuracy;

/** What counts as lasting influence, and how to look for it. */
public record PersistenceSettings(
        Threshold threshold, DurationRule rule, Diffusion diffusion, Search search, Accuracy accuracy) {

    public PersistenceSettings {
        if (search.estimator() == Search.Estimator.COMPRESSED && diffusion.model() != Model.IC) {
            throw new InfluenceException("The `estimator` 'COMPRESSED' works only with the `model` 'IC', not '"
                    + diffusion.model() + "'. Use 'SAMPLED'.");
        }
    }
}
