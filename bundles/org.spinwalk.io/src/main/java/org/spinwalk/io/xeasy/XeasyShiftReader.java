package org.spinwalk.io.xeasy;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.spinwalk.api.data.Content;
import org.spinwalk.api.io.FormatReader;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.io.TextFile;
import org.spinwalk.io.text.NotingReader;
import org.spinwalk.io.text.Row;
import org.spinwalk.io.text.ShiftRows;

/** XEASY and CYANA {@code .prot} files: number, shift, error, atom and residue. They name no residue types. */
@Component(service = FormatReader.class)
public final class XeasyShiftReader implements NotingReader {
    private static final Pattern ROW = Pattern.compile("\\d+ (\\S+) \\d+[.,]\\d+ ([A-Za-z]\\S*) (-?\\d+)( .*)?");

    @Override
    public String format() {
        return "xeasy-shifts";
    }

    @Override
    public boolean recognises(TextFile file) {
        return Row.of(file).limit(1).anyMatch(row -> row.is(ROW));
    }

    @Override
    public Content read(TextFile file, Consumer<String> notes) throws InputException {
        ShiftRows shifts = new ShiftRows();
        for (Row row : Row.of(file).toList()) {
            Matcher cells = row.matching(ROW, "a number, a shift, its error, an atom and a residue number");
            shifts.add(row, cells.group(3), "", cells.group(2), cells.group(1));
        }
        return shifts.list(notes);
    }
}
