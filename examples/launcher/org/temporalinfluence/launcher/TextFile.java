package org.temporalinfluence.launcher;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * The lines of a file, gzipped or not, in whichever Unicode its first bytes show, or else in the given encoding or
 * UTF-8.
 */
final class TextFile implements Closeable {
    private static final char UNDECODABLE = '\uFFFD';

    private static final Pattern NOTHING = Pattern.compile("[\\s,;|\"\\u00a0]*");
    private static final Pattern PLAIN_COMMENT = Pattern.compile("\\s*\"?([#%]+|//)\\s.*");

    private final FileChannel channel;
    private final long size;
    private final BufferedReader reader;
    private final Charset charset;
    private long lineNumber;

    TextFile(Path path, Charset given) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new BadInput("There is no such file.");
        }
        channel = FileChannel.open(path);
        size = channel.size();
        InputStream bytes = new BufferedInputStream(Channels.newInputStream(channel));
        if (startsWith(bytes, 0x1f, 0x8b)) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes));
        }
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            channel.close();
            throw new BadInput("It is a spreadsheet or a zip archive. Save it as CSV, or unpack it.");
        }
        charset = charsetOf(bytes, Objects.requireNonNullElse(given, StandardCharsets.UTF_8));
        reader = new BufferedReader(new InputStreamReader(bytes, charset));
    }

    /** The next that is neither empty nor plainly a comment, or null at the end. */
    String nextContentLine() throws IOException {
        String line = nextLine();
        while (line != null
                && (NOTHING.matcher(line).matches()
                        || PLAIN_COMMENT.matcher(line).matches())) {
            line = nextLine();
        }
        return line;
    }

    private String nextLine() throws IOException {
        String line = reader.readLine();
        lineNumber++;
        if (line != null && (line.indexOf(UNDECODABLE) >= 0 || line.indexOf('\0') >= 0)) {
            throw new BadInput("Line " + lineNumber + " is not " + charset
                    + " text. Name the file's code page, as in --encoding windows-1252, or save it as UTF-8.");
        }
        // Files that were joined have a byte-order mark at each seam, and DOS ends a file with Ctrl-Z.
        return line == null || line.isEmpty() || (line.charAt(0) != '\uFEFF' && line.charAt(0) != 0x1a)
                ? line
                : line.substring(1);
    }

    long lineNumber() {
        return lineNumber;
    }

    double shareRead() throws IOException {
        return (double) channel.position() / Math.max(1, size);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static Charset charsetOf(InputStream bytes, Charset otherwise) throws IOException {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        bytes.mark(2);
        int first = bytes.read();
        int second = bytes.read();
        bytes.reset();
        return first > 0 && second == 0
                ? StandardCharsets.UTF_16LE
                : first == 0 && second > 0 ? StandardCharsets.UTF_16BE : otherwise;
    }

    private static boolean startsWith(InputStream stream, int... signature) throws IOException {
        stream.mark(signature.length);
        int[] found = new int[signature.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = stream.read();
        }
        stream.reset();
        return Arrays.equals(found, signature);
    }
}
