package org.spinwalk.api.data;

import java.util.List;

/**
 * An NMR experiment, as the peaks that it gives for each residue.
 *
 * @param name as spectroscopists write it, such as {@code CBCA(CO)NH}
 * @param aliases what a file of it is called, in lower case and without punctuation; the usual one first
 * @param peaks at least one, all with the same nuclei in the same order
 */
public record Experiment(String name, List<String> aliases, Transfer transfer, List<ExpectedPeak> peaks) {
    /** What joins the atoms of a peak. */
    public enum Transfer {
        /** A pathway from an amide, which the expected peaks spell out. */
        AMIDE,
        /** One coupling between protons. */
        COUPLING,
        /** One or two couplings. */
        RELAYED,
        /** Any chain of couplings. */
        TOTAL,
        /** Closeness in space. */
        SPACE,
        /** A sum of two shifts on the first axis, measured from the transmitter. */
        DOUBLE_QUANTUM,
        /** The same with three. */
        TRIPLE_QUANTUM
    }

    /** An amide-detected experiment. */
    public Experiment(String name, List<String> aliases, List<ExpectedPeak> peaks) {
        this(name, aliases, Transfer.AMIDE, peaks);
    }

    public Experiment {
        aliases = List.copyOf(aliases);
        peaks = List.copyOf(peaks);
        if (aliases.isEmpty()
                || peaks.stream().map(ExpectedPeak::nuclei).distinct().count() != 1) {
            throw new IllegalArgumentException(name + " needs an alias, and peaks that all have the same nuclei");
        }
    }

    /** The nucleus of each axis. */
    public List<Nucleus> nuclei() {
        return peaks.get(0).nuclei();
    }
}
