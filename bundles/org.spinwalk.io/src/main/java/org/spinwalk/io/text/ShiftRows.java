package org.spinwalk.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.Shift;
import org.spinwalk.api.data.ShiftList;
import org.spinwalk.api.io.InputException;

/** Collects the rows of a shift list, with atoms renamed as NEF has them. */
public final class ShiftRows {

    /** XEASY writes 999.000 for an atom that has no shift. */
    private static final double NO_SHIFT = 990;

    private final List<Shift> shifts = new ArrayList<>();
    private int unassigned;

    /** Adds a row, or counts it as unassigned when it lacks a residue number, an atom or a value. */
    public void add(Row row, String residue, String type, String atom, String ppm) throws InputException {
        if (!residue.matches("-?\\d{1,9}")
                || !atom.matches("[A-Za-z][^@?]*")
                || ppm.isEmpty()
                || Math.abs(row.number(ppm, "the shift")) > NO_SHIFT) {
            unassigned++;
            return;
        }
        String code = type.length() == 1
                ? ResidueType.ofLetter(type.charAt(0)).map(Enum::name).orElse("")
                : type.toUpperCase(Locale.ROOT);
        shifts.add(new Shift(
                Integer.parseInt(residue),
                code.matches("[A-Z][A-Z0-9]{1,7}") ? code : Shift.UNKNOWN_TYPE,
                nefName(atom),
                row.ppm(ppm, "the shift"),
                1));
    }

    /** The same, from the cells in these columns of a grid. */
    public void addCells(Row row, int residue, int type, int atom, int ppm) throws InputException {
        add(row, Grid.cell(row, residue), Grid.cell(row, type), Grid.cell(row, atom), Grid.cell(row, ppm));
    }

    public ShiftList list(Consumer<String> notes) {
        if (unassigned > 0) {
            notes.accept(unassigned + " rows with no residue, atom or value are passed over");
        }
        return new ShiftList(shifts);
    }

    /** Pseudo-atoms such as QB and MG1 become HB% and HG1%; a trailing x or y stays in lower case. */
    private static String nefName(String atom) {
        String name = atom.toUpperCase(Locale.ROOT)
                .replaceAll("[*#]", "%")
                .replaceFirst("^(?:QQ|Q|M)([ABGDEZH]\\d?)$", "H$1%")
                .replaceFirst("(?<=.)X(%?)$", "x$1")
                .replaceFirst("(?<=.)Y(%?)$", "y$1");
        return Map.of("HN", "H", "CO", "C", "C'", "C").getOrDefault(name, name);
    }
}
