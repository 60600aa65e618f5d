package org.spinwalk.api.assign;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.spinwalk.api.data.Nucleus;

/** What a user may say about a run. The defaults take everything from the data. Immutable. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(false, false, Map.of());

    private final boolean deuterated;
    private final boolean ipassGrouping;
    private final Map<Nucleus, Double> tolerances;

    private Settings(boolean deuterated, boolean ipassGrouping, Map<Nucleus, Double> tolerances) {
        this.deuterated = deuterated;
        this.ipassGrouping = ipassGrouping;
        this.tolerances = Map.copyOf(tolerances);
    }

    /** Whether the aliphatic hydrogens are deuterium, which lowers CA and CB. */
    public boolean deuterated() {
        return deuterated;
    }

    /** Whether spin systems are formed as IPASS section 2.3 does it, with one reading each. */
    public boolean ipassGrouping() {
        return ipassGrouping;
    }

    /** How far, in ppm, two measurements of one shift may differ: three deviations of their difference. */
    public OptionalDouble tolerance(Nucleus nucleus) {
        return tolerances.containsKey(nucleus) ? OptionalDouble.of(tolerances.get(nucleus)) : OptionalDouble.empty();
    }

    public Settings withDeuterated(boolean value) {
        return new Settings(value, ipassGrouping, tolerances);
    }

    public Settings withIpassGrouping(boolean value) {
        return new Settings(deuterated, value, tolerances);
    }

    public Settings withTolerance(Nucleus nucleus, double ppm) {
        if (ppm <= 0 || !Double.isFinite(ppm)) {
            throw new IllegalArgumentException("a tolerance must be a positive number of ppm");
        }
        Map<Nucleus, Double> changed = new HashMap<>(tolerances);
        changed.put(nucleus, ppm);
        return new Settings(deuterated, ipassGrouping, changed);
    }
}
