package highground.ui.wizard;

import highground.building.request.LayerRole;
import java.util.List;
import java.util.Locale;

/** The steps of the import wizard, in order. */
public enum ImportStep {
  STREETS,
  PEOPLE,
  SHELTERS,
  FLOOD,
  SAFE_AREA,
  FINISH;

  String key() {
    return name().toLowerCase(Locale.ROOT).replace("_", "");
  }

  public static ImportStep of(LayerRole role) {
    return valueOf(role.name());
  }

  ImportStep plus(int steps) {
    List<ImportStep> all = List.of(values());
    return all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(this) + steps)));
  }
}
