package org.nettailor.standalone.commands;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nettailor.core.BadInputException;
import org.nettailor.core.distance.Distance;
import org.nettailor.core.distance.Estimator;
import org.nettailor.core.distance.Tree;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.measures.Profile;
import org.nettailor.formats.results.ResultTables;
import org.nettailor.standalone.console.Console;
import org.nettailor.standalone.console.TextTable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nettailor distance}. */
@Command(name = "distance", description = "Compares every pair of networks.", modelTransformer = ReadingFlags.class)
public final class DistanceCommand implements Callable<Integer> {
    /** Two networks by name, and the terms of their distance. */
    public record Pair(String a, String b, @JsonUnwrapped Distance terms) {}

    /** The JSON output. Pairs run along the rows of the matrix's upper triangle. */
    public record Comparison(List<String> networks, String estimator, int estimatorVersion, List<Pair> pairs) {}

    static final class Output {
        @Option(names = "--json", description = "Every pair with its terms, as JSON.")
        boolean json;

        @Option(names = "--csv", description = "The matrix as CSV.")
        boolean csv;

        @Option(names = "--newick", description = "The average-linkage tree in Newick form.")
        boolean newick;
    }

    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Network files; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "regularised (the default), or raw, which is often infinite.")
    String estimator = "regularised";

    @ArgGroup
    Output output = new Output();

    public DistanceCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Estimator chosen = Estimator.named(estimator);
        Comparison comparison = chosen == Estimator.RAW
                ? compare(chosen, graph -> graph, Distance::raw)
                : compare(chosen, Profile::of, Distance::regularised);
        if (output.json) {
            console.json(comparison);
            return 0;
        }
        for (Pair pair : comparison.pairs()) {
            if (pair.terms().reason() != null) {
                String reason =
                        pair.a() + " and " + pair.b() + ": " + pair.terms().reason();
                if (output.newick) {
                    throw new BadInputException("A tree needs finite distances. " + reason);
                }
                console.warn(reason);
            }
        }
        double[][] values = matrix(comparison);
        if (output.newick) {
            console.out().println(Tree.averageLinkage(values).newick(comparison.networks()));
        } else if (output.csv) {
            ResultTables.matrix(comparison.networks(), values, console.rawOut());
        } else {
            TextTable.matrix(comparison.networks(), values).print(console.out());
        }
        return 0;
    }

    /** Only as much of each network is kept as the estimator needs. */
    private <T> Comparison compare(Estimator chosen, Function<Graph, T> summary, BiFunction<T, T, Distance> between)
            throws IOException {
        List<String> names = new ArrayList<>();
        List<T> kept = new Inputs(console, spec).each(files, (name, network) -> {
            names.add(name);
            if (chosen == Estimator.REGULARISED) {
                Profile.caution(network.graph().edges()).ifPresent(caution -> console.warn(name + ": " + caution));
            }
            return summary.apply(network.graph());
        });
        List<Pair> pairs = IntStream.range(0, names.size())
                .parallel()
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, names.size())
                        .mapToObj(b -> new Pair(names.get(a), names.get(b), between.apply(kept.get(a), kept.get(b)))))
                .toList();
        return new Comparison(names, chosen.toString(), Distance.ESTIMATOR_VERSION, pairs);
    }

    private static double[][] matrix(Comparison comparison) {
        int count = comparison.networks().size();
        double[][] values = new double[count][count];
        for (int a = 0, pair = 0; a < count; a++) {
            for (int b = a + 1; b < count; b++) {
                values[a][b] = comparison.pairs().get(pair++).terms().value();
                values[b][a] = values[a][b];
            }
        }
        return values;
    }
}
