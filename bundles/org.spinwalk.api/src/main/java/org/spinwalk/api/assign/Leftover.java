package org.spinwalk.api.assign;

import java.util.List;
import org.spinwalk.api.data.SpinSystem;

/**
 * A spin system that was given to no residue.
 *
 * @param reason what it probably is, or why it was not placed
 */
public record Leftover(SpinSystem system, String reason, List<PeakUse> peaks) {
    public Leftover {
        peaks = List.copyOf(peaks);
    }
}
