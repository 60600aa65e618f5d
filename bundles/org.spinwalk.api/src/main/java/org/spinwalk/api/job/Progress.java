package org.spinwalk.api.job;

/** Hears how long work advances, and can stop it. Called from any thread. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress SILENT = (stage, fraction) -> {};

    /** Called often, so return quickly. The fraction is of this stage, from 0 to 1. */
    void advanced(String stage, double fraction);

    default boolean cancelled() {
        return false;
    }
}
