package org.nettailor.formats.internal.export;

import java.util.function.IntPredicate;
import org.nettailor.core.BadInputException;
import org.nettailor.core.graph.Graph;
import org.nettailor.formats.internal.text.Words;

/** Refuses, before anything is written, a name that would not read back as itself. */
final class WritableNames {
    private WritableNames() {}

    static void check(Graph graph, String format, IntPredicate forbidden) {
        for (int node = 0; node < graph.nodes(); node++) {
            String name = graph.name(node);
            if (Words.isMissing(name) || !Words.trim(name).equals(name)) {
                throw new BadInputException("The name " + Words.quoted(name)
                        + " cannot be written: it would be read as missing, or without its outer spaces.");
            }
            for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
                int c = name.codePointAt(i);
                if (forbidden.test(c) || Character.getType(c) == Character.SURROGATE) {
                    throw new BadInputException(String.format(
                            "%s cannot hold the character U+%04X in the name %s. Choose another format.",
                            format, c, Words.quoted(name)));
                }
            }
        }
    }
}
