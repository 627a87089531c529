package highground.insight;

import highground.map.Selection;
import highground.mapview.MapModel;
import highground.mapview.MapView;
import highground.run.Run;
import highground.session.Session;
import highground.theme.Theme;
import org.jspecify.annotations.Nullable;

/** A theme's map and its table, each of which selects in the other. */
final class ThemePane {
  private final MapModel map;
  private final MapView view;
  private final DataTable table;

  ThemePane(Session session, String id) {
    map = session.newMap();
    view = new MapView(map);
    table =
        new DataTable(
            id,
            (row, zoom) -> {
              Theme theme = map.theme().get();
              if (theme != null) {
                Selection selection = Selection.of(theme, row);
                map.selection().set(selection);
                map.camera().show(selection.place(), zoom);
              }
            });
    map.selection()
        .subscribe(selection -> table.mark(selection == null ? Selection.NONE : selection.row()));
  }

  void show(@Nullable Run run, @Nullable Theme theme) {
    map.selection().set(null);
    map.theme().set(theme);
    map.run().set(run);
    table.show(theme == null ? null : theme.table());
  }

  MapModel map() {
    return map;
  }

  MapView view() {
    return view;
  }

  DataTable table() {
    return table;
  }
}
