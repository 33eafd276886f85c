package org.nettailor.core.sampling;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.measures.DegreeCorrelations;

/**
 * What a job found.
 *
 * @param attempts the exact number of swaps proposed, burn-in included
 * @param converged false when the chains disagree or the samples are too few to tell; the warnings then give advice
 * @param observables by {@linkplain Observable#key key}
 */
public record JobResult(
        String model,
        long seed,
        int samplerVersion,
        int samples,
        int chains,
        long attempts,
        long accepted,
        boolean converged,
        List<String> warnings,
        Map<String, Summary> observables,
        Correlations correlations,
        NoiseFloor noiseFloor) {

    /**
     * One observable in the network and in the samples. A value that would mean nothing is null.
     *
     * @param pGreater (1 + samples at or above the observed value) / (1 + samples)
     * @param rHat split R̂, near 1 when the chains agree
     * @param ess how many independent samples these are worth
     */
    public record Summary(
            @Nullable Double observed,
            @Nullable Double mean,
            @Nullable Double sd,
            @Nullable Double z,
            @Nullable Double pGreater,
            @Nullable Double pLess,
            @Nullable Double rHat,
            @Nullable Double ess) {}

    /**
     * Π by degree class.
     *
     * @param observed null without a network
     * @param targeted what the model gives as N → ∞; null where that has no solution
     * @param sampled over the edges of all samples
     */
    public record Correlations(
            @Nullable DegreeCorrelations observed, @Nullable DegreeCorrelations targeted, DegreeCorrelations sampled) {}

    /**
     * Mean regularised distances over the last 32 samples. A distance no larger than {@code betweenSamples} is noise.
     *
     * @param toSamples from the network; null without one
     * @param betweenSamples null with a single sample
     */
    public record NoiseFloor(
            @Nullable Double toSamples, @Nullable Double betweenSamples) {}
}
