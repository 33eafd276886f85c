package org.nettailor.ingest;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.nettailor.formats.ReadOption;

/** Documents the upload's parameters from the same table of reading options that the command line uses. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class UploadParameters implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI api) {
        Operation upload = api.getPaths().getPathItem("/api/networks").getPOST();
        add(upload, "name", "The network's name; by default that of its file.");
        add(upload, "label", "A label as key:value. Repeat it for several.");
        add(upload, "filename", "The file's name, which settles formats that look alike.");
        for (ReadOption option : ReadOption.values()) {
            add(upload, option.key(), option.help());
        }
    }

    private static void add(Operation operation, String name, String description) {
        operation.addParameter(OASFactory.createParameter()
                .name(name)
                .in(Parameter.In.QUERY)
                .description(description)
                .schema(OASFactory.createSchema().addType(Schema.SchemaType.STRING)));
    }
}
