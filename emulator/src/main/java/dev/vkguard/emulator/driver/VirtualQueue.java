package dev.vkguard.emulator.driver;

/** A {@code VkQueue}. Its work is in the device's scheduler, under its handle. */
record VirtualQueue(VirtualDevice device) implements Receiver {
    @Override
    public Machine machine() {
        return device.machine();
    }
}
