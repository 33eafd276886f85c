package org.nettailor.formats.internal.export;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import org.nettailor.core.graph.Graph;

/** Writes CX2, the JSON format of NDEx and Cytoscape. */
public final class Cx2Writer {
    private static final String OPENING = """
            [{"CXVersion":"2.0","hasFragments":false},
            {"metaData":[{"name":"attributeDeclarations","elementCount":1},\
            {"name":"nodes","elementCount":%s},{"name":"edges","elementCount":%s}]},
            {"attributeDeclarations":[{"nodes":{"name":{"d":"string"}}}]},
            {"nodes":[""";

    private Cx2Writer() {}

    public static void write(Graph graph, Writer out) throws IOException {
        WritableNames.check(graph, "CX2", c -> false);
        out.write(OPENING.formatted(graph.nodes(), graph.edges()));
        for (int node = 0; node < graph.nodes(); node++) {
            out.write((node == 0 ? "\n" : ",\n") + "{\"id\":" + node + ",\"v\":{\"name\":\"");
            out.write(JsonStringEncoder.getInstance().quoteAsString(graph.name(node)));
            out.write("\"}}");
        }
        out.write("]},\n{\"edges\":[");
        for (int edge = 0; edge < graph.edges(); edge++) {
            out.write((edge == 0 ? "\n" : ",\n") + "{\"id\":" + edge + ",\"s\":" + graph.source(edge) + ",\"t\":"
                    + graph.target(edge) + "}");
        }
        out.write("]},\n{\"status\":[{\"error\":\"\",\"success\":true}]}]\n");
    }
}
