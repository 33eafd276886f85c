package org.nettailor.formats.internal.text;

import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as tables spell them, with a decimal point or a decimal comma. */
public final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?+(?:\\d++(?:[.,]\\d*+)?+|[.,]\\d++)(?:[eE][-+]?+\\d++)?+");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Set<String> ABSENT = Set.of("", "-", ".", "na", "n/a", "#n/a", "nan", "null", "none");

    private Numbers() {}

    public static boolean is(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether a cell says that it has no value. */
    public static boolean isAbsent(String text) {
        return text.length() <= 4 && ABSENT.contains(Words.lower(text));
    }

    /** The value, or NaN for text that is not a number, or that could be two: 1,234. */
    public static double parse(String text) {
        String signed = text.replace('\u2212', '-');
        if (!is(signed)
                || (signed.contains(",") && MAYBE_THOUSANDS.matcher(signed).matches())) {
            return Double.NaN;
        }
        return Double.parseDouble(signed.replace(',', '.'));
    }

    /** Why {@link #parse} gave no finite value. */
    public static String fault(String text) {
        return Words.quoted(text)
                + (MAYBE_THOUSANDS.matcher(text).matches()
                        ? " could have a decimal or a thousands comma; write it with a point or without the comma"
                        : " is not a number");
    }

    /** The value of up to 18 digits, or −1 for any other text. */
    public static long whole(String text) {
        if (text.isEmpty() || text.length() > 18) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }
}
