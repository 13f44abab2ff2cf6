package org.taud.formats.product;

import org.taud.formats.Line;

/** Detects a file that is truncated in the middle of its last number, which would still parse as a number. */
final class TruncationCheck {
    private int fewestDecimals = Integer.MAX_VALUE;

    /** Call this for each line of data. Only the last line can lack a line end. */
    void check(Line line) {
        String text = line.text().stripTrailing();
        int start = text.length();
        while (start > 0 && "0123456789eE+-".indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        // A comma before the last digits may be a decimal comma.
        boolean hasMark = start > 0 && (text.charAt(start - 1) == '.' || isDecimalComma(text, start - 1));
        int decimals = hasMark ? text.length() - start : 0;
        if (line.ending().isEmpty() && fewestDecimals != Integer.MAX_VALUE && decimals < fewestDecimals) {
            throw line.error("the file seems to stop in the middle of a number; if it is whole, end this line");
        }
        fewestDecimals = Math.min(fewestDecimals, decimals);
    }

    private static boolean isDecimalComma(String text, int index) {
        return text.charAt(index) == ',' && (text.contains(";") || text.contains("\t"));
    }
}
