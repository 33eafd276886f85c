package org.nettailor.formats.internal.intake;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.nettailor.core.graph.Graph;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/** Finds names that are probably not what their author meant. */
final class NameChecks {
    private static final String MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sept?|o[ck]t|nov|de[cz])";
    private static final Pattern DATE = Pattern.compile("(?i)\\d{1,2}(?:[-/ ]|\\. ?)" + MONTH + "(?:[-/ ]\\d{2,4})?|"
            + MONTH + "-\\d{2}|\\d{4}-\\d\\d-\\d\\d(?:[ T]00:00:00)?|\\d{1,2}([/.])\\d{1,2}\\1\\d{2}(?:\\d\\d)?");
    private static final Pattern MANGLED =
            Pattern.compile("#(?:N/A|[A-Z/0]+[!?])|\\d[.,]\\d+E\\+\\d+|\\d{1,3}(?:[\\h,]\\d{3}){1,4}");

    private NameChecks() {}

    static List<String> warnings(Graph graph) {
        Map<String, String> byLowerCase = new HashMap<>();
        List<String> twins = new ArrayList<>();
        List<String> dates = new ArrayList<>();
        List<String> mangled = new ArrayList<>();
        List<String> decimals = new ArrayList<>();
        for (int node = 0; node < graph.nodes(); node++) {
            String name = graph.name(node);
            boolean plain = isPlain(name);
            String twin = byLowerCase.putIfAbsent(
                    Words.lower(plain ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)), name);
            if (twin != null) {
                twins.add(twin + " and " + name);
            }
            if (plain) {
                continue;
            }
            if (DATE.matcher(name).matches()) {
                dates.add(name);
            } else if (MANGLED.matcher(name).matches()) {
                mangled.add(name);
            } else if (Numbers.is(name)) {
                decimals.add(name);
            }
        }
        List<String> warnings = new ArrayList<>();
        report(warnings, "Names that differ only in case or Unicode form were kept apart: ", twins);
        report(warnings, "Some names look like dates, as when a spreadsheet converts SEPT3: ", dates);
        report(warnings, "Some names look like a spreadsheet's errors or reformatted numbers: ", mangled);
        report(warnings, "Some names look like scores, so check `columns`: ", decimals);
        return warnings;
    }

    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > 'z') {
                return false;
            }
        }
        return true;
    }

    private static void report(List<String> warnings, String finding, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(finding + Words.some(names) + ".");
        }
    }
}
