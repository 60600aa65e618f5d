package org.spinwalk.proton;

import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Topology;

/** How two protons of a residue are related, with the chance that each kind of experiment shows their peak. */
enum Relation {
    GEMINAL(0.8, 0.8, 0.85, 0.95),
    ONE_STEP(0.92, 0.9, 0.95, 0.85),
    TWO_STEPS(0, 0.75, 0.9, 0.85),
    THREE_STEPS(0, 0, 0.75, 0.6),
    FOUR_STEPS(0, 0, 0.4, 0.4),
    FIVE_STEPS(0, 0, 0.25, 0.2),
    /** The two protons of an NH2, which are barely coupled. */
    AMIDE_PAIR(0.1, 0.1, 0.4, 0.95),
    /** Close in space, in different spin systems. */
    CONTACT(0, 0, 0, 0.85),
    NONE(0, 0, 0, 0);

    private final double[] shown;

    Relation(double... shown) {
        this.shown = shown;
    }

    static Relation ofSteps(int steps) {
        return steps >= Topology.UNCOUPLED ? NONE : values()[Math.min(steps, FIVE_STEPS.ordinal())];
    }

    double usuallyShown(Experiment.Transfer transfer) {
        return shown[transfer.ordinal() - Experiment.Transfer.COUPLING.ordinal()];
    }

    boolean coupled() {
        return this == GEMINAL || this == ONE_STEP || this == AMIDE_PAIR;
    }

    /** How much likelier a peak of this rank by height is for this relation than for any peak. */
    double heightRatio(Experiment.Transfer transfer, double rank) {
        if (Double.isNaN(rank) || transfer == Experiment.Transfer.COUPLING) {
            return 1;
        }
        if (transfer != Experiment.Transfer.SPACE) {
            return coupled() ? 0.5 + rank : this == TWO_STEPS ? 1 : 1.5 - rank;
        }
        return switch (this) {
            case GEMINAL, AMIDE_PAIR -> 0.08 + 8 * Math.pow(rank, 8);
            case ONE_STEP, CONTACT -> 0.25 + 2.25 * rank * rank;
            case TWO_STEPS -> 0.5 + rank;
            default -> 1.3 - 0.6 * rank;
        };
    }
}
