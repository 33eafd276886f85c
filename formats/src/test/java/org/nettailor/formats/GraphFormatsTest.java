package org.nettailor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nettailor.formats.Reading.edges;
import static org.nettailor.formats.Reading.read;
import static org.nettailor.formats.Reading.refusal;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFormatsTest {
    @Test
    void gmlThatListsAnEdgeTwiceCountsOneDuplicate() {
        ReadNetwork network =
                read("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 1 target 2 ] ]");
        assertThat(edges(network)).isEqualTo("1~2");
        assertThat(network.input().duplicates()).isEqualTo(1);
    }

    @Test
    void graphMlNeedsNoNamespaceAndMayHaveItsKeysLast() {
        assertThat(edges("""
                <graphml><graph><edge source="x" target="y"/>
                <node id="x"><data key="k">A</data></node><node id="y"/></graph>
                <key id="k" for="node" attr.name="name"/></graphml>""")).isEqualTo("A~y");
    }

    @Test
    void bothArcsSectionsOfAPajekFileAreRead() {
        assertThat(edges("*Vertices 3\n*Arcs :1 \"binds\"\n1 2\n*Arcs :2 \"cuts\"\n2 3\n", "keepIsolated"))
                .isEqualTo("1~2 2~3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*Vertices 3\n*Edgeslist\n2 1 3\n",
                "*Vertices 3\n*Matrix\n0 1 0\n1 0 1\n0 1 0\n",
                "*Network n\n*Vertices 3\n*Edges\n1 2\n2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n",
                "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n",
                "%%MatrixMarket matrix coordinate real general\n3 3 5\n1 2 1\n2 1 1\n2 3 1\n3 2 1\n1 3 0\n"
            })
    void listsAndMatricesGiveTheSameEdges(String file) {
        assertThat(edges(file)).isEqualTo("1~2 2~3");
    }

    @Test
    void nodesThatShareALabelStayApart() {
        assertThat(edges("*Vertices 3\n1 \"x\"\n2 \"x\"\n3 \"x[1]\"\n*Edges\n1 2\n2 3\n"))
                .isEqualTo("x[1]~x[2] x[1][1]~x[2]");
    }

    @Test
    void gmlEntitiesAreDecoded() {
        assertThat(
                        edges(
                                "graph [ node [ id 1 label \"&#946;&amp;\" ] node [ id 2 name \"B\" ] edge [ source 1 target 2 ] ]"))
                .isEqualTo("B~β&");
    }

    @Test
    void xmlIsReadInTheEncodingThatItDeclares() {
        String xml =
                "<?xml version='1.0' encoding='ISO-8859-7'?><graphml><graph><node id='α'/><node id='β'/><edge source='α' target='β'/></graph></graphml>";
        assertThat(edges(read(xml.getBytes(Charset.forName("ISO-8859-7"))))).isEqualTo("α~β");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <graphml><graph><node id="a"/><edge source="a" target="b"/></graph></graphml> | not declared
            <graphml><graph><node id="a"/></graph><graph/></graphml>                      | second graph
            graph [ node [ id 1 label "A" ] node [ id 1 label "B" ] ]                     | two nodes
            [{"nodes":[]},{"status":[{"success":false,"error":"timed out"}]}]             | timed out
            <!DOCTYPE html><html><body>Try again later</body></html>                      | HTML page
            <?xml version="1.0"?><Error><Code>NoSuchKey</Code></Error>                    | Error
            {"nodes": [1, 2], "links": []}                                                | JSON
            404: Not Found                                                                | error message
            """)
    void aFileThatHoldsNoOneNetworkSaysWhy(String file, String words) {
        assertThat(refusal(file)).contains(words);
    }
}
