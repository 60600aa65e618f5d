package org.spinwalk.api.placement;

/**
 * Evidence that candidate {@code to} follows candidate {@code from}.
 *
 * @param score how much better the two match than a chance pair
 * @param grade its class, for methods that use thresholds in place of scores
 */
public record Link(int from, int to, double score, Grade grade) {
    /** IPASS's classes of link (section 2.5), and one for links that meet neither. */
    public enum Grade {
        WEAK,
        LOOSE,
        RELIABLE
    }
}
