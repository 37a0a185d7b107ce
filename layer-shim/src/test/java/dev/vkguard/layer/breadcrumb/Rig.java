package dev.vkguard.layer.breadcrumb;

import dev.vkguard.api.BreadcrumbEvery;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.layer.Layer;
import dev.vkguard.layer.Session;
import dev.vkguard.layer.Stage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The layer with breadcrumbs below it, and below those a second layer that checks what they add. */
final class Rig implements AutoCloseable {
    final List<Report> found = new ArrayList<>();
    final List<Report> foundBelow = new ArrayList<>();
    final Transport transport;

    private final Session session;
    private final Session below;

    Rig(long driver, BreadcrumbEvery every, Path folder) {
        Settings settings = Settings.DEFAULTS.with(Setting.LOG, folder.resolve("log"));
        session = new Session(settings);
        below = new Session(settings);
        session.reporter().addListener(found::add);
        below.reporter().addListener(foundBelow::add);
        Stage breadcrumbs = new Breadcrumbs(new Layer(below, driver).getInstanceProcAddr(), every, () -> session);
        transport = Transport.over(new Layer(session, breadcrumbs.getInstanceProcAddr()).getInstanceProcAddr());
    }

    @Override
    public void close() {
        session.close();
        below.close();
    }
}
