package org.spinwalk.backbone.grouping;

/**
 * One carbon of a strip, as the peaks that show it in each list.
 *
 * @param ppm their mean; NaN when the carbon is absent
 * @param precision the inverse variance of that mean
 * @param picks by list; null where the list lacks the peak
 * @param gain the log likelihood ratio of the peaks that are there
 * @param misses the log probability of those that are not
 * @param blur extra uncertainty, in ppm, from merged peaks
 */
record Line(double ppm, double precision, Pick[] picks, double gain, double misses, double blur) {
    boolean absent() {
        return Double.isNaN(ppm);
    }

    double score() {
        return gain + misses;
    }

    boolean sharesPeakWith(Line other) {
        for (int list = 0; list < picks.length; list++) {
            if (picks[list] != null && other.picks[list] != null && picks[list].id() == other.picks[list].id()) {
                return true;
            }
        }
        return false;
    }

    boolean hasSamePeaksAs(Line other) {
        for (int list = 0; list < picks.length; list++) {
            if ((picks[list] == null ? -1 : picks[list].id())
                    != (other.picks[list] == null ? -1 : other.picks[list].id())) {
                return false;
            }
        }
        return true;
    }

    Line blurred(double by) {
        return new Line(ppm, precision, picks, gain, misses, Math.max(blur, by));
    }
}
