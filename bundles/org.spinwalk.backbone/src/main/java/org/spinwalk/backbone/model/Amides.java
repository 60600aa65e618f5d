package org.spinwalk.backbone.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The spin systems of a protein.
 *
 * @param sharingCosts by the number of a peak, what it costs for a second spin system to use it too
 */
public record Amides(List<Amide> all, IntToDoubleFunction sharingCosts) {}
