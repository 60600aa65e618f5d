package org.spinwalk.backbone.typing;

import org.spinwalk.api.data.ResidueType;
import org.spinwalk.backbone.model.Slot;

/** The typing of IPASS section 2.4: the probability of a residue's type given CA and CB, with plain Gaussians. */
public final class IpassTyping {
    /** A type less likely than this is ruled out (equation 10). */
    static final double OMISSION = 0.001;

    private final Expectations expected;
    private final StructurePrior prior;

    public IpassTyping(Expectations expected, StructurePrior prior) {
        this.expected = expected;
        this.prior = prior;
    }

    /** Equation 6, for shifts by {@link Slot} on the standard reference. */
    public double probability(int residue, double... ppm) {
        return ofType(residue, ppm, 0) * (residue == 0 ? 1 : ofType(residue - 1, ppm, Slot.PREVIOUS));
    }

    /** One factor of equation 6, by equations 7 to 10. */
    private double ofType(int residue, double[] ppm, int first) {
        int channels = Slot.channels(ppm, first) & ~(1 << Slot.C);
        ResidueType type = expected.sequence().type(residue);
        double wanted = 0;
        double all = 0;
        for (int kind = 0; kind < expected.kinds(); kind++) {
            if (first == 0 && expected.type(kind) == ResidueType.PRO && type != ResidueType.PRO) {
                continue;
            }
            // A residue whose own kind is known is judged as that kind, before a proline or not.
            int judged = expected.type(kind) == type ? expected.kind(residue) : kind;
            double joint = 0;
            for (int structure = 0; structure < Expectations.STRUCTURES; structure++) {
                joint += expected.abundance(kind)
                        * prior.share(residue, structure)
                        * expected.gaussianCarbons(judged, structure, ppm, first, channels);
            }
            all += joint;
            wanted += expected.type(kind) == type ? joint : 0;
        }
        return wanted > OMISSION * all ? wanted / all : 0;
    }
}
