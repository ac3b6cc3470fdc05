package org.temporalinfluence.diffusion;

/** Everything that decides how likely an arc is to pass influence on. */
public record Diffusion(Model model, Probability probability, RepeatedContacts repeatedContacts) {
    /** Independent cascade with weighted-cascade probabilities, one try for each arc. */
    public static final Diffusion DEFAULT =
            new Diffusion(Model.IC, new Probability.WeightedCascade(), RepeatedContacts.ONCE);
}
