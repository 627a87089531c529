package highground.ui.themepane;

import highground.rendering.map.scene.Selection;
import highground.rendering.theme.Theme;
import highground.results.run.Run;
import highground.ui.mapview.MapModel;
import highground.ui.mapview.MapView;
import highground.ui.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * The map and the table of a theme. Selecting a row in the table selects it on the map, and the
 * other way round.
 */
public final class ThemePane {
  private final MapModel map;
  private final MapView view;
  private final DataTable table;

  public ThemePane(Session session, String id) {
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
                map.camera().bringIntoView(selection.place(), zoom);
              }
            });
    map.selection()
        .subscribe(
            selection ->
                table.selectSilently(selection == null ? Selection.NONE : selection.row()));
  }

  public void show(@Nullable Run run, @Nullable Theme theme) {
    map.selection().set(null);
    map.theme().set(theme);
    map.run().set(run);
    table.show(theme == null ? null : theme.table());
  }

  public MapModel map() {
    return map;
  }

  public MapView view() {
    return view;
  }

  public DataTable table() {
    return table;
  }
}
