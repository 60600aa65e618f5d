package org.spinwalk.api.data;

import java.util.Arrays;
import java.util.Optional;

/** The twenty standard amino acids, named by their three-letter codes. */
public enum ResidueType {
    ALA('A'),
    ARG('R'),
    ASN('N'),
    ASP('D'),
    CYS('C'),
    GLN('Q'),
    GLU('E'),
    GLY('G'),
    HIS('H'),
    ILE('I'),
    LEU('L'),
    LYS('K'),
    MET('M'),
    PHE('F'),
    PRO('P'),
    SER('S'),
    THR('T'),
    TRP('W'),
    TYR('Y'),
    VAL('V');

    private final char letter;

    ResidueType(char letter) {
        this.letter = letter;
    }

    /** The one-letter code. */
    public char letter() {
        return letter;
    }

    /** The type with this one-letter code, in either case. */
    public static Optional<ResidueType> ofLetter(char letter) {
        return Arrays.stream(values())
                .filter(type -> type.letter == letter || Character.toLowerCase(type.letter) == letter)
                .findFirst();
    }

    /** The type with this three-letter code, in any case. */
    public static Optional<ResidueType> ofCode(String code) {
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(code))
                .findFirst();
    }
}
