package org.spinwalk.proton;

import java.util.List;

/**
 * A spin system before placement.
 *
 * @param mappings the ways to read it as a residue, best first
 */
record ProtonSystem(String name, List<Mapping> mappings) {
    Mapping best() {
        return mappings.get(0);
    }
}
