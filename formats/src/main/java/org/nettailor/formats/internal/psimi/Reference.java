package org.nettailor.formats.internal.psimi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nettailor.formats.internal.intake.Term;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/** A cross-reference such as {@code psi-mi:"MI:0018"(two hybrid)}: a database in lower case, an id and a text. */
record Reference(String database, String id, String text) {
    private static final String PLAIN_UNIPROT = "uniprotkb:";
    private static final Set<String> UNIPROT = Set.of(
            "uniprotkb",
            "uniprot",
            "uniprot knowledge base",
            "uniprot/swiss-prot",
            "uniprot/trembl",
            "swiss-prot",
            "swissprot",
            "trembl");

    /** The references in a MITAB cell. */
    static List<Reference> in(String cell) {
        List<Reference> references = new ArrayList<>(2);
        boolean quoted = false;
        for (int from = 0, i = 0; i <= cell.length(); i++) {
            if (i == cell.length() || (!quoted && cell.charAt(i) == '|')) {
                String entry = Words.trim(cell.substring(from, i));
                if (!Words.isMissing(entry)) {
                    references.add(parse(entry));
                }
                from = i + 1;
            } else if (cell.charAt(i) == '"' && (i == 0 || cell.charAt(i - 1) != '\\')) {
                quoted = !quoted;
            }
        }
        return references;
    }

    /** The node that a MITAB cell names: its UniProt accession, else its first id. */
    static String nodeIn(String cell) {
        // Most cells are one plain accession, which needs no parsing.
        if (cell.startsWith(PLAIN_UNIPROT) && cell.indexOf('|') < 0 && cell.indexOf('(') < 0 && cell.indexOf('"') < 0) {
            return Words.trim(cell.substring(PLAIN_UNIPROT.length()));
        }
        List<Reference> references = in(cell);
        for (Reference reference : references) {
            if (reference.isUniProt() && !Words.isMissing(reference.id())) {
                return reference.id();
            }
        }
        return references.isEmpty() ? "" : references.get(0).nodeName();
    }

    static String taxonIn(String cell) {
        int from = cell.indexOf(':') + 1;
        from += cell.startsWith("\"", from) ? 1 : 0;
        int to = from;
        while (to < cell.length() && Character.isDigit(cell.charAt(to))) {
            to++;
        }
        return Vocabulary.taxon(cell.substring(from, to));
    }

    static List<Term> termsIn(String cell) {
        return in(cell).stream()
                .map(term -> term.id().startsWith("MI:")
                        ? new Term(term.id(), term.text())
                        : new Term("", term.text().isEmpty() ? term.id() : term.text()))
                .toList();
    }

    boolean isUniProt() {
        return UNIPROT.contains(database);
    }

    /** A UniProt accession bare, and any other id after its database. */
    String nodeName() {
        return database.isEmpty() || isUniProt() || Words.isMissing(id) ? id : database + ":" + id;
    }

    private static Reference parse(String entry) {
        int colon = outsideQuotes(entry, ':');
        int bracket = outsideQuotes(entry, '(');
        boolean prefixed = colon < bracket;
        String database = prefixed ? Words.lower(unquoted(entry.substring(0, colon))) : "";
        String id = unquoted(entry.substring(prefixed ? colon + 1 : 0, bracket));
        String text = bracket < entry.length() - 1 && entry.endsWith(")")
                ? unquoted(entry.substring(bracket + 1, entry.length() - 1))
                : "";
        if (database.equals("mi")) {
            return new Reference("psi-mi", "MI:" + id, text);
        }
        if (database.equals("chebi") && Numbers.whole(id) >= 0) {
            return new Reference(database, "CHEBI:" + id, text);
        }
        return new Reference(database.isEmpty() && id.startsWith("DIP-") ? "dip" : database, id, text);
    }

    /** Where a sign first stands outside quotes, or the text's length. */
    private static int outsideQuotes(String text, char sign) {
        boolean quoted = false;
        int i = 0;
        for (; i < text.length() && (quoted || text.charAt(i) != sign); i++) {
            quoted ^= text.charAt(i) == '"';
        }
        return i;
    }

    private static String unquoted(String text) {
        String bare = Words.trim(text);
        return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
                ? Words.trim(bare.substring(1, bare.length() - 1))
                : bare;
    }
}
