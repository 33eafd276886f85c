package org.nettailor.standalone.commands;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.nettailor.core.measures.Measures;
import org.nettailor.formats.InputReport;
import org.nettailor.formats.results.ResultTables;
import org.nettailor.standalone.console.Console;
import org.nettailor.standalone.console.Numbers;
import org.nettailor.standalone.console.TextTable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nettailor stats}. */
@Command(
        name = "stats",
        description = "Measures networks: entropy, complexity, assortativity and cycles.",
        modelTransformer = ReadingFlags.class)
public final class StatsCommand implements Callable<Integer> {
    /** One item of the JSON output. */
    public record Measured(String name, @JsonUnwrapped Measures measures, InputReport input) {}

    static final class Output {
        @Option(names = "--json", description = "Every measure, and the reading report, as JSON.")
        boolean json;

        @Option(names = "--csv", description = "Every measure as CSV.")
        boolean csv;
    }

    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Network files; - is standard input.")
    List<String> files = new ArrayList<>();

    @ArgGroup
    Output output = new Output();

    public StatsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        List<Measured> all = new Inputs(console, spec)
                .each(files, (name, network) -> new Measured(name, Measures.of(network.graph()), network.input()));
        all.forEach(row -> row.measures().warnings().forEach(warning -> console.warn(row.name() + ": " + warning)));
        if (output.json) {
            console.json(all);
        } else if (output.csv) {
            ResultTables.measures(
                    List.of("name"),
                    all.stream()
                            .map(row -> new ResultTables.MeasuresRow(List.of(row.name()), row.measures()))
                            .toList(),
                    console.rawOut());
        } else {
            all.forEach(this::noteDropped);
            table(all).print(console.out());
        }
        return 0;
    }

    private void noteDropped(Measured row) {
        InputReport input = row.input();
        long[] counts = {
            input.selfLoops(), input.duplicates(), input.negative(), input.filtered(), input.skipped(), input.isolated()
        };
        String[] kinds = {
            "self-loops", "repeated pairs", "negative results", "filtered rows", "skipped rows", "nodes with no edge"
        };
        List<String> dropped = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                dropped.add(kinds[i] + ": " + Numbers.count(counts[i]));
            }
        }
        if (!dropped.isEmpty()) {
            console.note(row.name() + " (" + input.format() + ") had " + String.join(", ", dropped));
        }
    }

    private static TextTable table(List<Measured> all) {
        TextTable table = new TextTable(List.of(
                "network",
                "nodes",
                "edges",
                "mean k",
                "max k",
                "entropy",
                "complexity",
                "degrees",
                "wiring",
                "assortativity",
                "triangles",
                "transitivity"));
        for (Measured row : all) {
            Measures m = row.measures();
            table.add(List.of(
                    row.name(),
                    Numbers.count(m.nodes()),
                    Numbers.count(m.edges()),
                    Numbers.fixed(m.meanDegree(), 2),
                    Numbers.count(m.maxDegree()),
                    Numbers.fixed(m.entropy(), 3),
                    Numbers.fixed(m.complexity(), 3),
                    Numbers.fixed(m.degreeComplexity(), 3),
                    Numbers.fixed(m.wiringComplexity(), 3),
                    Numbers.fixed(m.assortativity(), 3),
                    Numbers.count(m.triangles()),
                    Numbers.fixed(m.transitivity(), 3)));
        }
        return table;
    }
}
