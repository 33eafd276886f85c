package org.nettailor.formats.internal.intake;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/** Finds the score among a record's named values, and sees to it that one threshold is not applied to two scales. */
public final class NamedScores {
    private final Intake intake;
    private final String asked;
    private final String preferred;
    private final Predicate<String> isScore;
    private String chosen = "";

    /** Without {@code scoreColumn}, the score is the preferred name's, or else the only one that passes the test. */
    public NamedScores(Intake intake, String preferred, Predicate<String> isScore) {
        this.intake = intake;
        this.asked = intake.options().get(ReadOption.SCORE_COLUMN);
        this.preferred = preferred;
        this.isScore = isScore;
    }

    /** Whether the value of this name could be the score. */
    public boolean considers(String name) {
        return asked.isEmpty() ? isScore.test(name) : asked.equalsIgnoreCase(name);
    }

    /** The record's score, or NaN. Of several values under one name, the highest counts. */
    public double of(List<Map.Entry<String, String>> values) {
        boolean settled = asked.isEmpty()
                && (chosen.equals(preferred)
                        || values.stream().anyMatch(value -> value.getKey().equals(preferred)));
        double best = Double.NaN;
        for (Map.Entry<String, String> value : values) {
            double score = Numbers.parse(value.getValue());
            if (!Double.isNaN(score) && (settled ? value.getKey().equals(preferred) : considers(value.getKey()))) {
                choose(value.getKey());
                best = Double.isNaN(best) ? score : Math.max(best, score);
            }
        }
        return best;
    }

    private void choose(String name) {
        if (chosen.isEmpty() && asked.isEmpty()) {
            intake.warn("`minScore` was applied to " + Words.quoted(name) + ". `scoreColumn` picks another score.");
        } else if (!chosen.isEmpty() && !chosen.equalsIgnoreCase(name)) {
            throw new BadInputException("The file has several kinds of score, such as " + Words.quoted(chosen) + " and "
                    + Words.quoted(name) + ". Name one with `scoreColumn`.");
        }
        chosen = name;
    }
}
