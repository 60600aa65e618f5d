package org.spinwalk.backbone.lists;

/**
 * A peak with its axes in a fixed order.
 *
 * @param x the third axis; 0 in a 2D list
 * @param height NaN when unknown
 */
public record Point(double h, double n, double x, double height, int line) {}
