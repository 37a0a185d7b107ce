package dev.vkguard.emulator.driver;

/** What a command is called on. */
interface Receiver {
    Machine machine();
}
