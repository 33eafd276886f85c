package org.nettailor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nettailor.formats.Reading.options;
import static org.nettailor.formats.Reading.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nettailor.core.BadInputException;

class OptionsTest {
    @Test
    void valuesTakeOneSpellingThatParsesAgain() {
        ReadOptions options = ReadOptions.parse(
                options("keepIsolated", "skipBadRows=false", "taxon=taxid:9606", "format=SIF", "header=no"));
        assertThat(options.asMap()).isEqualTo(options("keepIsolated=true", "taxon=9606", "format=sif", "header=false"));
        assertThat(ReadOptions.parse(options.asMap())).isEqualTo(options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "colour=red",
                "taxon=human",
                "minScore=high",
                "columns=1",
                "columns=2,2",
                "format=doc",
                "splitBy=year",
                "minEdges=5",
                "scoreColumn=p",
                "keepIsolated=maybe",
                "sheet"
            })
    void aBadOptionIsRefusedByName(String option) {
        assertThatThrownBy(() -> ReadOptions.parse(options(option)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(option.split("=", 2)[0]);
    }

    @Test
    void anOptionForAnotherKindOfFileIsWarnedOf() {
        assertThat(read("A\tB\n", "sheet=1").input().warnings())
                .singleElement()
                .asString()
                .contains("`sheet`");
    }

    @ParameterizedTest
    @CsvSource({
        "d/9606.protein.links.v12.0.txt.gz, 9606.protein.links.v12.0",
        "9606.protein.links.v12.0, 9606.protein.links.v12.0",
        "C:\\d\\Yeast.TSV, Yeast",
        "BIOGRID-ALL-4.4.tab3.zip, BIOGRID-ALL-4.4",
        ".tsv, .tsv"
    })
    void aNetworksNameLosesOnlyTheFolderAndKnownSuffixes(String filename, String name) {
        assertThat(NetworkFiles.nameOf(filename)).isEqualTo(name);
    }
}
