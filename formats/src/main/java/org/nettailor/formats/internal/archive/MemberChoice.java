package org.nettailor.formats.internal.archive;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.text.FileNames;
import org.nettailor.formats.internal.text.Source;
import org.nettailor.formats.internal.text.Words;

/** Picks the files of an archive that hold the network. */
public final class MemberChoice {
    private static final Pattern NOTES =
            Pattern.compile("(?i)(?:.*[^a-z])?(?:read[ _-]?me|legends?|licen[cs]e)(?:[^a-z].*)?"
                    + "|(?:release[ _-]?|table[ _-]?)?(?:notes?|info|about|description|contents|copying|citation|changelog|changes|manifest|md5sums?|checksums?)"
                    + "(?:\\..*)?|(?:meta|ent)\\..*");
    private static final Set<String> DOCUMENTS = Set.of(
            "md", "rst", "pdf", "doc", "docx", "rtf", "html", "htm", "png", "jpg", "svg", "md5", "sha256", "xsd");

    private MemberChoice() {}

    /** The matches of a glob, or with "" for it the only data file. */
    public static List<Source> of(List<Source> members, String glob, Intake intake) {
        intake.honours(ReadOption.MEMBER);
        List<Source> visible =
                members.stream().filter(member -> !isClutter(member.name())).toList();
        List<Source> matched = visible.stream()
                .filter(member -> glob.isEmpty() || matches(member.name(), glob))
                .toList();
        List<Source> data =
                matched.stream().filter(member -> !isNote(member.name())).toList();
        if (visible.isEmpty()) {
            throw new BadInputException("The archive holds no file.");
        }
        if (matched.isEmpty()) {
            throw new BadInputException("`member` " + Words.quoted(glob) + " matches none of " + names(visible) + ".");
        }
        if (glob.isEmpty() && data.size() != 1) {
            throw new BadInputException((data.isEmpty()
                            ? "The archive seems to hold only notes: " + names(matched)
                            : "The archive holds several data files: " + names(data))
                    + ". Pick with `member`, a name or a glob whose matches form one network.");
        }
        return data.isEmpty() ? matched : data;
    }

    /** Whether a file or a sheet is named as notes and legends are. */
    public static boolean namesNotes(String name) {
        return name.length() < 256 && NOTES.matcher(name.strip()).matches();
    }

    private static boolean matches(String name, String glob) {
        return FilenameUtils.wildcardMatch(name, glob) || FilenameUtils.wildcardMatch(FileNames.base(name), glob);
    }

    private static boolean isClutter(String name) {
        String base = FileNames.base(name);
        return name.contains("__MACOSX")
                || base.startsWith(".")
                || base.startsWith("~$")
                || base.equalsIgnoreCase("Thumbs.db");
    }

    private static boolean isNote(String name) {
        return namesNotes(FileNames.base(name)) || DOCUMENTS.contains(FileNames.suffix(name));
    }

    private static String names(List<Source> members) {
        return Words.some(members.stream().map(Source::name).toList());
    }
}
