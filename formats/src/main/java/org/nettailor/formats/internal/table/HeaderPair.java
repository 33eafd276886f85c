package org.nettailor.formats.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/** Two columns whose headers say that they name the ends of an edge. */
public record HeaderPair(int a, int b) {
    private static final int MOST_COLUMNS = 200;
    private static final List<List<String>> OPPOSITES =
            List.of(List.of("source", "target"), List.of("from", "to"), List.of("bait", "prey"));
    private static final List<List<String>> SIDES = List.of(List.of("a", "b"), List.of("1", "2"));
    private static final Set<String> NOT_NAMES =
            Set.of("taxid", "taxon", "tax", "organism", "species", "type", "role", "score", "degree", "length");
    private static final Set<String> HINTS = Set.of("src", "dst", "col", "column", "regulator", "table");
    private static final String NOUN =
            "(?:proteins?|prot|genes?|nodes?|ids?|uid|names?|symbols?|interactors?|orf|uniprot(?:kb)?"
                    + "|entrez|ensembl|accession|acc|partner|participant|vertex|locus|identifier)";
    private static final Pattern NOUNS = Pattern.compile(NOUN + "+");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\d+");
    private static final Pattern GLUED =
            Pattern.compile("(" + NOUN + "+)([ab])|(source|target|bait|prey|from|to)(" + NOUN + "+)");

    /** The first pair in a row, or null. */
    public static @Nullable HeaderPair in(Cells row) {
        List<List<String>> headers =
                row.cells().stream().limit(MOST_COLUMNS).map(HeaderPair::words).toList();
        for (int a = 0; a < headers.size(); a++) {
            for (int b = a + 1; b < headers.size(); b++) {
                if (pair(headers.get(a), headers.get(b))) {
                    return new HeaderPair(a, b);
                }
            }
        }
        return opposites(headers);
    }

    /** A pair whose headers differ in more than their sides, such as Bait and PreyGene. */
    private static @Nullable HeaderPair opposites(List<List<String>> headers) {
        List<List<String>> sides = headers.stream()
                .map(words -> words.stream().filter(word -> !isNoun(word)).toList())
                .toList();
        for (List<String> ends : OPPOSITES) {
            int one = sides.indexOf(List.of(ends.get(0)));
            int other = sides.indexOf(List.of(ends.get(1)));
            if (one >= 0 && other >= 0) {
                return new HeaderPair(Math.min(one, other), Math.max(one, other));
            }
        }
        return null;
    }

    /** Whether a cell has a word such as "protein" or "bait". */
    static boolean soundsLikeHeader(String cell) {
        return words(cell).stream()
                .anyMatch(word -> isNoun(word)
                        || HINTS.contains(word)
                        || OPPOSITES.stream().anyMatch(ends -> ends.contains(word)));
    }

    /** Whether two headers are the same but for one word, which marks their sides. */
    private static boolean pair(List<String> first, List<String> second) {
        if (first.size() != second.size()) {
            return false;
        }
        List<String> shared = new ArrayList<>();
        Set<String> differing = new HashSet<>();
        for (int i = 0; i < first.size(); i++) {
            if (first.get(i).equals(second.get(i))) {
                shared.add(first.get(i));
            } else {
                differing.addAll(List.of(first.get(i), second.get(i)));
            }
        }
        if (shared.size() != first.size() - 1) {
            return false;
        }
        // C1orf1 and C1orf2 are genes: a header has no number but the one that marks its side.
        boolean named = shared.stream().anyMatch(HeaderPair::isNoun)
                && shared.stream().noneMatch(word -> Numbers.is(word) || NOT_NAMES.contains(word));
        return (OPPOSITES.stream().anyMatch(differing::containsAll) && (named || shared.isEmpty()))
                || (SIDES.stream().anyMatch(differing::containsAll) && named);
    }

    private static boolean isNoun(String word) {
        return NOUNS.matcher(word).matches();
    }

    private static List<String> words(String cell) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(cell.length() > 80 ? "" : cell);
        while (word.find()) {
            String lower = Words.lower(word.group());
            Matcher glued = GLUED.matcher(lower);
            if (glued.matches()) {
                int first = glued.group(1) == null ? 3 : 1;
                words.addAll(List.of(glued.group(first), glued.group(first + 1)));
            } else {
                words.add(lower);
            }
        }
        return words;
    }
}
