package org.nettailor.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nettailor.core.Graphs;

class VerdictTest {
    @Test
    void pValuesCountTiesOnBothSides() {
        double[] samples = {1, 2, 3 * (1 + 1e-14), 4, 5, 9};

        JobResult.Summary summary = Significance.of(samples, 3, true, Convergence.of(samples, 1));

        assertThat(summary.pGreater()).isEqualTo(5 / 7.0);
        assertThat(summary.pLess()).isEqualTo(4 / 7.0);
        assertThat(summary.z()).isCloseTo(-1 / Math.sqrt(8), within(1e-12));
    }

    @Test
    void splitRHatFollowsItsDefinition() {
        // Halves 1…4 and 5…8: W = 5/3 and B/n = 8, so R̂² = (¾ · 5/3 + 8) / (5/3).
        assertThat(Convergence.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8}, 1).rHat())
                .isCloseTo(Math.sqrt(5.55), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 100, 1000})
    void independentSamplesRarelyRaiseAnAlarmHoweverFew(int samples) {
        Random random = new Random(1);

        assertThat(IntStream.range(0, 1000)
                        .filter(i -> Convergence.of(autoregressive(samples, 0, random), 4)
                                .disagrees()))
                .hasSizeLessThan(4);
    }

    @Test
    void aChainApartFromTheOthersRaisesTheAlarm() {
        double[] column = autoregressive(100, 0, new Random(2));
        IntStream.range(0, 25).forEach(step -> column[4 * step] += 2.5);
        double[] frozen = IntStream.range(0, 100).mapToDouble(i -> i % 4).toArray();

        assertThat(Convergence.of(column, 4).disagrees()).isTrue();
        assertThat(Convergence.of(frozen, 4).disagrees()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 200_000})
    void theEffectiveSizeOfAnAutoregressionIsAsTheoryGives(int samples) {
        assertThat(Convergence.of(autoregressive(samples, 0.6, new Random(3)), 4)
                        .ess())
                .isCloseTo(samples * 0.4 / 1.6, withinPercentage(15));
    }

    @Test
    void whatAModelHoldsConstantHasNoZAndNoSay() {
        JobResult result = run(JobOptions.builder().model(Model.JOINT_DEGREE));

        assertThat(result.converged()).isTrue();
        assertThat(result.observables().get("assortativity"))
                .extracting("sd", "z", "rHat", "ess", "pGreater", "pLess")
                .containsExactly(0.0, null, null, null, 1.0, 1.0);
        assertThat(result.noiseFloor()).isEqualTo(new JobResult.NoiseFloor(0.0, 0.0));
        assertThat(result.correlations().sampled())
                .isEqualTo(result.correlations().observed());
    }

    @Test
    void hammingAndTailoredWiringComplexityAreNotTested() {
        JobResult result = run(JobOptions.builder());

        for (String key : new String[] {"hamming", "wiringComplexity"}) {
            assertThat(result.observables().get(key))
                    .extracting("z", "pGreater", "pLess")
                    .containsOnlyNulls();
            assertThat(result.observables().get(key).rHat()).isNotNull();
        }
        assertThat(result.observables().get("triangles")).hasNoNullFieldsOrProperties();
    }

    @Test
    void aRunThatIsTooShortOrStillDriftingIsNotConverged() {
        JobResult few = run(JobOptions.builder().samples(12));
        JobResult drifting = run(JobOptions.builder()
                .model(Model.ASSORTATIVE)
                .exponent(4.0)
                .burnIn(0)
                .spacing(1));

        assertThat(few.converged()).isFalse();
        assertThat(few.warnings()).anyMatch(warning -> warning.contains("too few samples"));
        assertThat(drifting.converged()).isFalse();
        assertThat(drifting.warnings()).anyMatch(warning -> warning.contains("run again with burnIn 100"));
    }

    private static JobResult run(JobOptions.Builder options) {
        return Sampler.of(Graphs.withHubs(500, 4), options.seed(3L).build()).run(2, new Sampler.Listener() {});
    }

    /** Four interleaved chains, each value of which carries over a share of the one before. */
    private static double[] autoregressive(int samples, double share, Random random) {
        double[] column = new double[samples];
        for (int i = 0; i < samples; i++) {
            column[i] = random.nextGaussian() + (i < 4 ? 0 : share * column[i - 4]);
        }
        return column;
    }
}
