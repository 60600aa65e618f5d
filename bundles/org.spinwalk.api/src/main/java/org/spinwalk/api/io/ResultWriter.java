package org.spinwalk.api.io;

import org.spinwalk.api.assign.Assignment;

/** Service: makes one file of an assignment's output folder. Called from any thread. */
public interface ResultWriter {
    /** The file's name, without a folder. */
    String fileName();

    String write(Assignment assignment);
}
