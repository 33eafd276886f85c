package org.nettailor.ingest.sources.kinds;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nettailor.ingest.sources.web.Address;
import org.nettailor.ingest.sources.web.Answer;
import org.nettailor.ingest.sources.web.FetchFailure;
import org.nettailor.ingest.sources.web.Spool;

/** The requests that the kinds share. */
final class Downloads {
    private static final int MAX_NOTE_BYTES = 16 << 20;

    private Downloads() {}

    /** Takes a source's one file, unless the server says that it is as it was. */
    static void ifChanged(Visit visit, Address address, Function<Answer, @Nullable String> release)
            throws IOException, InterruptedException {
        visit.lookAt(address.toString());
        Map<String, String> conditions = new HashMap<>();
        String[] known = visit.validator("").split("\n", -1);
        if (known[0].equals(address.toString())) {
            conditions.put("If-None-Match", known[1]);
            conditions.put("If-Modified-Since", known[2]);
            conditions.values().removeIf(String::isEmpty);
        }
        Answer answer = whole(visit, address, conditions);
        if (answer.notModified()) {
            visit.keep("");
            return;
        }
        // A file that changed within the second of its date could change again and keep that date.
        String modified = answer.header("Last-Modified");
        String validator = String.join(
                "\n",
                address.toString(),
                answer.header("ETag"),
                modified.equals(answer.header("Date")) ? "" : modified);
        visit.take(new Visit.Release("", address.filename(), address.toString(), release.apply(answer), validator));
    }

    /** Where a server does not mark the end of a body, only a second one of the same size shows that it was whole. */
    static Answer whole(Visit visit, Address address, Map<String, String> conditions)
            throws IOException, InterruptedException {
        Answer answer = visit.web().get(address, conditions, visit.spool());
        if (answer.notModified() || answer.endIsMarked()) {
            return answer;
        }
        long size = Files.size(visit.spool().file());
        answer = visit.web().get(address, Map.of(), visit.spool());
        if (!answer.endIsMarked() && size != Files.size(visit.spool().file())) {
            throw new FetchFailure("Two downloads differed in size, so one may have been cut short.");
        }
        return answer;
    }

    /** A short reply, such as a version. */
    static String note(Visit visit, Address address) throws IOException, InterruptedException {
        visit.lookAt(address.toString());
        try (Spool note = visit.spool().aside(MAX_NOTE_BYTES)) {
            visit.web().get(address, Map.of(), note);
            return new String(Files.readAllBytes(note.file()), StandardCharsets.UTF_8);
        }
    }

    /** The day on which the file was last changed, which stands for a release that has no number. */
    static @Nullable String dateOf(Answer answer) {
        try {
            return ZonedDateTime.parse(answer.header("Last-Modified"), DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toLocalDate()
                    .toString();
        } catch (DateTimeParseException absentOrMalformed) {
            return null;
        }
    }
}
