package org.nettailor.core.internal;

import java.util.Arrays;

/**
 * Triangles, squares and clustering from one pass over paths of length 2, after Chiba and Nishizeki (1985). Each cycle
 * is found from its node of highest degree, so the cost is the sum over edges of the smaller degree.
 *
 * @param transitivity NaN when there is no path of length 2
 */
public record Cycles(long triangles, long squares, double transitivity, double meanClustering) {
    /** Clearing a whole range is vectorised, and about this many times as quick a cell as clearing by lookup. */
    private static final int FILL_ADVANTAGE = 16;

    public static Cycles count(Ranking ranking, int[] ends) {
        int nodes = ranking.nodes();
        int[] start = new int[nodes];
        for (int rank = 1; rank < nodes; rank++) {
            start[rank] = start[rank - 1] + ranking.degree(rank - 1);
        }
        // A node's list starts with its later-ranked neighbours, and gains each earlier one once that has had its
        // turn. Going from the last rank to the first, lists therefore only hold nodes ranked after the current one.
        int[] end = start.clone();
        int[] neighbours = new int[ends.length];
        for (int i = 0; i < ends.length; i += 2) {
            neighbours[end[Math.min(ends[i], ends[i + 1])]++] = Math.max(ends[i], ends[i + 1]);
        }
        int[] pathsTo = new int[nodes];
        long[] trianglesAt = new long[nodes];
        long squares = 0;
        for (int top = nodes - 1; top >= 0; top--) {
            long paths = 0;
            for (int i = start[top]; i < end[top]; i++) {
                int middle = neighbours[i];
                squares += walk(neighbours, start[middle], end[middle], pathsTo);
                paths += end[middle] - start[middle];
            }
            long closed = 0;
            for (int i = start[top]; i < end[top]; i++) {
                closed += pathsTo[neighbours[i]];
                trianglesAt[neighbours[i]] += pathsTo[neighbours[i]];
            }
            trianglesAt[top] += closed / 2;
            boolean fill = paths * FILL_ADVANTAGE > nodes - top;
            if (fill) {
                Arrays.fill(pathsTo, top, nodes, 0);
            }
            for (int i = start[top]; i < end[top]; i++) {
                int middle = neighbours[i];
                for (int j = start[middle]; !fill && j < end[middle]; j++) {
                    pathsTo[neighbours[j]] = 0;
                }
                neighbours[end[middle]++] = top;
            }
        }
        return of(ranking, trianglesAt, squares);
    }

    /** Counts a path to each listed node; each path that was already there closes a square with the new one. */
    private static long walk(int[] neighbours, int from, int to, int[] pathsTo) {
        long squares = 0;
        for (int i = from; i < to; i++) {
            squares += pathsTo[neighbours[i]]++;
        }
        return squares;
    }

    private static Cycles of(Ranking ranking, long[] trianglesAt, long squares) {
        long[] byLevel = new long[ranking.levels()];
        for (int rank = 0; rank < trianglesAt.length; rank++) {
            byLevel[ranking.level(rank)] += trianglesAt[rank];
        }
        long corners = 0;
        long paths = 0;
        double clustering = 0;
        for (int level = 0; level < byLevel.length; level++) {
            long degree = ranking.degreeAt(level);
            long possible = degree * (degree - 1) / 2;
            corners += byLevel[level];
            paths += possible * ranking.nodesAt(level);
            clustering += possible == 0 ? 0 : byLevel[level] / (double) possible;
        }
        return new Cycles(corners / 3, squares, corners / (double) paths, clustering / ranking.nodes());
    }
}
