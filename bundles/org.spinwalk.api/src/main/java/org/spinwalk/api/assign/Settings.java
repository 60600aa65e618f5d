package org.spinwalk.api.assign;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.spinwalk.api.data.Nucleus;
import org.spinwalk.api.io.InputException;

/** What a user may say about a run. The defaults take everything from the data. Immutable. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(false, "auto", "C9", 4.75, Map.of());

    private final boolean deuterated;
    private final String grouping;
    private final String rule;
    private final double transmitter;
    private final Map<Nucleus, Double> tolerances;

    private Settings(
            boolean deuterated, String grouping, String rule, double transmitter, Map<Nucleus, Double> tolerances) {
        this.deuterated = deuterated;
        this.grouping = grouping;
        this.rule = rule;
        this.transmitter = transmitter;
        this.tolerances = Map.copyOf(tolerances);
    }

    /** Whether the aliphatic hydrogens are deuterium, which lowers CA and CB. */
    public boolean deuterated() {
        return deuterated;
    }

    /** How peaks become spin systems: {@code auto}, or a paper's way: {@code ipass} or {@code cpa}. */
    public String grouping() {
        return grouping;
    }

    /** Refuses a grouping other than {@code auto} and the one that suits the data. */
    public void requireGrouping(String suitable) throws InputException {
        if (!DEFAULTS.grouping.equals(grouping) && !suitable.equals(grouping)) {
            throw new InputException(
                    "the grouping '" + grouping + "' does not suit these experiments",
                    "Choose auto or " + suitable + ".");
        }
    }

    /** The constraints under which {@code cpa} merges peaks: a name such as C10, or an expression. */
    public String rule() {
        return rule;
    }

    /** The transmitter offset of 2Q and 3Q spectra, in ppm. */
    public double transmitter() {
        return transmitter;
    }

    /** How far, in ppm, two measurements of one shift may differ: three deviations of their difference. */
    public OptionalDouble tolerance(Nucleus nucleus) {
        return tolerances.containsKey(nucleus) ? OptionalDouble.of(tolerances.get(nucleus)) : OptionalDouble.empty();
    }

    public Settings withDeuterated(boolean value) {
        return new Settings(value, grouping, rule, transmitter, tolerances);
    }

    public Settings withGrouping(String name) {
        return new Settings(deuterated, name.toLowerCase(Locale.ROOT), rule, transmitter, tolerances);
    }

    public Settings withRule(String text) {
        return new Settings(deuterated, grouping, text, transmitter, tolerances);
    }

    public Settings withTransmitter(double ppm) {
        return new Settings(deuterated, grouping, rule, ppm, tolerances);
    }

    public Settings withTolerance(Nucleus nucleus, double ppm) {
        if (ppm <= 0 || !Double.isFinite(ppm)) {
            throw new IllegalArgumentException("a tolerance must be a positive number of ppm");
        }
        Map<Nucleus, Double> changed = new HashMap<>(tolerances);
        changed.put(nucleus, ppm);
        return new Settings(deuterated, grouping, rule, transmitter, changed);
    }
}
