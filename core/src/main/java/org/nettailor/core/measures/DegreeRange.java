package org.nettailor.core.measures;

/**
 * The degrees from one to another, both included. The <em>classes</em> by which profiles pool degrees are such ranges:
 * 0 to 7 alone, then half octaves (8–11, 12–15, 16–22, …).
 */
public record DegreeRange(int from, int to) {
    private static final int EXACT_CLASSES = 8;

    /** The class of a degree: itself below 8, and 1 + bitLength(k²) from there. */
    public static int classOf(int degree) {
        return degree < EXACT_CLASSES ? degree : 1 + Long.SIZE - Long.numberOfLeadingZeros((long) degree * degree);
    }

    public static DegreeRange ofClass(int degreeClass) {
        return new DegreeRange((int) lowest(degreeClass), (int) (lowest(degreeClass + 1) - 1));
    }

    private static long lowest(int degreeClass) {
        return degreeClass < EXACT_CLASSES
                ? degreeClass
                : (long) Math.ceil(Math.sqrt(Math.scalb(1.0, degreeClass - 2)));
    }

    @Override
    public String toString() {
        return from == to ? Integer.toString(from) : from + "–" + to;
    }
}
