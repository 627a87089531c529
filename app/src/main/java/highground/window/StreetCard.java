package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.controls.Controls;
import highground.flood.Flood;
import highground.network.Link;
import highground.study.Study;
import highground.text.Words;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The selected street: what it can carry, and what happens to it. */
final class StreetCard extends VBox {
  private static final int MOST_CHANGES = 8;

  StreetCard(Session session) {
    setId("street-card");
    getStyleClass().add("street-card");
    session
        .selection()
        .subscribe(
            selection -> {
              if (selection != null && selection.link() != Link.NONE) {
                describe(session, selection.link());
              }
            });
  }

  private void describe(Session session, int id) {
    Study study = session.study();
    Link link = study.network().link(id);
    Button close =
        Controls.iconButton(
            "deselect", text("street.close"), Feather.X, () -> session.selection().set(null));
    close.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    getChildren()
        .setAll(
            Controls.row(
                Controls.paragraph(Words.street(link), Styles.TEXT_BOLD),
                Controls.spring(),
                close));
    if (!link.entrance()) {
      getChildren()
          .add(
              Controls.paragraph(
                  text(
                      "street.size",
                      link.lengthMetres(),
                      link.state().flowPerSecond(),
                      link.state().storage())));
    }
    Flood flood = study.flood();
    List<String> changes =
        flood == null
            ? List.of()
            : flood.events().of(id).stream()
                .limit(MOST_CHANGES)
                .map(
                    event ->
                        text(
                            "street.change",
                            Words.clock(event.seconds()),
                            Tables.Change.of(study, flood.events(), event).words()))
                .toList();
    getChildren()
        .add(
            Controls.paragraph(
                changes.isEmpty() ? text("street.unchanged") : String.join("\n", changes),
                Styles.TEXT_MUTED));
  }
}
