package org.nettailor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nettailor.formats.Reading.bytes;
import static org.nettailor.formats.Reading.edges;
import static org.nettailor.formats.Reading.read;
import static org.nettailor.formats.Reading.readAll;
import static org.nettailor.formats.Reading.refusal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PsiMiTest {
    private static final String MITAB = Fixtures.text("intact.mitab");
    private static final String BODY = MITAB.substring(MITAB.indexOf('\n') + 1);

    @Test
    void pairsAcrossSpeciesAreWarnedOfAndTaxonRemovesThem() {
        assertThat(read(MITAB).input().warnings()).anyMatch(warning -> warning.contains("1 record across species"));
        ReadNetwork human = read(MITAB, "taxon=9606");
        assertThat(edges(human)).isEqualTo("P00001~P00002 P00001~P00002-2");
        assertThat(human.input().warnings()).isEmpty();
    }

    @Test
    void mitabIsReadWithAnyHeaderOrNone() {
        String fromR = IntStream.rangeClosed(1, 42).mapToObj(i -> "V" + i).collect(Collectors.joining("\t", "", "\n"));
        for (String file :
                List.of(BODY, MITAB.substring(1), fromR + BODY, "My query\n" + MITAB, MITAB + MITAB.substring(1))) {
            assertThat(edges(file)).isEqualTo(edges(MITAB));
        }
    }

    @Test
    void mitabSavedByRWithQuotesAndRowNamesIsTheSame() {
        String saved = BODY.lines()
                .map(line -> "\"7\"\t\"" + line.replace("\"", "\\\"").replace("\t", "\"\t\"") + "\"\n")
                .collect(Collectors.joining());
        assertThat(edges(saved)).isEqualTo(edges(MITAB));
        assertThat(edges(saved, "method=MI:0018")).isEqualTo("P00001~P00002");
    }

    @Test
    void chebiIsOneNodeWithOrWithoutQuotes() {
        assertThat(edges(MITAB + BODY.replace("\"CHEBI:1\"", "CHEBI:1"))).isEqualTo(edges(MITAB));
    }

    @Test
    void twoScalesOfScoreNeedScoreColumn() {
        assertThat(refusal(MITAB.replace("intact-miscore", "mentha-score"), "minScore=0.5"))
                .contains("mentha-score", "author score", "scoreColumn");
    }

    @Test
    void withNoBaitSpokesStartAtTheFirstAccession() {
        String unbaited = Fixtures.text("intact.xml").replace("bait", "neutral component");
        assertThat(edges(unbaited, "publication=200")).isEqualTo("P00002~chebi:CHEBI:1 Q00003~chebi:CHEBI:1");
    }

    @Test
    void aReferenceToAnUnlistedInteractorIsAnError() {
        assertThat(refusal(Fixtures.text("intact.xml").replace("<interactorRef>1<", "<interactorRef>99<")))
                .contains("Line", "'99'");
    }

    @Test
    void aFileOfOnlyNegativeResultsSaysSo() {
        assertThat(refusal(MITAB.replace("false", "true"))).contains("no edge", "negative");
    }

    @Test
    void splittingGivesALabelledNetworkForEachValue() {
        List<ReadNetwork> parts = readAll(bytes(MITAB), ReadLimits.defaults(), "splitBy=publication", "minEdges=1");
        assertThat(parts).extracting(ReadNetwork::part).containsExactly("100", "200", "300");
        for (ReadNetwork part : parts) {
            assertThat(part.labels()).isEqualTo(Map.of("publication", part.part()));
            assertThat(part.graph())
                    .isEqualTo(read(MITAB, "publication=" + part.part()).graph());
        }
    }

    @Test
    void splittingByTaxonLeavesOutCrossSpeciesPairsAndSmallNetworks() {
        ReadNetwork only = read(MITAB, "splitBy=taxon", "minEdges=2");
        assertThat(only.part()).isEqualTo("9606");
        assertThat(edges(only)).isEqualTo("P00001~P00002 P00001~P00002-2");
        assertThat(only.input().warnings())
                .anyMatch(warning -> warning.contains("1 network below") && warning.contains("2 records"));
        assertThat(refusal(MITAB, "splitBy=taxon")).contains("100 edges", "minEdges");
    }

    @Test
    void aPairFoundByTwoMethodsIsInBothNetworks() {
        List<ReadNetwork> parts =
                readAll(bytes(Fixtures.text("hprd.txt")), ReadLimits.defaults(), "splitBy=method", "minEdges=1");
        assertThat(parts)
                .extracting(part -> part.part() + ": " + edges(part))
                .containsExactly("in vitro: 00002~00003", "in vivo: 00001~00002 00002~00003");
    }
}
