package org.nettailor.core.graph;

import java.util.Arrays;

/** Puts edges into the one order in which a {@link Graph} holds them. */
final class EdgeOrder {
    private EdgeOrder() {}

    /**
     * Sorts the edges in {@code ends[0, length)} by lower node and then higher node, and drops loops and repeats. Edges
     * are bucketed by lower node first, so that each comparison sort is short and in cache.
     */
    static int[] sortedDistinct(int[] ends, int length, int nodes) {
        int[] next = new int[nodes + 1];
        for (int i = 0; i < length; i += 2) {
            next[Math.min(ends[i], ends[i + 1]) + 1]++;
        }
        for (int node = 0; node < nodes; node++) {
            next[node + 1] += next[node];
        }
        int[] higher = new int[length / 2];
        for (int i = 0; i < length; i += 2) {
            higher[next[Math.min(ends[i], ends[i + 1])]++] = Math.max(ends[i], ends[i + 1]);
        }
        int[] sorted = new int[length];
        int size = 0;
        for (int node = 0, from = 0; node < nodes; from = next[node++]) {
            Arrays.sort(higher, from, next[node]);
            int previous = node;
            for (int i = from; i < next[node]; i++) {
                if (higher[i] != previous) {
                    previous = higher[i];
                    sorted[size++] = node;
                    sorted[size++] = previous;
                }
            }
        }
        return size == length ? sorted : Arrays.copyOf(sorted, size);
    }
}
