package dev.vkguard.core.call;

/**
 * A C function that calls into Java. It outlives its entry point and is reused, since making one is slow and, from JDK
 * 25 on, takes room in the code cache.
 */
final class Stub {
    final long address;
    volatile EntryPoint entry;

    Stub(Signature signature, EntryPoint entry) {
        this.entry = entry;
        address = signature.expose(this);
    }
}
