package org.spinwalk.backbone;

import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.backbone.model.Numbers;

/**
 * How residues without a spin system lie along the chain: in runs, as in a tag or a loop in exchange.
 *
 * @param opening the chance that a residue is missing when the one before is there
 * @param extending the chance that it is missing when the one before is missing too
 */
record Gaps(double opening, double extending) {
    /** The amino terminus exchanges too fast to be seen, and the second residue often does. */
    private static final double FIRST_RESIDUE = -4;

    private static final double SECOND_RESIDUE = -1;
    /** A row of a table without an amide proton is most likely a proline. */
    private static final double WITHOUT_PROTON = -3;

    static Gaps guess(double missing) {
        double share = Numbers.clamp(missing, 0.06, 0.8);
        double extending = Math.max(0.35, share);
        return new Gaps(share * (1 - extending) / (1 - share), extending);
    }

    /** Refits to the probability that each residue is placed. */
    static Gaps fit(Sequence sequence, double... placed) {
        double[] followed = {0.6, 0.35 * 6};
        double[] all = {10, 6};
        for (int residue = 2; residue < placed.length; residue++) {
            if (sequence.type(residue) != ResidueType.PRO && sequence.type(residue - 1) != ResidueType.PRO) {
                all[0] += placed[residue - 1];
                all[1] += 1 - placed[residue - 1];
                followed[0] += placed[residue - 1] * (1 - placed[residue]);
                followed[1] += (1 - placed[residue - 1]) * (1 - placed[residue]);
            }
        }
        double opening = followed[0] / all[0];
        return new Gaps(opening, Numbers.clamp(followed[1] / all[1], opening, Math.max(opening, 0.8)));
    }

    /** The score of two neighbours both being placed. */
    double adjacency() {
        return Math.log((1 - opening) * extending / (opening * (1 - extending)));
    }

    /** The score of a residue being placed, beyond {@link #adjacency} with each placed neighbour. */
    double presence(Sequence sequence, int residue, boolean proton) {
        double score = Math.log(opening * (1 - extending) / (extending * extending));
        for (int neighbour : new int[] {residue - 1, residue + 1}) {
            // A neighbour that can have no amide says nothing about gaps.
            if (neighbour <= 0 || neighbour >= sequence.length() || sequence.type(neighbour) == ResidueType.PRO) {
                score += Math.log(extending / opening);
            }
        }
        if (!proton) {
            return score + (residue == 0 || sequence.type(residue) == ResidueType.PRO ? 0 : WITHOUT_PROTON);
        }
        if (residue == 0) {
            return score + FIRST_RESIDUE - adjacency();
        }
        return score + (residue == 1 ? SECOND_RESIDUE : 0);
    }
}
