package org.nettailor.formats.internal.table;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.text.Numbers;

/** Signs, in the start of a table, that the rules have not picked what its author meant. They only warn. */
final class Misgivings {
    private Misgivings() {}

    /** For two columns that no header and no option named. */
    static void aboutGuessedColumns(Preview body, int a, Intake intake) {
        if (body.rows().size() < 3) {
            return;
        }
        Set<String> nodes = body.names(a);
        nodes.addAll(body.names(a + 1));
        Set<String> third = body.names(a + 2);
        int thirds = third.size();
        third.retainAll(nodes);
        Set<Integer> widths = new HashSet<>();
        for (Cells row : body.rows()) {
            widths.add(row.width());
        }
        if (third.size() > 1 && 2 * third.size() >= thirds && (widths.size() > 2 || !body.isNumeric(a + 2))) {
            intake.warn(
                    "Column " + (a + 3) + " also names nodes, but only columns " + (a + 1) + " and " + (a + 2)
                            + " were read. If each row lists a node's partners, write one pair to a row; otherwise see `columns`.");
        } else if (body.isNumeric(a) != body.isNumeric(a + 1) && body.shared(a, a + 1) == 0) {
            intake.warn(
                    "Of columns " + (a + 1) + " and " + (a + 2)
                            + ", one holds only numbers and the other holds names. If the numbers are not nodes, give `columns`.");
        }
    }

    static void aboutHeader(Cells names, HeaderPair pair, Intake intake) {
        if (Collections.frequency(names.cells(), names.cell(pair.a())) > 1
                && Collections.frequency(names.cells(), names.cell(pair.b())) > 1) {
            intake.warn(
                    "The headers come twice, as of tables side by side. Only the first pair was read; `columns` picks another.");
        }
    }

    /** Whether a row that was taken for a header has names like those below, as {@code node1} is like {@code node7}. */
    static boolean isLikeItsNodes(Cells header, int column, Preview body) {
        String name = header.cell(column);
        return name.length() > 2
                && !body.rows().isEmpty()
                && body.mostly(row -> row.cell(column).startsWith(name.substring(0, name.length() - 1)));
    }

    /** Whether a row that was taken for an edge is in plain words, as {@code kinase substrate}, and no other is. */
    static boolean isUnlikeItsNodes(Cells first, int a, int b, Preview body) {
        return isWords(first.cell(a))
                && isWords(first.cell(b))
                && body.rows().stream().noneMatch(row -> isWords(row.cell(a)) || isWords(row.cell(b)));
    }

    /** Whether a cell is a score that is not quite a number, such as {@code <0.001}, {@code Inf} or {@code 95%}. */
    static boolean isScoreLike(String cell) {
        return Numbers.is(cell.replaceAll("^[<>=~\u2264\u2265\u2212 ]++|[%*]++$", ""))
                || cell.matches("(?i)[-+]?inf(?:inity)?|#[A-Z/0]++[!?]");
    }

    private static boolean isWords(String cell) {
        return !cell.isEmpty()
                && cell.length() < 40
                && cell.matches("\\p{Lu}\\p{Ll}{3,}+[\\p{Ll} _]*+|\\p{Ll}[\\p{Ll} _]*+");
    }
}
