package highground.ui.traffic;

import highground.model.settings.ResultKind;
import highground.project.storage.UserSettings;
import highground.ui.session.Session;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** The three traffic views on the streets of the open scenario, one of which is on screen. */
public final class TrafficView extends BorderPane {
  public TrafficView(Session session, UserSettings settings) {
    Map<ResultKind, Node> panes = new EnumMap<>(ResultKind.class);
    session
        .trafficKind()
        .subscribe(
            kind ->
                setCenter(
                    panes.computeIfAbsent(
                        kind,
                        unused -> paneOf(new TrafficContext(session, settings, kind), kind))));
  }

  private static Node paneOf(TrafficContext context, ResultKind kind) {
    return switch (kind) {
      case LANE_PLAN -> new LanesPane(context).view();
      case SIGNAL_PLAN -> new SignalsPane(context).view();
      case CLOSE_UP -> new CloseUpPane(context).view();
      case EVACUATION -> throw new IllegalArgumentException("An evacuation has no traffic view");
    };
  }
}
