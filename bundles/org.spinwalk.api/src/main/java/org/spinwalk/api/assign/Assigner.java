package org.spinwalk.api.assign;

import org.spinwalk.api.data.Dataset;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.job.Job;
import org.spinwalk.api.placement.Placer;

/** Service: turns one kind of data into a placement problem, and the placer's answer into shifts. */
public interface Assigner {
    /** Whether the dataset holds data of this assigner's kind, be it enough or not. */
    boolean accepts(Dataset dataset);

    /**
     * Takes seconds.
     *
     * @throws InputException when the data cannot link residues, saying which experiment would help
     */
    Assignment assign(Dataset dataset, Settings settings, Placer placer, Job job) throws InputException;
}
