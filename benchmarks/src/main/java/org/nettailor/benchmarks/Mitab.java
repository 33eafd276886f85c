package org.nettailor.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Writes PSI-MI TAB 2.7 with rows of about a kilobyte, whose methods, papers and scores vary from row to row. */
final class Mitab {
    private static final int PROTEINS = 50_000;
    private static final String[] METHODS = {
        "psi-mi:\"MI:0018\"(two hybrid)",
        "psi-mi:\"MI:0676\"(tandem affinity purification)",
        "psi-mi:\"MI:0096\"(pull down)"
    };

    private Mitab() {}

    /** Every distinct pair comes twice. */
    static Path write(Path file, int pairs) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        String[] cells = new String[42];
        Arrays.fill(cells, "-");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int row = 0; row < 2 * pairs; row++) {
                int pair = (int) (row * 7919L % pairs);
                int a = pair % PROTEINS;
                describe(cells, 0, a);
                describe(cells, 1, (a + 1 + 997 * (pair / PROTEINS)) % PROTEINS);
                cells[6] = METHODS[random.nextInt(METHODS.length)];
                cells[8] = "pubmed:" + (10_000_000 + random.nextInt(20_000)) + "|imex:IM-" + random.nextInt(30_000);
                cells[11] = "psi-mi:\"MI:0915\"(physical association)";
                cells[12] = "psi-mi:\"MI:0469\"(IntAct)";
                cells[13] = "intact:EBI-" + row;
                cells[14] = "intact-miscore:0." + random.nextInt(10, 99);
                cells[35] = "false";
                out.append(String.join("\t", cells)).append('\n');
            }
        }
        return file;
    }

    private static void describe(String[] cells, int side, int protein) {
        cells[side] = "uniprotkb:P" + (10_000 + protein);
        cells[2 + side] = "intact:EBI-" + protein + "|ensembl:ENSP00000" + protein;
        cells[4 + side] = "psi-mi:syn" + protein + "_human(display_long)|uniprotkb:SYN" + protein + "(gene name)";
        cells[9 + side] = "taxid:9606(human)|taxid:9606(Homo sapiens)";
        cells[16 + side] = "psi-mi:\"MI:0499\"(unspecified role)";
        cells[18 + side] = side == 0 ? "psi-mi:\"MI:0496\"(bait)" : "psi-mi:\"MI:0498\"(prey)";
        cells[20 + side] = "psi-mi:\"MI:0326\"(protein)";
        cells[22 + side] =
                ("go:\"GO:00" + protein + "\"(a made-up term)|").repeat(3 + protein % 3) + "refseq:NP_" + protein;
    }
}
