package org.nettailor.sampler;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.nettailor.platform.web.JsonBodies;
import org.nettailor.platform.web.Page;
import org.nettailor.platform.web.Paging;
import org.nettailor.platform.web.Parameters;
import org.nettailor.platform.web.Problem;
import org.nettailor.platform.web.Waiting;

/** Starts, follows and ends jobs over HTTP. */
@Path("/api/jobs")
@Tag(name = "jobs")
@Blocking
public class JobResource {
    private final Submissions submissions;
    private final JobRepository jobs;
    private final Lifecycle lifecycle;
    private final JobStreams streams;

    JobResource(Submissions submissions, JobRepository jobs, Lifecycle lifecycle, JobStreams streams) {
        this.submissions = submissions;
        this.jobs = jobs;
        this.lifecycle = lifecycle;
        this.streams = streams;
    }

    @POST
    @Operation(summary = "Start a null-model job")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = JobRequest.class)))
    public Uni<RestResponse<Job>> submit(
            @HeaderParam("Idempotency-Key") @Nullable String key, @BeanParam Waiting waiting, InputStream body)
            throws IOException {
        waiting.seconds(); // a bad value must be refused before the job is stored
        String id =
                submissions.submit(JsonBodies.read(body, JobRequest.class), key).toString();
        return get(id, waiting)
                .map(job -> RestResponse.ResponseBuilder.accepted(job)
                        .header("Location", "/api/jobs/" + id)
                        .build());
    }

    @GET
    @Operation(summary = "List jobs")
    public Page<Job> list(@BeanParam JobFilter filter, @BeanParam Paging paging) {
        return paging.page(jobs.list(filter, paging), Job::id);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "One job, with its result once it has finished")
    public Uni<Job> get(@PathParam("id") String id, @BeanParam Waiting waiting) {
        return waiting.until(() -> jobs.require(id), Job::ended);
    }

    @GET
    @Path("/{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "Follow a job: a checkpoint event for each slice, then a finished event")
    public Multi<OutboundSseEvent> events(
            @PathParam("id") String id, @HeaderParam("Last-Event-ID") @Nullable String last, @Context Sse sse) {
        return streams.follow(
                jobs.require(id).id(), Parameters.integer("Last-Event-ID", last, 0, 0, Integer.MAX_VALUE), sse);
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(summary = "Cancel a job; its samples so far stay")
    public Job cancel(@PathParam("id") String id) {
        lifecycle.cancel(jobs.require(id).id());
        Job job = jobs.require(id);
        if (!job.state().equals("cancelled")) {
            throw Problem.conflict("The job has already " + job.state() + ", so it cannot be cancelled.");
        }
        return job;
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Delete a job, stopping it if it runs")
    public void delete(@PathParam("id") String id) {
        lifecycle.delete(jobs.require(id).id());
    }
}
