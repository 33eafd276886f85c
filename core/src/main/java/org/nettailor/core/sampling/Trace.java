package org.nettailor.core.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The observables of a job's samples, 56 bytes for each. Samples may be added in any order and from any thread. */
public final class Trace {
    private final int chains;
    private final double[][] columns;
    private final boolean[] present;

    public Trace(int samples, int chains) {
        this.chains = chains;
        this.columns = new double[Observable.values().length][samples];
        this.present = new boolean[samples];
    }

    /** Records a sample's {@linkplain Sample#values values}. */
    public synchronized void add(int number, double[] values) {
        for (int column = 0; column < columns.length; column++) {
            columns[column][number - 1] = column < values.length ? values[column] : Double.NaN;
        }
        present[number - 1] = true;
    }

    /** The header of {@link #rows}: sample, chain, and each observable. */
    public static List<String> header() {
        List<String> header = new ArrayList<>(List.of("sample", "chain"));
        Arrays.stream(Observable.values()).map(Observable::key).forEach(header::add);
        return header;
    }

    /** A row for each sample recorded. Chains count from 1, whole numbers are longs, and undefined values are null. */
    public Iterable<List<@Nullable Number>> rows() {
        return () -> IntStream.range(0, present.length)
                .filter(i -> present[i])
                .mapToObj(this::row)
                .iterator();
    }

    private List<@Nullable Number> row(int index) {
        List<@Nullable Number> row = new ArrayList<>();
        row.add(index + 1);
        row.add(index % chains + 1);
        for (double[] column : columns) {
            double value = column[index];
            if (value == (long) value) {
                row.add((long) value);
            } else {
                row.add(Double.isNaN(value) ? null : value);
            }
        }
        return row;
    }

    /** One observable by sample number; every sample must be there. */
    synchronized double[] column(Observable observable) {
        for (int i = 0; i < present.length; i++) {
            if (!present[i]) {
                throw new IllegalStateException("Sample " + (i + 1) + " is missing from the trace.");
            }
        }
        return columns[List.of(Observable.values()).indexOf(observable)];
    }
}
