package org.spinwalk.api.placement;

/** The probability that a candidate stands at some residue. */
public record Chance(int candidate, double probability) {}
