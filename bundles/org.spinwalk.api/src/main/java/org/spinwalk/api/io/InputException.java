package org.spinwalk.api.io;

/** Input that cannot be used. Its message, fit to show as it is, says where, what is wrong and what to do. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;

    /** A fault of the input as a whole. */
    public InputException(String problem, String remedy) {
        this("", 0, problem, remedy);
    }

    /**
     * A fault of one file.
     *
     * @param line from 1, or 0 when no one line is at fault
     * @param problem a clause with no full stop
     * @param remedy a sentence
     */
    public InputException(String file, int line, String problem, String remedy) {
        super((file.isEmpty() ? "" : file + (line > 0 ? ", line " + line : "") + ": ") + problem + ". " + remedy);
        this.file = file;
        this.line = line;
    }

    private InputException(InputException fault, String note) {
        super(fault.getMessage() + note, fault);
        file = fault.file;
        line = fault.line;
    }

    /** The same fault, with more text after its message. */
    public InputException withNote(String note) {
        return new InputException(this, note);
    }

    /** The file at fault, or empty. */
    public String file() {
        return file;
    }

    /** The line at fault, or 0. */
    public int line() {
        return line;
    }
}
