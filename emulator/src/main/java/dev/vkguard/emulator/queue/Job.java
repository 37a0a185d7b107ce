package dev.vkguard.emulator.queue;

/**
 * Work on a queue, with the command that it came from.
 *
 * @param counted whether it is one of the program's {@code vkCmd} commands, at which a test can lose the device
 */
public record Job(String command, boolean counted, Work work) {}
