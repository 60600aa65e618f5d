package org.spinwalk.api.simulate;

import java.util.List;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Sequence;

/** Service: makes peak lists with a known answer. The same arguments give the same result. */
public interface Simulator {
    /** A random chain with about the composition of natural proteins. */
    Sequence randomSequence(int length, long seed);

    /** Draws a structure and shifts for the sequence, then the peaks that each experiment would show. */
    Simulation simulate(
            Sequence sequence,
            List<Experiment> experiments,
            Imperfections imperfections,
            boolean deuterated,
            long seed);
}
