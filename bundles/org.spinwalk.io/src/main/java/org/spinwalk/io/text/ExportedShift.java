package org.spinwalk.io.text;

import java.util.ArrayList;
import java.util.List;
import org.spinwalk.api.assign.Assignment;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.Shift;

/**
 * One atom's row in a file that another program will take on trust.
 *
 * @param index of its residue in the sequence
 * @param atom an IUPAC name
 * @param ambiguity as in {@link IupacAtoms}
 */
public record ExportedShift(int index, String atom, int ambiguity, Shift shift) {
    /** The shifts that are sure and belong to a standard residue, one atom at a time. */
    public static List<ExportedShift> of(Assignment assignment) {
        Sequence sequence = assignment.sequence();
        List<ExportedShift> rows = new ArrayList<>();
        for (Shift shift : assignment.shifts().shifts()) {
            int index = sequence.index(shift.residue());
            if (shift.confidence() >= Shift.SURE
                    && index >= 0
                    && sequence.type(index).name().equals(shift.type())) {
                IupacAtoms atoms = IupacAtoms.of(sequence.type(index), shift.atom());
                atoms.names().forEach(name -> rows.add(new ExportedShift(index, name, atoms.ambiguity(), shift)));
            }
        }
        return rows;
    }

    /** What such a file holds, for its heading. */
    public static String description() {
        return "Assigned by Spinwalk: standard residues, confidence " + Shift.SURE + " or more, not re-referenced";
    }
}
