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
import java.util.zip.GZIPInputStream;

/** The lines of a file, gzipped or not, in UTF-8 or whichever Unicode its byte-order mark names. */
final class TextFile implements Closeable {
    private static final char UNDECODABLE = '\uFFFD';

    private final FileChannel channel;
    private final long size;
    private final BufferedReader reader;
    private long lineNumber;

    TextFile(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new BadInput("There is no such file.");
        }
        channel = FileChannel.open(path);
        size = channel.size();
        InputStream bytes = new BufferedInputStream(Channels.newInputStream(channel));
        if (startsWith(bytes, 0x1f, 0x8b)) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes));
        }
        Charset charset = startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)
                ? StandardCharsets.UTF_16
                : StandardCharsets.UTF_8;
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            bytes.skipNBytes(3);
        }
        reader = new BufferedReader(new InputStreamReader(bytes, charset));
    }

    /** Null at the end. */
    String nextLine() throws IOException {
        String line = reader.readLine();
        lineNumber++;
        if (line != null && (line.indexOf(UNDECODABLE) >= 0 || line.indexOf('\0') >= 0)) {
            throw new BadInput("Line " + lineNumber + " is not UTF-8 text. Save the file as UTF-8.");
        }
        return line;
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
