package org.spinwalk.api.data;

/**
 * A peak list whose experiment is known.
 *
 * @param source the name of its file
 */
public record Measurement(String source, Experiment experiment, PeakList list) {}
