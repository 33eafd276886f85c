package org.nettailor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nettailor.formats.Reading.edges;
import static org.nettailor.formats.Reading.read;
import static org.nettailor.formats.Reading.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;

class SifTest {
    @Test
    void linesAfterALoneFirstNodeAreStillEdges() {
        assertThat(edges("Z\nA pp B\nB pp C\n")).isEqualTo("A~B B~C");
        assertThat(edges("lone node\nA x\tcuts\tB\tC\n", "filename=a.sif")).isEqualTo("A x~B A x~C");
    }

    @Test
    void theNameDecidesBetweenSifAndATableOfThreeColumns() {
        assertThat(edges("A\tB\tC\n", "filename=a.sif.gz")).isEqualTo("A~C");
        assertThat(edges("A\tB\tC\n", "filename=a.tsv")).isEqualTo("A~B");
    }

    @Test
    void withNothingToDecideAWarningSaysWhichReadingWasTaken() {
        assertThat(read("A\tB\tC\n").input().warnings())
                .singleElement()
                .asString()
                .contains("as a table");
        assertThat(read("A cuts B\nB cuts C\n").input().warnings())
                .singleElement()
                .asString()
                .contains("as SIF");
    }

    @Test
    void relationsOrScoresSettleItWithoutAWarning() {
        assertThat(read("A\tpp\tB\n", "filename=a.tsv").input())
                .extracting("format", "warnings")
                .containsExactly("sif", List.of());
        assertThat(read("A\tB\t0.5\n").input()).extracting("format", "warnings").containsExactly("table", List.of());
    }

    @Test
    void aHeaderIsNotAnEdgeAndAScoreIsNotATarget() {
        assertThat(edges("source\tinteraction\ttarget\nA\tpp\tB\n", "filename=a.sif"))
                .isEqualTo("A~B");
        assertThat(refusal("A pp B 0.9\nB pp C 0.4\n")).contains("columns");
    }

    @Test
    void aRelationWithNoTargetIsABrokenRow() {
        assertThat(refusal("A pp B\nB pp\n")).contains("Line 2");
    }
}
