package org.spinwalk.api.data;

/**
 * An assigned resonance.
 *
 * @param residue the author's number
 * @param type of that residue
 * @param atom a NEF name
 * @param ppm as measured
 * @param confidence the probability that this is right
 */
public record Shift(int residue, ResidueType type, String atom, double ppm, double confidence) {}
