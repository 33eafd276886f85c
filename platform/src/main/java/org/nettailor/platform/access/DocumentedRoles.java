package org.nettailor.platform.access;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Writes each route's role into the OpenAPI document, which also gives Swagger UI its field for a token. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class DocumentedRoles implements OASFilter {
    private static final String SCHEME = "bearer";

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents()
                .addSecurityScheme(
                        SCHEME,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme(SCHEME)
                                .description("An API token or an OIDC access token. Open mode needs none."));
        document.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations()
                        .forEach((method, operation) -> Permissions.needed(method.name(), path)
                                .ifPresent(role -> operation.addSecurityRequirement(
                                        OASFactory.createSecurityRequirement().addScheme(SCHEME, role.word())))));
    }
}
