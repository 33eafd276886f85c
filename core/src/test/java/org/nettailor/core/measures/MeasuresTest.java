package org.nettailor.core.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.nettailor.core.Graphs;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.graph.GraphBuilder;

class MeasuresTest {
    @Test
    void aPathOfFourHasTheValuesOfTheFormulas() {
        // p(1) = p(2) = ½ and k̄ = 1.5; E(1,2) = E(2,1) = E(2,2) = 2, so Π(1,2) = 1.5 and Π(2,2) = 0.75.
        double random = 0.75 * (Math.log(4 / 1.5) + 1);
        double degree = 0.5 * Math.log(0.5 / (1.5 * Math.exp(-1.5))) + 0.5 * Math.log(0.5 / (1.125 * Math.exp(-1.5)));
        double wiring = 0.75 * (2 * Math.log(1.5) + Math.log(0.75)) / 3;

        Measures path = Measures.of(Graphs.of("ab bc cd"));

        assertThat(path.randomGraphEntropy()).isCloseTo(random, within(1e-12));
        assertThat(path.degreeComplexity()).isCloseTo(degree, within(1e-12));
        assertThat(path.wiringComplexity()).isCloseTo(wiring, within(1e-12));
        assertThat(path.entropy()).isCloseTo(random - degree - wiring, within(1e-12));
        assertThat(path.assortativity()).isEqualTo(-0.5);
        assertThat(path.warnings()).anyMatch(warning -> warning.contains("sparse"));
    }

    @Test
    void whatIsNotDefinedIsNull() {
        Measures matching = Measures.of(Graphs.of("ab cd"));

        assertThat(matching.assortativity()).isNull();
        assertThat(matching.transitivity()).isNull();
        assertThat(matching.wiringComplexity()).isZero();
    }

    @Test
    void aHugeHubOverflowsNothing() {
        GraphBuilder star = new GraphBuilder();
        IntStream.range(0, 100_000).forEach(leaf -> star.link("hub", "v" + leaf));

        Measures measures = Measures.of(star.build());

        assertThat(measures.degreeComplexity()).isFinite();
        assertThat(measures.assortativity()).isEqualTo(-1);
        assertThat(measures.mobility()).isZero();
    }

    @Property(seed = "2", tries = 200)
    void cyclesAndClusteringEqualABruteForceCount(
            @ForAll @IntRange(min = 3, max = 90) int nodes,
            @ForAll @IntRange(min = 1, max = 12) int meanDegree,
            @ForAll long seed) {
        Graph graph = Graphs.random(nodes, meanDegree / (double) nodes, seed);
        boolean[][] linked = Graphs.matrix(graph);
        long corners = 0;
        long diagonals = 0;
        long paths = 0;
        double clustering = 0;
        for (int a = 0; a < nodes; a++) {
            long closed = 0;
            for (int b = 0; b < nodes; b++) {
                long shared = 0;
                for (int c = 0; a != b && c < nodes; c++) {
                    shared += linked[a][c] && linked[c][b] ? 1 : 0;
                }
                closed += linked[a][b] ? shared : 0;
                diagonals += shared * (shared - 1) / 2;
                paths += shared;
            }
            corners += closed;
            clustering += closed == 0 ? 0 : closed / (graph.degree(a) * (graph.degree(a) - 1.0));
        }

        Measures measures = Measures.of(graph);

        assertThat(measures.triangles()).isEqualTo(corners / 6);
        assertThat(measures.squares()).isEqualTo(diagonals / 4);
        assertThat(measures.meanClustering()).isCloseTo(clustering / nodes, within(1e-12));
        assertThat(measures.transitivity()).isEqualTo(paths == 0 ? null : corners / (double) paths);
    }

    @Property(seed = "3", tries = 200)
    void mobilityEqualsABruteForceCountOfSwaps(
            @ForAll @IntRange(min = 2, max = 14) int nodes,
            @ForAll @DoubleRange(max = 1) double chance,
            @ForAll long seed) {
        Graph graph = Graphs.random(nodes, chance, seed);
        boolean[][] linked = Graphs.matrix(graph);
        long swaps = 0;
        for (int e = 0; e < graph.edges(); e++) {
            for (int f = 0; f < e; f++) {
                int a = graph.source(e);
                int b = graph.target(e);
                int c = graph.source(f);
                int d = graph.target(f);
                swaps += a != d && c != b && !linked[a][d] && !linked[c][b] ? 1 : 0;
                swaps += a != c && d != b && !linked[a][c] && !linked[d][b] ? 1 : 0;
            }
        }

        assertThat(Measures.of(graph).mobility()).isEqualTo(swaps);
    }

    @Property(seed = "4", tries = 50)
    void everyRowOfPiAveragesToOne(@ForAll @IntRange(min = 2, max = 200) int nodes, @ForAll long seed) {
        Graph graph = Graphs.random(nodes, 0.03, seed);
        List<DegreeDistribution.Entry> linked = DegreeDistribution.of(graph).degrees().stream()
                .filter(entry -> entry.k() > 0)
                .toList();

        for (List<Double> row : DegreeCorrelations.exact(graph).values()) {
            double mean = IntStream.range(0, row.size())
                    .mapToDouble(
                            b -> row.get(b) * linked.get(b).k() * linked.get(b).nodes() / (2.0 * graph.edges()))
                    .sum();
            assertThat(mean).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void finiteSizePiAllowsForANodeNotBeingItsOwnPartner() {
        // E(k,k′) k̄ (N − 1) / (k k′ n(k) (n(k′) − δ)) on the path of four.
        assertThat(DegreeCorrelations.finiteSize(Graphs.of("ab bc cd")).values())
                .containsExactly(List.of(0.0, 1.125), List.of(1.125, 1.125));
    }

    @Test
    void degreeClassesAreHalfOctavesThatLeaveNoGap() {
        assertThat(IntStream.rangeClosed(7, 12)
                        .mapToObj(c -> DegreeRange.ofClass(c).toString()))
                .containsExactly("7", "8–11", "12–15", "16–22", "23–31", "32–45");
        assertThat(IntStream.range(0, 200_000)).allMatch(k -> {
            DegreeRange range = DegreeRange.ofClass(DegreeRange.classOf(k));
            return range.from() <= k && k <= range.to();
        });
    }

    @Test
    void aStoredProfileOpensAsItWas() {
        Profile profile = Profile.of(Graphs.withHubs(2000, 5));

        assertThat(Profile.decode(profile.encode())).isEqualTo(profile);
    }
}
