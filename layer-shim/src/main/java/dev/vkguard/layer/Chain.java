package dev.vkguard.layer;

/** A session with its layer and all that is below it, down to the driver. */
public final class Chain implements AutoCloseable {
    private final Session session;
    private final Layer layer;

    /** Puts the layer in front of a driver. */
    public Chain(Session session, long driver) {
        this.session = session;
        layer = new Layer(session, driver);
    }

    public Layer layer() {
        return layer;
    }

    /** Stops checking. The function pointers go on forwarding for as long as an instance is alive. */
    @Override
    public void close() {
        layer.close();
        session.close();
        if (!layer.hasInstances()) {
            layer.retire();
        }
    }
}
