package org.nettailor.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.NetworkFiles;
import org.nettailor.formats.ReadOptions;
import org.nettailor.platform.networks.Labels;
import org.nettailor.platform.web.Parameters;

/** What an upload's parameters ask for. Every parameter that is not its own must be a reading option. */
record Upload(String name, String filename, Map<String, String> labels, ReadOptions options) {
    private static final int MAX_FILENAME = 1000;

    /** The file's own name, if the request has one, stands in for the {@code filename} and {@code name} parameters. */
    static Upload of(Map<String, List<String>> parameters, String ownFilename) {
        Map<String, String> single = new HashMap<>();
        parameters.forEach((key, values) -> {
            if (!key.equals("label")) {
                if (values.stream().distinct().count() > 1) {
                    throw new BadInputException("The parameter " + key + " is given more than once.");
                }
                single.put(key, values.isEmpty() ? "" : Objects.requireNonNullElse(values.get(0), ""));
            }
        });
        String given = Objects.requireNonNullElse(single.remove("filename"), ownFilename);
        String filename = given.isBlank() ? "" : Parameters.line("filename", given, MAX_FILENAME);
        String name = single.remove("name");
        if (name == null && filename.isEmpty()) {
            throw new BadInputException("The network needs a name. Add ?name=… to the address.");
        }
        return new Upload(
                Library.checkedName(name != null ? name : NetworkFiles.nameOf(filename)),
                filename,
                Labels.parse(parameters.getOrDefault("label", List.of())),
                ReadOptions.parse(single));
    }
}
