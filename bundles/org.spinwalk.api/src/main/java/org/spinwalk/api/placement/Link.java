package org.spinwalk.api.placement;

/**
 * Evidence that candidate {@code to} follows candidate {@code from}.
 *
 * @param score how much better the two match than a chance pair
 * @param grade its class, for methods that use thresholds in place of scores
 * @param peaks the number of NOESY peaks that support it
 */
public record Link(int from, int to, double score, Grade grade, int peaks) {
    /** A link that rests on no NOESY peak. */
    public Link(int from, int to, double score, Grade grade) {
        this(from, to, score, grade, 0);
    }

    /** IPASS's classes of link (section 2.5), and one for links that meet neither. */
    public enum Grade {
        WEAK,
        LOOSE,
        RELIABLE
    }
}
