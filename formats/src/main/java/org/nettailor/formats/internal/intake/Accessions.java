package org.nettailor.formats.internal.intake;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** UniProt accessions and the isoforms and chains derived from them. */
public final class Accessions {
    private static final Pattern VARIANT = Pattern.compile(
            "((?:[OPQ]\\d[A-Z0-9]{3}|[A-NR-Z]\\d(?:[A-Z][A-Z0-9]{2}\\d)?[A-Z][A-Z0-9]{2})\\d)-(?:\\d+|PRO_\\d+)");

    private Accessions() {}

    /** P12345 for P12345-2 or P12345-PRO_01; any other name, such as NKX2-1, as it is. */
    static String canonical(String name) {
        if (name.indexOf('-') < 0) {
            return name;
        }
        Matcher matcher = VARIANT.matcher(name);
        return matcher.matches() ? matcher.group(1) : name;
    }
}
