package org.nettailor.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nettailor.formats.Reading.bytes;
import static org.nettailor.formats.Reading.edges;
import static org.nettailor.formats.Reading.read;
import static org.nettailor.formats.Reading.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
    private static final String TABLE = "A\tB\nB\tC\n";

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void joinedStreamsAreReadWholeAndACutOffOneIsRefused(String method) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(Fixtures.compressed(method, bytes("A\tB\n")));
        joined.write(Fixtures.compressed(method, bytes("B\tC\n")));
        assertThat(edges(read(joined.toByteArray()))).isEqualTo("A~B B~C");
        assertThat(refusal(Arrays.copyOf(joined.toByteArray(), joined.size() - 5)))
                .contains("cut off");
    }

    @Test
    void notesAndClutterInAnArchiveDoNotCount() throws IOException {
        String[] files = {
            "README.txt", "Read me", "d/net.tsv", TABLE, "__MACOSX/d/._net.tsv", "x", "legend.txt", "A means a"
        };
        assertThat(edges(read(Fixtures.zip(files)))).isEqualTo("A~B B~C");
        assertThat(edges(read(Fixtures.compressed("gz", Fixtures.tar(files))))).isEqualTo("A~B B~C");
    }

    @Test
    void severalDataFilesNeedMemberWhoseMatchesFormOneNetwork() throws IOException {
        byte[] zip = Fixtures.zip("d/one.tsv", "A\tB\n", "d/two.tsv", "B\tC\n", "other.sif", "X cuts Y\n");
        assertThat(refusal(zip)).contains("member", "one.tsv", "other.sif");
        assertThat(edges(read(zip, "member=*.tsv"))).isEqualTo("A~B B~C");
        assertThat(edges(read(zip, "member=other.sif"))).isEqualTo("X~Y");
        assertThat(refusal(zip, "member=*.xml")).contains("matches none");
    }

    @Test
    void aCutOffOrAlteredArchiveIsRefused() throws IOException {
        byte[] zip = Fixtures.zip("net.tsv", TABLE);
        assertThat(refusal(Arrays.copyOf(zip, zip.length - 30))).contains("cut off");
        assertThat(refusal(Arrays.copyOf(Fixtures.tar("a.tsv", TABLE, "b.tsv", TABLE), 1024)))
                .contains("cut off");
        int checksumInDirectory = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 16;
        zip[checksumInDirectory]++;
        assertThat(refusal(zip)).contains("checksum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void numericCellsBecomeTheNamesThatTheSheetShows(String kind) throws IOException {
        ReadNetwork network = read(Fixtures.workbook(
                kind, "S", "Table S1\n\nbait\tprey\n=156\t=7@000\n=123456789012@#,##0\t=44442@d-mmm\nA\t\n"));
        assertThat(edges(network)).isEqualTo("007~156 123456789012~3-Sep");
        assertThat(network.input().skipped()).isEqualTo(1);
        assertThat(network.input().warnings()).anyMatch(warning -> warning.contains("dates"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void aScoreIsNotRoundedByItsDisplayFormat(String kind) throws IOException {
        byte[] book = Fixtures.workbook(kind, "S", "A\tB\t=0.46@0.0\nB\tC\t=0.5@0.0\n");
        assertThat(edges(read(book, "minScore=0.5"))).isEqualTo("B~C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void severalTablesNeedSheetButALegendDoesNotCount(String kind) throws IOException {
        String legend = "bait\tthe protein that carried the tag\nprey\tthe protein found with it\n";
        assertThat(edges(read(Fixtures.workbook(kind, "Key", legend, "Pairs", TABLE, "Empty", ""))))
                .isEqualTo("A~B B~C");
        byte[] two = Fixtures.workbook(kind, "Key", legend, "Y2H", TABLE, "AP-MS", "X\tY\n");
        assertThat(refusal(two)).contains("sheet", "Y2H, AP-MS").doesNotContain("Key");
        assertThat(edges(read(two, "sheet=ap-ms"))).isEqualTo("X~Y");
        assertThat(edges(read(two, "sheet=2"))).isEqualTo("A~B B~C");
    }

    @Test
    void biogridSavedInExcelUnderATitleIsStillBiogrid() throws IOException {
        String text = Fixtures.text("biogrid.tab3.txt");
        assertThat(read(Fixtures.workbook("xlsx", "S", "My genes\n" + text), "type=genetic")
                        .graph())
                .isEqualTo(read(text, "type=genetic").graph());
    }

    @Test
    void aMissingFileIsADiskFault(@TempDir Path folder) {
        assertThatThrownBy(() ->
                        NetworkFiles.read(folder.resolve("none"), "", ReadOptions.defaults(), ReadLimits.defaults()))
                .isInstanceOf(IOException.class);
    }
}
