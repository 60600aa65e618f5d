package org.spinwalk.io.star;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.io.TextFile;

/** Splits STAR text into words, quoted values and text blocks. */
final class StarTokens {
    /** A quote ends only before white space. */
    private static final Pattern WORD = Pattern.compile("'(.*?)'(?=\\s|$)|\"(.*?)\"(?=\\s|$)|#.*|\\S+");

    private StarTokens() {}

    /** A bare token may be a keyword or a tag; one that was quoted is always a value. */
    record Token(String text, boolean bare, int line) {
        boolean starts(String prefix) {
            return bare && text.regionMatches(true, 0, prefix, 0, prefix.length());
        }

        boolean isValue() {
            return !starts("_") && !starts("save_") && !starts("loop_") && !starts("stop_") && !starts("data_");
        }
    }

    /** Only a semicolon at the start of a line opens or closes a text block. */
    static List<Token> of(TextFile file) throws InputException {
        List<Token> tokens = new ArrayList<>();
        List<String> lines = file.lines();
        int opened = -1;
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            boolean fence = line.startsWith(";");
            if (fence && opened < 0) {
                opened = index;
            } else if (fence) {
                tokens.add(new Token(
                        String.join("\n", lines.subList(opened, index)).substring(1), false, opened + 1));
                opened = -1;
            }
            Matcher word = WORD.matcher(opened >= 0 ? "" : line.substring(fence ? 1 : 0));
            while (word.find() && !word.group().startsWith("#")) {
                String quoted = word.group(1) == null ? word.group(2) : word.group(1);
                tokens.add(new Token(quoted == null ? word.group() : quoted, quoted == null, index + 1));
            }
        }
        if (opened >= 0) {
            throw new InputException(
                    file.name(),
                    opened + 1,
                    "this text block is never closed",
                    "End it with a line that starts with a semicolon.");
        }
        return tokens;
    }
}
