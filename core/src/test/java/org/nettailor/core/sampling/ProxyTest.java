package org.nettailor.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nettailor.core.Graphs;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.measures.DegreeCorrelations;
import org.nettailor.core.measures.Measures;
import org.nettailor.core.measures.Profile;

/** Each cell of Π here rests on at least 7,000 edges, so a tolerance of 5% is over four standard errors. */
class ProxyTest {
    private static final int[] DEGREES = {1, 2, 4, 7};
    private static final double[] P = {0.45, 0.3, 0.15, 0.1};

    @ParameterizedTest
    @CsvSource({"DEGREE, 1", "ASSORTATIVE, 1", "DISASSORTATIVE, 1"})
    void onLargeProxiesPiIsWhatTheKernelPredicts(Model model, double exponent) {
        JobResult.Correlations pi = large(model, exponent).correlations();

        assertClose(pi.sampled(), pi.targeted(), 5);
    }

    @Test
    void theSquaredDifferenceGivesThePapersClosedForm() {
        // α_l = Σ kˡ p(k) / f(k) with f(k) = α₃ − 2α₂k + α₁k², and Π = k̄ (k − k′)² / (f(k) f(k′)).
        double[] f = {1, 1, 1, 1};
        for (int round = 0; round < 500; round++) {
            double[] alpha = IntStream.range(0, 4)
                    .mapToDouble(l -> IntStream.range(0, 4)
                            .mapToDouble(i -> Math.pow(DEGREES[i], l) * P[i] / f[i])
                            .sum())
                    .toArray();
            for (int i = 0; i < 4; i++) {
                f[i] = (f[i] + alpha[3] - 2 * alpha[2] * DEGREES[i] + alpha[1] * DEGREES[i] * DEGREES[i]) / 2;
            }
        }
        double mean = IntStream.range(0, 4).mapToDouble(i -> DEGREES[i] * P[i]).sum();
        JobResult.Correlations pi = large(Model.DISASSORTATIVE, 2).correlations();
        DegreeCorrelations closedForm = new DegreeCorrelations(
                pi.sampled().degrees(),
                IntStream.range(0, 4)
                        .mapToObj(a -> IntStream.range(0, 4)
                                .mapToObj(b -> mean * Math.pow(DEGREES[a] - DEGREES[b], 2) / (f[a] * f[b]))
                                .toList())
                        .toList());

        assertClose(pi.targeted(), closedForm, 1e-7);
        assertClose(pi.sampled(), closedForm, 5);
    }

    @Test
    void aTailoredProxyOfAnotherSizeTakesOnTheSourcesCorrelations() {
        Graph source = assortativeNetwork();

        JobResult result = run(source, JobOptions.builder().nodes(5000).samples(8));

        JobResult.Summary assortativity = result.observables().get("assortativity");
        assertThat(assortativity.mean())
                .isCloseTo(Measures.of(source).assortativity(), within(0.03))
                .isGreaterThan(0.4);
        assertThat(assortativity)
                .extracting("observed", "z", "pGreater", "pLess")
                .containsOnlyNulls();
        assertThat(result.observables()).doesNotContainKey("hamming");
    }

    @Test
    void aNetworkCanBorrowAnothersCorrelations() {
        Graph plain = Graphs.random(2000, 0.0012, 3);

        JobResult result = run(
                plain,
                JobOptions.builder()
                        .correlationsOf(Profile.of(assortativeNetwork()))
                        .samples(8));

        assertThat(result.observables().get("assortativity").z()).isLessThan(-4);
    }

    @Test
    void proxiesTooSmallForTheirDistributionSaySo() {
        List<double[]> withGiants = List.of(new double[] {2, 0.97}, new double[] {400, 0.03});

        JobResult result =
                run(null, JobOptions.builder().degreeDistribution(withGiants).nodes(40));

        assertThat(result.warnings()).anyMatch(warning -> warning.contains("mean degree 2.00 where p(k) has 13.9"));
    }

    private static Graph assortativeNetwork() {
        Chain chain = Sampler.of(
                        null,
                        fromDistribution(Model.ASSORTATIVE, 1)
                                .nodes(8000)
                                .seed(1L)
                                .build())
                .start(0);
        Sample sample = null;
        while (sample == null) {
            sample = chain.advance();
        }
        return sample.graph();
    }

    private static JobResult large(Model model, double exponent) {
        return run(
                null,
                fromDistribution(model, exponent).nodes(40_000).samples(12).burnIn(60));
    }

    private static JobOptions.Builder fromDistribution(Model model, double exponent) {
        return JobOptions.builder()
                .model(model)
                .exponent(exponent)
                .degreeDistribution(IntStream.range(0, 4)
                        .mapToObj(i -> new double[] {DEGREES[i], P[i]})
                        .toList());
    }

    private static JobResult run(Graph network, JobOptions.Builder options) {
        return Sampler.of(network, options.seed(11L).build()).run(2, new Sampler.Listener() {});
    }

    private static void assertClose(DegreeCorrelations actual, DegreeCorrelations expected, double percent) {
        assertThat(actual.degrees()).isEqualTo(expected.degrees()).hasSize(4);
        for (int i = 0; i < 16; i++) {
            assertThat(actual.values().get(i / 4).get(i % 4))
                    .as("Π(%d, %d)", DEGREES[i / 4], DEGREES[i % 4])
                    .isCloseTo(expected.values().get(i / 4).get(i % 4), withinPercentage(percent));
        }
    }
}
