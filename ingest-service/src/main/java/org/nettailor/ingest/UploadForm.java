package org.nettailor.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.nettailor.core.BadInputException;

/** A multipart upload: one file under any field name. Its text fields count as query parameters. */
record UploadForm(Upload upload, Path file) {
    static UploadForm of(Map<String, List<String>> query, MultipartFormDataInput form) {
        Map<String, List<String>> parameters = new HashMap<>();
        query.forEach((key, values) -> parameters.put(key, new ArrayList<>(values)));
        List<FormValue> files = new ArrayList<>();
        form.getValues()
                .forEach((field, values) -> values.forEach(value -> {
                    if (value.isFileItem() && !value.getFileItem().isInMemory()) {
                        files.add(value);
                    } else if (!value.isFileItem()) {
                        parameters
                                .computeIfAbsent(field, key -> new ArrayList<>())
                                .add(value.getValue());
                    }
                }));
        if (files.size() != 1) {
            throw new BadInputException(
                    "The form has " + files.size() + " files. Send one, as in curl -F file=@network.tsv.");
        }
        FormValue file = files.get(0);
        return new UploadForm(
                Upload.of(parameters, Objects.requireNonNullElse(file.getFileName(), "")),
                file.getFileItem().getFile());
    }
}
