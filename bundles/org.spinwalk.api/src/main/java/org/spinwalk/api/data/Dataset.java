package org.spinwalk.api.data;

import java.util.List;
import java.util.Optional;

/**
 * All that is known of one protein.
 *
 * @param prediction if present, with one entry for each residue of the sequence
 * @param topologies its non-standard residues and caps
 */
public record Dataset(
        Sequence sequence,
        List<Measurement> measurements,
        Optional<SpinSystemTable> table,
        Optional<StructurePrediction> prediction,
        TopologyList topologies) {
    /** A dataset of standard residues. */
    public Dataset(
            Sequence sequence,
            List<Measurement> measurements,
            Optional<SpinSystemTable> table,
            Optional<StructurePrediction> prediction) {
        this(sequence, measurements, table, prediction, new TopologyList(List.of()));
    }

    public Dataset {
        measurements = List.copyOf(measurements);
        if (prediction.isPresent() && prediction.get().residues().size() != sequence.length()) {
            throw new IllegalArgumentException("the prediction must have one entry for each residue");
        }
    }
}
