package org.nettailor.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nettailor.system.harness.Launched;

/** igraph and graph-tool, through {@code peers.py}. */
record Peers(String python) {
    double run(Object... arguments) {
        List<String> command = new ArrayList<>(
                List.of(python, Launched.ROOT.resolve("benchmarks/peers.py").toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return Double.parseDouble(
                Commands.output(Launched.start("peer", Map.of(), command)).strip());
    }
}
