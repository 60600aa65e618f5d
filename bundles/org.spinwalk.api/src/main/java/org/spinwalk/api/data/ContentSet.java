package org.spinwalk.api.data;

import java.util.List;

/** Several things that one file holds, as a NEF or NMR-STAR file does. */
public record ContentSet(List<Part> parts) implements Content {
    public ContentSet {
        parts = List.copyOf(parts);
    }

    /**
     * One of them.
     *
     * @param name what the file calls it
     * @param experiment what the file says of a peak list's experiment; may be empty
     */
    public record Part(String name, String experiment, Content content) {}
}
