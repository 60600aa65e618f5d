package org.spinwalk.api.simulate;

import org.spinwalk.api.data.Dataset;
import org.spinwalk.api.data.ShiftList;

/** Simulated lists, and the shifts that they were made from. */
public record Simulation(Dataset dataset, ShiftList answer) {}
