package org.nettailor.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;
import org.nettailor.core.Graphs;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.internal.Ranking;

class BuildingBlocksTest {
    @Test
    void theGeneratorIsXoroshiro128PlusPlusInBothItsLoops() {
        XoRoShiRo128PlusPlus reference = new XoRoShiRo128PlusPlus(42, 43);
        Xoroshiro ours = new Xoroshiro(42, 43);
        int[] pair = new int[2];

        for (int i = 0; i < 1000; i++) {
            assertThat(ours.nextLong()).isEqualTo(reference.nextLong());
            ours.nextPairs(pair, 1, 1 << 16);
            long draw = reference.nextLong();
            assertThat(pair).containsExactly((int) (draw >>> 48), (int) draw >>> 16);
        }
    }

    @Test
    void drawsAreUniformBelowABoundThatScalingAloneWouldBias() {
        // Scaled without rejection, the residues modulo 3 would come in the ratio 3 : 3 : 2.
        int[] draws = new int[60_000];
        Xoroshiro.stream(1, 0).nextPairs(draws, draws.length / 2, 3 << 29);

        assertThat(Arrays.stream(draws).filter(draw -> draw % 3 == 2).count()).isBetween(19_500L, 20_500L);
    }

    @Property(seed = "1", tries = 60)
    void edgeSetsAgreeWithAPlainSetEvenWhenMostEdgesSpill(
            @ForAll @IntRange(min = 1, max = 12) int wordBits, @ForAll long seed) {
        Graph graph = Graphs.withHubs(200, seed);
        int[] ends = Ranking.of(graph).endsOf(graph);
        List<EdgeSet> sets =
                List.of(new HashedEdges(graph.nodes(), ends, wordBits), new BitMatrix(graph.nodes(), ends));
        Set<Set<Integer>> plain = new HashSet<>();
        IntStream.range(0, graph.edges()).forEach(edge -> plain.add(Set.of(ends[2 * edge], ends[2 * edge + 1])));
        SplittableRandom random = new SplittableRandom(seed);

        for (int attempt = 0; attempt < 3000; attempt++) {
            int i = random.nextInt(ends.length);
            int j = random.nextInt(ends.length);
            int a = ends[i ^ 1];
            int b = ends[i];
            int c = ends[j ^ 1];
            int d = ends[j];
            boolean legal = a != d && c != b && !plain.contains(Set.of(a, d)) && !plain.contains(Set.of(c, b));
            sets.forEach(set -> assertThat(set.swap(a, b, c, d)).isEqualTo(legal));
            if (legal) {
                plain.removeAll(List.of(Set.of(a, b), Set.of(c, d)));
                plain.addAll(List.of(Set.of(a, d), Set.of(c, b)));
                ends[i] = d;
                ends[j] = b;
            }
        }
    }

    @Test
    void everySequenceOnSixNodesIsJudgedAsListingItsGraphsJudgesIt() {
        int[] graphsByDegrees = new int[6 * 6 * 6 * 6 * 6 * 6];
        for (int edges = 0; edges < 1 << 15; edges++) {
            int code = 0;
            for (int a = 0, bit = 0; a < 6; a++) {
                for (int b = 0; b < a; b++, bit++) {
                    code += (edges >> bit & 1) * (int) (Math.pow(6, a) + Math.pow(6, b));
                }
            }
            graphsByDegrees[code]++;
        }

        for (int code = 0; code < graphsByDegrees.length; code++) {
            int digits = code;
            int[] degrees = IntStream.range(0, 6)
                    .map(node -> digits / (int) Math.pow(6, node) % 6)
                    .toArray();
            Ranking ranking = new Ranking(degrees);
            if (Arrays.stream(degrees).sum() % 2 == 0) {
                assertThat(DegreeSequences.isGraphical(ranking)).isEqualTo(graphsByDegrees[code] > 0);
            }
            if (graphsByDegrees[code] > 0) {
                assertThat(DegreeSequences.hasOneGraph(ranking)).isEqualTo(graphsByDegrees[code] == 1);
                Graph built = Graphs.of("ab cd ef").withEdges(ranking.nodesOf(DegreeSequences.realise(ranking)));
                assertThat(Graphs.degrees(built)).isEqualTo(degrees);
            }
        }
    }
}
