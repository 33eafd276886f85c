package org.nettailor.formats;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nettailor.core.BadInputException;

class NumberTableTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 0.25\n2 .75\n",
                "# degrees\nk,p\n1,0.25\n2,7.5e-1\n",
                "Table 1\nk;p\r\n1;0,25\r\n\r\n2;0,75",
                ",k,p\n0,1,0.25\n1,2,0.75\n"
            })
    void readsNumbersHoweverTheyWereSaved(String table) throws IOException {
        assertThat(NumberTable.read(Files.writeString(folder.resolve("p"), table, UTF_16LE), 2))
                .containsExactly(new double[] {1, 0.25}, new double[] {2, 0.75});
    }

    @ParameterizedTest
    @CsvSource({
        "1 0.5/2 x, Line 2",
        "1 x/2 0.5, Line 1",
        "1 0.5/2, Line 2",
        "1 2 3, Line 1",
        "1 1e999, Line 1",
        "k p, no row"
    })
    void aBadRowIsRefusedWithItsLine(String table, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("p"), table.replace('/', '\n'));
        assertThatThrownBy(() -> NumberTable.read(file, 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
