package highground.ui.traffic;

import highground.model.traffic.LaneSetup;
import highground.model.traffic.SignalSetup;
import highground.project.folder.TrafficWork;
import highground.project.storage.UserSettings;
import highground.ui.session.Session;
import java.util.EnumMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** Three tasks on the streets of the open scenario, one of which is on show. */
public final class TrafficView extends BorderPane {
  public TrafficView(Session session, UserSettings settings) {
    TrafficWork work = session.traffic().get();
    ObjectProperty<TrafficTask> task =
        new SimpleObjectProperty<>(
            !work.lanes().equals(LaneSetup.DEFAULT)
                ? TrafficTask.LANES
                : !work.signals().equals(SignalSetup.EMPTY)
                    ? TrafficTask.SIGNALS
                    : work.crossing().outline() != null ? TrafficTask.CROSSING : TrafficTask.LANES);
    Map<TrafficTask, Node> panes = new EnumMap<>(TrafficTask.class);
    task.subscribe(
        now ->
            setCenter(
                panes.computeIfAbsent(
                    now,
                    unused -> {
                      TrafficContext desk = new TrafficContext(session, settings, task, now);
                      return switch (now) {
                        case LANES -> new LanesPane(desk).view();
                        case SIGNALS -> new SignalsPane(desk).view();
                        case CROSSING -> new CrossingPane(desk).view();
                      };
                    })));
  }
}
