package org.spinwalk.api.assign;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spinwalk.api.placement.Link;

/**
 * How a spin system matches the one chosen for a neighbouring residue.
 *
 * @param neighbour the name of that spin system
 * @param differences for each atom that both saw, the successor's value minus the predecessor's, in ppm
 * @param contacts the experiments in which either amide sees the other
 * @param grade empty when nothing links the two
 */
public record SequentialLink(
        String neighbour, Map<String, Double> differences, List<String> contacts, Optional<Link.Grade> grade) {
    public SequentialLink {
        differences = Collections.unmodifiableMap(new TreeMap<>(differences));
        contacts = List.copyOf(contacts);
    }
}
