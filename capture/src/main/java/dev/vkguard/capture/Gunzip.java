package dev.vkguard.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Undoes gzip. Data that is cut off simply ends, since an exception would make buffers drop what came just before it. */
final class Gunzip extends GZIPInputStream {
    private boolean cutOff;

    Gunzip(InputStream in, int bufferSize) throws IOException {
        super(in, bufferSize);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return cutOff ? -1 : super.read(into, offset, length);
        } catch (EOFException e) {
            cutOff = true;
            return -1;
        }
    }

    boolean isCutOff() {
        return cutOff;
    }
}
