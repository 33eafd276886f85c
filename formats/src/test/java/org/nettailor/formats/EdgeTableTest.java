package org.nettailor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nettailor.formats.Reading.edges;
import static org.nettailor.formats.Reading.read;
import static org.nettailor.formats.Reading.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "A\tB\nB\tC\n",
                "A,B\r\nB,C\r\n",
                "A;B\rB;C",
                "A B\n  B   C  \n",
                "A|B\nB|C\n",
                "A, B\nB, C\n",
                "# note\n% note\nA\tB\n\n\t\nB\tC\n",
                "\"A\",\"B\"\n\"B\",\"C\"\n",
                "A;B;0,5\nB;C;0,7\n",
                "A B 0,5\nB C 0,7\n",
                "A\tB\nB C\nA\tB\n",
                "A B {'w': 1, 'c': 2}\nB C {'w': 3, 'c': 4}\n",
                "Pair,,Stats\nfrom,to,p\nA,B,1\nB,C,2\n",
                "\"A\"  \"B\" 1\n\"A\" \"\" 2\n\"B\" \"C\" 3\n",
                "id,Bait,PreyGene\n17,A,B\n19,B,C\n",
                "sep=;\nA;B\nB;C\n",
                "source,target\nA,B\nB,C\n",
                "score\tprey\tbait\n1\tA\tB\n2\tB\tC\n",
                "Gene A,Gene B\nA,B\nB,C\n",
                "protein1 protein2\nA B\nB C\n",
                "left\tright\tp\nA\tB\t0.1\nB\tC\t0.2\n",
                "Table S1\n\nfrom\tto\nA\tB\nB\tC\n",
                "Table S1, all pairs\nfrom,to\nA,B\nB,C\n",
                "All pairs found\nfrom to\nA B\nB C\n",
                "Table S1,,\n,,\nbait,prey,n\nA,B,1\nB,C,2\n",
                "\"from\" \"to\"\n\"1\" \"A\" \"B\"\n\"2\" \"B\" \"C\"\n",
                "\"\",\"V1\",\"V2\"\n\"1\",\"A\",\"B\"\n\"2\",\"B\",\"C\"\n",
                ",0,1\n0,A,B\n1,B,C\n",
                "0,1\nA,B\nB,C\n",
                ",x,y\n0,A,B\n1,B,C\n",
                "V1\tV2\nA\tB\nB\tC\n",
                ",A,B\n,B,C\n",
                "#id\tbait\tprey\n7\tA\tB\n9\tB\tC\n",
                "from,to\nA,B\nfrom,to\nB,C\n",
                "A\tB\tNA\nB\tC\t0.5\n",
                "A\tB\textra\tmore\nB\tC\n",
                "A,B,\"two\nlines\"\nB,C,x\n",
                "A\tB\t\"so\" called\nB\tC\tx\n",
                "A\u00a0\t B\nB\tC\n"
            })
    void everyUsualSavingGivesTheSameNetwork(String table) {
        assertThat(edges(table)).isEqualTo("A~B B~C");
    }

    @Test
    void countsWhatItDrops() {
        InputReport input = read("A\tB\nB\tA\nA\tB\nC\tC\nA\t-\n\tB\n").input();
        assertThat(input)
                .extracting("records", "duplicates", "selfLoops", "skipped", "isolated")
                .containsExactly(6L, 2L, 1L, 2L, 1L);
    }

    @Test
    void namesStayAsTheyAreWritten() {
        assertThat(edges("007\tNA\nNA\theat shock\n")).isEqualTo("007~NA NA~heat shock");
    }

    @Test
    void aShortRowIsAnErrorWithItsLineUnlessSkipped() {
        String table = "A\tB\r\n\r\nC\r\nB\tC\r\n";
        assertThat(refusal(table)).contains("Line 3", "skipBadRows");
        assertThat(read(table, "skipBadRows").input().skipped()).isEqualTo(1);
    }
}
