package org.nettailor.core.sampling;

import java.nio.ByteBuffer;
import org.nettailor.core.BadInputException;
import org.nettailor.core.internal.Envelope;

/** All the state of a chain between two attempts, its generators included. A finished chain's holds no graph. */
public final class Checkpoint {
    private static final Envelope ENVELOPE = new Envelope("checkpoint", "NTCP", 1);
    private static final int GENERATOR_BYTES = 4 * Long.BYTES;

    private final int samplerVersion;
    private final int chain;
    private final long made;
    private final byte[] generators;
    private final Tally tally;
    private final int[] ends;

    private Checkpoint(int samplerVersion, int chain, long made, byte[] generators, Tally tally, int[] ends) {
        this.samplerVersion = samplerVersion;
        this.chain = chain;
        this.made = made;
        this.generators = generators;
        this.tally = tally;
        this.ends = ends;
    }

    /**
     * Takes over {@code ends}, which is empty before a graph's first attempt and after its last.
     *
     * @param made the attempts made on the current graph
     */
    static Checkpoint of(int chain, long made, Xoroshiro proposals, Xoroshiro coins, Tally tally, int[] ends) {
        ByteBuffer generators = ByteBuffer.allocate(GENERATOR_BYTES);
        proposals.write(generators);
        coins.write(generators);
        return new Checkpoint(Sampler.VERSION, chain, made, generators.array(), tally, ends);
    }

    /** The chain's index, from 0. */
    public int chain() {
        return chain;
    }

    public int samples() {
        return tally.samples();
    }

    public long attempts() {
        return tally.attempts();
    }

    public long accepted() {
        return tally.accepted();
    }

    Tally tally() {
        return tally;
    }

    Chain resume(Sampler sampler) {
        if (samplerVersion != Sampler.VERSION) {
            throw new BadInputException("The job was started by sampler version " + samplerVersion + " and this is"
                    + " version " + Sampler.VERSION + ", which would draw other samples. Start the job again.");
        }
        ByteBuffer in = ByteBuffer.wrap(generators);
        return new Chain(sampler, chain, Xoroshiro.read(in), Xoroshiro.read(in), tally, made, ends.clone());
    }

    public byte[] encode() {
        byte[] tallied = tally.encode();
        ByteBuffer out =
                ENVELOPE.begin(Integer.BYTES * (3L + ends.length) + Long.BYTES + GENERATOR_BYTES + tallied.length);
        out.putInt(samplerVersion).putInt(chain).putLong(made).put(generators).put(tallied);
        out.putInt(ends.length).asIntBuffer().put(ends);
        return ENVELOPE.seal(out.position(out.position() + Integer.BYTES * ends.length));
    }

    /** Throws {@link IllegalArgumentException} if the bytes are damaged or from a newer version. */
    public static Checkpoint decode(byte[] bytes) {
        ByteBuffer in = ENVELOPE.open(bytes);
        int samplerVersion = in.getInt();
        int chain = in.getInt();
        long made = in.getLong();
        byte[] generators = new byte[GENERATOR_BYTES];
        in.get(generators);
        Tally tally = Tally.read(in);
        int[] ends = new int[in.getInt()];
        in.asIntBuffer().get(ends);
        return new Checkpoint(samplerVersion, chain, made, generators, tally, ends);
    }
}
