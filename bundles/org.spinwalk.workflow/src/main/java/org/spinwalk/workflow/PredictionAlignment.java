package org.spinwalk.workflow;

import java.util.Locale;
import java.util.stream.IntStream;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.StructurePrediction;
import org.spinwalk.api.io.InputException;

/** Lays a secondary-structure prediction along the sequence. */
final class PredictionAlignment {
    private PredictionAlignment() {}

    /** A prediction may be of a longer or a shorter construct; residues that it lacks get the usual shares. */
    static StructurePrediction aligned(StructurePrediction prediction, Sequence sequence, InputFile file)
            throws InputException {
        String letters = sequence.letters();
        String predicted =
                prediction.letters().isEmpty() && prediction.residues().size() == letters.length()
                        ? letters
                        : prediction.letters().toUpperCase(Locale.ROOT);
        if (predicted.isEmpty() || !predicted.contains(letters) && !letters.contains(predicted)) {
            throw file.error(
                    0,
                    "the prediction is for another sequence",
                    "Run PSIPRED on this sequence, or take the file out of the input.");
        }
        int offset = predicted.contains(letters) ? predicted.indexOf(letters) : -letters.indexOf(predicted);
        StructurePrediction.Shares usual = new StructurePrediction.Shares(0.45, 0.3, 0.25);
        return new StructurePrediction(
                letters,
                IntStream.range(offset, offset + letters.length())
                        .mapToObj(index -> index >= 0 && index < predicted.length()
                                ? prediction.residues().get(index)
                                : usual)
                        .toList());
    }
}
