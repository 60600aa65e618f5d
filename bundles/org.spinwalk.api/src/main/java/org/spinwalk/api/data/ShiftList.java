package org.spinwalk.api.data;

import java.util.List;

/** Assigned resonances. */
public record ShiftList(List<Shift> shifts) implements Content {
    public ShiftList {
        shifts = List.copyOf(shifts);
    }
}
