package org.spinwalk.backbone.grouping;

import org.spinwalk.backbone.model.Numbers;

/** A weighted mean and deviation that starts from a prior guess. */
final class Tally {
    private double weight;
    private double sum;
    private double squares;

    /** Starts as if it had seen values of this mean and deviation, of this total weight. */
    Tally(double mean, double deviation, double weight) {
        this.weight = weight;
        sum = weight * mean;
        squares = weight * (mean * mean + deviation * deviation);
    }

    void add(double value, double itsWeight) {
        weight += itsWeight;
        sum += itsWeight * value;
        squares += itsWeight * value * value;
    }

    /** Counts a yes or a no, so that the mean is the share of yes. */
    void add(boolean yes, double itsWeight) {
        add(yes ? 1 : 0, itsWeight);
    }

    double mean() {
        return sum / weight;
    }

    double deviation() {
        return Math.sqrt(Math.max(0, squares / weight - mean() * mean()));
    }

    /** The mean as the probability of a yes, or of a no, kept from certainty. */
    double chance(boolean yes) {
        return Numbers.clamp(yes ? mean() : 1 - mean(), 0.004, 0.996);
    }
}
