package org.nettailor.formats.internal.graph;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.internal.text.Characters;
import org.nettailor.formats.internal.text.Limit;
import org.nettailor.formats.internal.text.Words;

/** Cuts GML into keys, values and brackets. */
final class GmlTokens {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#x\\p{XDigit}{1,6}|amp|quot|lt|gt|apos);");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private final Characters in;
    private final int maxDepth;
    private int next;
    private long line = 1;
    private int depth;

    GmlTokens(Characters in, int maxDepth) throws IOException {
        this.in = in;
        this.maxDepth = maxDepth;
        next = in.read();
    }

    long line() {
        return line;
    }

    /** The next key in the current list, in lower case, or null at the list's end. */
    @Nullable
    String key() throws IOException {
        skipSpace();
        if (next < 0 && depth == 0) {
            return null;
        }
        if (next == ']' && depth > 0) {
            depth--;
            advance();
            return null;
        }
        if (!Character.isLetter(next) && next != '_') {
            throw malformed("a key");
        }
        return Words.lower(word());
    }

    /** Enters the value after a key if it is a list. */
    boolean entersList() throws IOException {
        skipSpace();
        if (next != '[') {
            return false;
        }
        if (++depth > maxDepth) {
            throw Limit.DEPTH.passedBy("Line " + line, maxDepth);
        }
        advance();
        return true;
    }

    /** The value after a key; a list is passed over, and gives "". */
    String value() throws IOException {
        if (entersList()) {
            while (key() != null) {
                value();
            }
            return "";
        }
        if (next < 0 || next == ']') {
            throw malformed("a value");
        }
        if (next != '"') {
            return word();
        }
        StringBuilder text = new StringBuilder();
        for (advance(); next != '"'; advance()) {
            if (next < 0) {
                throw malformed("a closing quote");
            }
            text.append((char) next);
        }
        advance();
        return Words.trim(
                ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1)))));
    }

    private static String character(String entity) {
        if (!entity.startsWith("#")) {
            return NAMED.getOrDefault(entity, entity);
        }
        int code = entity.startsWith("#x")
                ? Integer.parseInt(entity.substring(2), 16)
                : Integer.parseInt(entity.substring(1));
        return Character.isValidCodePoint(code) ? Character.toString(code) : "&" + entity + ";";
    }

    private String word() throws IOException {
        StringBuilder word = new StringBuilder();
        for (; next > ' ' && next != '[' && next != ']' && next != '"'; advance()) {
            word.append((char) next);
        }
        return word.toString();
    }

    private void skipSpace() throws IOException {
        for (boolean comment = false; next >= 0 && (comment || next <= ' ' || next == '#'); advance()) {
            comment = next == '#' || (comment && next != '\n' && next != '\r');
        }
        in.progressed();
    }

    private void advance() throws IOException {
        int previous = next;
        next = in.read();
        line += previous == '\n' || (previous == '\r' && next != '\n') ? 1 : 0;
    }

    private BadInputException malformed(String wanted) {
        return new BadInputException("Line " + line + ": the GML is " + (next < 0 ? "cut off" : "malformed") + " where "
                + wanted + " should be.");
    }
}
