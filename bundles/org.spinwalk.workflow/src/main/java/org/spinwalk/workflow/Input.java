package org.spinwalk.workflow;

import java.nio.file.Path;
import java.util.List;
import org.spinwalk.api.assign.Finding;
import org.spinwalk.api.data.Dataset;
import org.spinwalk.api.data.Sequence;

/**
 * A dataset, and where it came from.
 *
 * @param files those that were used, which no output may replace
 * @param findings what each file was taken to be, or why it was left out
 */
public record Input(Dataset dataset, List<Path> files, List<Finding> findings) {
    public Input {
        files = List.copyOf(files);
        findings = List.copyOf(findings);
    }

    /** The same, with the first residue given this number. */
    public Input numberedFrom(int firstNumber) {
        return new Input(
                new Dataset(
                        new Sequence(dataset.sequence().residues(), firstNumber),
                        dataset.measurements(),
                        dataset.table(),
                        dataset.prediction(),
                        dataset.topologies()),
                files,
                findings);
    }
}
