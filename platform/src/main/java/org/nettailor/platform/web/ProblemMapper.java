package org.nettailor.platform.web;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Locale;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.nettailor.core.BadInputException;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.database.Outages;

/** Turns every failure of a route into a problem document. */
class ProblemMapper {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

    @ServerExceptionMapper
    Response map(Throwable failure, UriInfo request) {
        return problemFor(failure, request.getPath()).response();
    }

    private static Problem problemFor(Throwable failure, String path) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof BadInputException) {
            return new Problem(400, "bad-input", String.valueOf(failure.getMessage()));
        }
        if (failure instanceof WebApplicationException refusal) {
            Response.StatusType status = refusal.getResponse().getStatusInfo();
            return new Problem(
                    status.getStatusCode(),
                    status.getReasonPhrase().toLowerCase(Locale.ROOT).replace(' ', '-'),
                    status.getReasonPhrase() + ": " + path + ". /q/swagger-ui describes the routes.");
        }
        if (failure instanceof OutOfMemoryError) {
            LOG.warnf("Out of memory at %s", path);
            return Problem.unavailable(
                    "The service has too little memory for this request just now. Try again, or ask for less.");
        }
        if (Outages.explains(failure)) {
            LOG.warnf("The database is unavailable: %s", failure);
            return Problem.unavailable("The database is busy or cannot be reached. Try again shortly.");
        }
        String incident = Ids.next().toString();
        LOG.errorf(failure, "Incident %s at %s", incident, path);
        return new Problem(
                500,
                "internal-error",
                "The request failed. The service's log has the cause, as incident " + incident + ".");
    }
}
