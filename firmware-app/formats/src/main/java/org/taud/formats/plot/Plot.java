package org.taud.formats.plot;

import java.util.ArrayList;
import java.util.List;

/** A plot with a title, and panels one below the other. */
public final class Plot {
    private static final int WIDTH = 900;
    private static final int TITLE_HEIGHT = 50;

    private final String title;
    private final List<Panel> panels = new ArrayList<>();

    public Plot(String title) {
        this.title = title;
    }

    public Panel addPanel(String xLabel, String yLabel, Panel.Scale scale) {
        var panel = new Panel(xLabel, yLabel, scale);
        panels.add(panel);
        return panel;
    }

    public String svg() {
        var svg = new Svg(WIDTH, TITLE_HEIGHT + panels.size() * Panel.HEIGHT);
        svg.text(WIDTH / 2.0, 26, "middle", title);
        for (int i = 0; i < panels.size(); i++) {
            panels.get(i).draw(svg, WIDTH, TITLE_HEIGHT + i * Panel.HEIGHT);
        }
        return svg.finish();
    }
}
