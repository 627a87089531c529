package highground.ui.window;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Table;
import highground.rendering.export.Exhibit;
import highground.rendering.export.Exhibits;
import highground.rendering.map.sheet.MapSheet;
import highground.rendering.theme.Theme;
import highground.ui.mapview.MapView;
import highground.ui.pictures.ChartView;
import highground.ui.themepane.DataTable;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.jfree.chart.JFreeChart;

/** Finds the maps, charts and tables that a view shows, as they are at this moment. */
final class OnScreenExhibits {
  private OnScreenExhibits() {}

  /** {@code outdated} is true if the view shows an outdated traffic result. */
  static List<Exhibit> exhibits(Node node, int endSeconds, boolean outdated) {
    if (!node.isVisible()) {
      return List.of();
    }
    if (node instanceof MapView map) {
      // A bare map has no title that could say that its plan is outdated, so it is not offered.
      return outdated && map.sheetContent().theme() == null
          ? List.of()
          : of(map.sheetContent(), endSeconds);
    }
    if (node instanceof ChartView view) {
      Supplier<JFreeChart> chart = view.chartBuilder();
      return chart == null ? List.of() : List.of(Exhibits.chart(view.getId(), chart));
    }
    if (node instanceof DataTable view) {
      Table table = view.table();
      return table == null
          ? List.of()
          : List.of(
              Exhibits.table(table.name(), text("export.rows", table.rows().size()), () -> table));
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .flatMap(child -> exhibits(child, endSeconds, outdated).stream())
            .toList()
        : List.of();
  }

  private static List<Exhibit> of(MapSheet.Content content, int endSeconds) {
    Theme theme = content.theme();
    if (theme != null) {
      String name = theme.table().name();
      return List.of(
          Exhibits.map(name + "-map", theme.title(), () -> content),
          Exhibits.layer(name, theme.title(), content.study(), () -> theme));
    }
    Exhibit map = Exhibits.map("map", content.title(), () -> content);
    return content.run() == null
        ? List.of(map)
        : List.of(map, Exhibits.replay(content, endSeconds));
  }
}
