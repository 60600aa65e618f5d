package org.spinwalk.api.data;

/** An edge without direction between two numbered things; the lower number comes first. */
public record Edge(int one, int other) {
    public Edge {
        int lower = Math.min(one, other);
        other = Math.max(one, other);
        one = lower;
    }
}
