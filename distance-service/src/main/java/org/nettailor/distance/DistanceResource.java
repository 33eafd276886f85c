package org.nettailor.distance;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.distance.Embedding;
import org.nettailor.core.distance.Estimator;
import org.nettailor.core.distance.Tree;
import org.nettailor.formats.results.ResultTables;
import org.nettailor.platform.networks.NetworkFilter;
import org.nettailor.platform.web.Downloads;
import org.nettailor.platform.web.Page;
import org.nettailor.platform.web.Parameters;
import org.nettailor.platform.web.Waiting;

/** The matrix, its pairs, its tree and its map over HTTP. */
@Path("/api/distances")
@Tag(name = "distances")
@Blocking
public class DistanceResource {
    private static final int DEFAULT_NEIGHBOURS = 10;
    private static final int MAX_NEIGHBOURS = 1000;

    /** A dendrogram whose leaves are places in {@code networks}. */
    public record TreeReply(
            List<Member> networks,
            List<Tree.Merge> merges,
            List<Integer> order,
            String newick,
            List<Member> pending,
            List<Member> failed) {}

    /** A point for each of {@code networks}. */
    public record MapReply(
            List<Member> networks,
            List<Embedding.Point> points,
            List<Double> eigenvalues,
            List<Member> pending,
            List<Member> failed) {}

    private final Distances distances;

    DistanceResource(Distances distances) {
        this.distances = distances;
    }

    @GET
    @Operation(summary = "The distance matrix over each name's newest version")
    @APIResponseSchema(Matrix.class)
    public Uni<Response> matrix(
            @BeanParam NetworkFilter filter,
            @BeanParam Waiting waiting,
            @QueryParam("format") @Parameter(description = "json or csv.") @Nullable String format) {
        boolean csv = Parameters.choice("format", format, "json", "json", "csv").equals("csv");
        return settled(filter, waiting, csv).map(matrix -> csv ? csv(matrix) : json(matrix));
    }

    @GET
    @Path("/tree")
    @Operation(summary = "The average-linkage tree")
    @APIResponseSchema(TreeReply.class)
    public Uni<Response> tree(
            @BeanParam NetworkFilter filter,
            @BeanParam Waiting waiting,
            @QueryParam("format") @Parameter(description = "json or newick.") @Nullable String format) {
        boolean asNewick =
                Parameters.choice("format", format, "json", "json", "newick").equals("newick");
        return settled(filter, waiting, asNewick).map(matrix -> {
            Tree tree = Tree.averageLinkage(matrix.values());
            String newick = tree.newick(matrix.names());
            return asNewick
                    ? Downloads.of(newick + "\n", "text/plain; charset=utf-8", "tree.nwk")
                    : json(new TreeReply(
                            matrix.networks(), tree.merges(), tree.order(), newick, matrix.pending(), matrix.failed()));
        });
    }

    @GET
    @Path("/map")
    @Operation(summary = "Coordinates on a plane, by classical MDS of the square roots of the distances")
    public Uni<MapReply> map(@BeanParam NetworkFilter filter, @BeanParam Waiting waiting) {
        return settled(filter, waiting, false).map(matrix -> {
            Embedding map = Embedding.classical(matrix.values());
            return new MapReply(matrix.networks(), map.points(), map.eigenvalues(), matrix.pending(), matrix.failed());
        });
    }

    @GET
    @Path("/nearest/{id}")
    @Operation(summary = "The networks nearest to one")
    public Uni<Page<Distances.Neighbour>> nearest(
            @PathParam("id") String id,
            @BeanParam NetworkFilter filter,
            @BeanParam Waiting waiting,
            @QueryParam("limit") @Parameter(description = "How many; 10 by default.") @Nullable String limit) {
        int count = Parameters.integer("limit", limit, DEFAULT_NEIGHBOURS, 1, MAX_NEIGHBOURS);
        return waiting.until(() -> new Page<>(distances.nearest(id, filter, count), null));
    }

    @GET
    @Path("/{a}/{b}")
    @Operation(summary = "One pair, with its terms")
    public Uni<Distances.Pair> pair(
            @PathParam("a") String a,
            @PathParam("b") String b,
            @BeanParam Waiting waiting,
            @QueryParam("estimator") @Parameter(description = "regularised or raw.") @Nullable String estimator) {
        Estimator chosen = Estimator.named(Objects.requireNonNullElse(estimator, "regularised"));
        return waiting.until(() -> distances.pair(a, b, chosen));
    }

    /** Waiting polls only the list of rows; the cells are read once, at the end. */
    private Uni<Matrix> settled(NetworkFilter filter, Waiting waiting, boolean whole) {
        return waiting.until(() -> distances.settled(filter), done -> done)
                .map(done -> distances.matrix(filter, whole));
    }

    private static Response json(Object body) {
        return Response.ok(body, MediaType.APPLICATION_JSON).build();
    }

    private static Response csv(Matrix matrix) {
        StreamingOutput body = out -> ResultTables.matrix(matrix.names(), matrix.values(), out);
        return Downloads.of(body, Downloads.CSV, "distances.csv");
    }
}
