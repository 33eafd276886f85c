package org.nettailor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nettailor.formats.Reading.read;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nettailor.core.graph.GraphBuilder;

/** Fields are found a block at a time and known again by their bytes; neither may ever mistake one name for another. */
class RememberedFieldsTest {
    @ParameterizedTest
    @ValueSource(strings = {"\t", ",", " "})
    void namesOfEveryLengthThatDifferInOneByteStayApart(String separator) {
        Random random = new Random(1);
        GraphBuilder expected = new GraphBuilder();
        StringBuilder table = new StringBuilder();
        for (int row = 0; row < 20_000; row++) {
            String a = name(random);
            String b = name(random);
            expected.link(a, b);
            table.append(a).append(separator).append(b).append(row % 3 == 0 ? "\r\n" : "\n");
        }
        assertThat(read(table.toString(), "header=false", "format=table").graph())
                .isEqualTo(expected.build());
    }

    /** The odd characters are those one above a separator or a line end, which the scan may mark by mistake. */
    private static String name(Random random) {
        StringBuilder name = new StringBuilder("x".repeat(1 + random.nextInt(80)));
        int at = random.nextInt(name.length());
        name.setCharAt(at, at == 0 || at == name.length() - 1 ? '!' : "y-!\u000e\u00e9".charAt(random.nextInt(5)));
        return name.toString();
    }
}
