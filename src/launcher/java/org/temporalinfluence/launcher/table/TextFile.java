package org.temporalinfluence.launcher.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * The lines of a file, gzipped or not, in whichever Unicode its first bytes show, or else in the given encoding or
 * UTF-8.
 */
final class TextFile implements Closeable {
    /** Tuning: room for a long mail, while a file without line breaks is refused at once. */
    static final int LONGEST_ROW = 4_000_000;

    /** No text holds this, so it also stands for bytes that the encoding does not have. */
    private static final String NOT_TEXT = "\0";

    private final FileChannel channel;
    private final long size;
    private final Reader reader;
    private final Charset charset;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int filled;
    private boolean followsReturn;
    private long lineNumber;

    TextFile(Path path, @Nullable Charset given) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new BadInput(
                    Files.exists(path) ? "It is a folder or a pipe, and not a file." : "There is no such file.");
        }
        channel = FileChannel.open(path);
        try {
            size = channel.size();
            InputStream bytes = unpacked(new BufferedInputStream(Channels.newInputStream(channel)));
            charset = charsetOf(bytes, Objects.requireNonNullElse(given, StandardCharsets.UTF_8));
            reader = new InputStreamReader(
                    bytes,
                    charset.newDecoder()
                            .onMalformedInput(CodingErrorAction.REPLACE)
                            .onUnmappableCharacter(CodingErrorAction.REPLACE)
                            .replaceWith(NOT_TEXT));
        } catch (IOException | BadInput e) {
            channel.close();
            throw e;
        }
    }

    /** Null at the end. */
    @Nullable
    String nextLine() throws IOException {
        lineNumber++;
        StringBuilder line = new StringBuilder();
        while (position < filled || fill()) {
            position += followsReturn && buffer[position] == '\n' ? 1 : 0;
            followsReturn = false;
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            if (position < filled || line.length() > LONGEST_ROW) {
                followsReturn = position < filled && buffer[position++] == '\r';
                return checked(line.toString());
            }
        }
        return line.isEmpty() ? null : checked(line.toString());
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

    private boolean fill() throws IOException {
        position = 0;
        filled = Math.max(0, reader.read(buffer));
        return filled > 0;
    }

    private String checked(String line) {
        if (line.contains(NOT_TEXT)) {
            throw new BadInput("Line " + lineNumber + " is not " + charset
                    + " text. Name the file's code page, as in --encoding windows-1252, or save it as UTF-8.");
        }
        if (line.length() > LONGEST_ROW) {
            throw new BadInput("Line " + lineNumber + " is longer than the limit of "
                    + Terminal.count(LONGEST_ROW, "character") + ". Each row needs a line of its own.");
        }
        // Files that were joined have a byte-order mark at each seam, and DOS ends a file with Ctrl-Z.
        return line.startsWith("\uFEFF") || line.startsWith("\u001a") ? line.substring(1) : line;
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        InputStream bytes = startsWith(raw, 0x1f, 0x8b) ? new BufferedInputStream(new GZIPInputStream(raw)) : raw;
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInput("It is a spreadsheet or a zip archive. Save it as CSV, or unpack it.");
        }
        if (startsWith(bytes, 'B', 'Z', 'h', '9', '1', 'A', 'Y') || startsWith(bytes, 0xfd, '7', 'z', 'X', 'Z')) {
            throw new BadInput("It is packed with bzip2 or xz. Unpack it first.");
        }
        return bytes;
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
