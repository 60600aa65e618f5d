package org.spinwalk.api.statistics;

import java.util.List;
import java.util.Optional;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.SecondaryStructure;

/** Service: distributions of backbone shifts, referenced to DSS. Every call is cheap. */
public interface ShiftStatistics {
    /** The carbons of a residue: one population, or two for cysteine. */
    List<Population> carbons(ResidueType type, SecondaryStructure structure, boolean beforeProline, boolean deuterated);

    /** H and N, in that order, of a residue that is not proline and follows one of the given type. */
    Gaussian amide(ResidueType type, SecondaryStructure structure, ResidueType previous);

    /** H and N, in that order, of a side chain's NH2 or indole NH; empty for types with neither. */
    Optional<Gaussian> sideChainAmide(ResidueType type);

    /** The share of this type's residues that have this structure. */
    double share(ResidueType type, SecondaryStructure structure);

    /** How much more often the second structure follows the first than it would by chance. */
    double persistence(SecondaryStructure first, SecondaryStructure second);
}
