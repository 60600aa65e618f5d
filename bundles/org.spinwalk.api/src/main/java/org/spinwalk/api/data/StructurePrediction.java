package org.spinwalk.api.data;

import java.util.List;

/**
 * Predicted secondary structure.
 *
 * @param letters the one-letter codes of the residues that it covers; empty when the file names none
 * @param residues the prediction for each
 */
public record StructurePrediction(String letters, List<Shares> residues) implements Content {
    public StructurePrediction {
        residues = List.copyOf(residues);
    }

    /** The probability of each class at one residue. */
    public record Shares(double coil, double helix, double strand) {
        public double of(SecondaryStructure structure) {
            return switch (structure) {
                case COIL -> coil;
                case HELIX -> helix;
                case STRAND -> strand;
            };
        }
    }
}
