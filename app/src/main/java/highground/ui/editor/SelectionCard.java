package highground.ui.editor;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.StreetIndex;
import highground.model.network.WholeStreet;
import highground.model.scenario.Edit;
import highground.model.scenario.StreetLine;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.rendering.map.scene.Selection;
import highground.rendering.text.EditDescriptions;
import highground.rendering.text.Formatting;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.ui.controls.Controls;
import highground.ui.session.Session;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The selected street, shelter or person, and what can be done with it. */
public final class SelectionCard extends VBox {
  private static final int MAX_CHANGES_LISTED = 4;

  private final Session session;
  private final Editor editor;
  private final JourneyCard journeyCard;

  public SelectionCard(Session session, Editor editor) {
    this.session = session;
    this.editor = editor;
    journeyCard = new JourneyCard(editor::showRoute);
    setId("street-card");
    getStyleClass().add("street-card");
    Controls.shownWhile(this, Bindings.isNotEmpty(getChildren()));
    session.map().selection().subscribe(this::describe);
  }

  private void describe(@Nullable Selection selection) {
    getChildren().clear();
    journeyCard.showJourney(null, Selection.NONE);
    if (selection == null) {
      return;
    }
    Study study = session.map().shownStudy();
    if (selection.shelter() != Selection.NONE) {
      shelter(study.destinations().get(selection.shelter()));
    } else if (selection.link() != Link.NONE) {
      street(study, selection);
    }
    RunAnalyser analyser = session.results().analyser().get();
    if (selection.journey() != Selection.NONE && analyser != null) {
      Button follow =
          action(
              "card.follow",
              Feather.USER,
              () -> {
                heading(text("card.person"));
                getChildren().add(journeyCard);
                journeyCard.showJourney(analyser, selection.journey());
              });
      getChildren().add(follow);
      if (getChildren().size() == 1) {
        follow.fire();
      }
    }
  }

  private void heading(String title) {
    getChildren()
        .setAll(
            Controls.row(
                Controls.paragraph(title, Styles.TEXT_BOLD),
                Controls.spacer(),
                Controls.smallButton(
                    "deselect",
                    text("street.close"),
                    Feather.X,
                    () -> session.map().selection().set(null))));
  }

  private static Button action(String key, Ikon icon, Runnable action) {
    Button button = Controls.button(key.replace('.', '-'), text(key), icon, action);
    button.getStyleClass().addAll(Styles.SMALL, "slim");
    return button;
  }

  private void shelter(Destination shelter) {
    heading(shelter.name());
    getChildren()
        .addAll(
            Controls.paragraph(
                text("card.capacity", Formatting.capacity(shelter.capacity()))
                    + EditDescriptions.door(shelter.door())),
            new FlowPane(
                4,
                4,
                action("card.resize", Feather.MAXIMIZE_2, () -> editor.dialogs().resize(shelter)),
                action(
                    "card.move",
                    Feather.MOVE,
                    () ->
                        editor.start(
                            Tool.MOVE, points -> editor.dialogs().move(shelter, points.get(0))))));
  }

  private void street(Study study, Selection selection) {
    Network network = study.network();
    WholeStreet street = new StreetIndex(network).of(selection.link());
    Link link = street.firstLink(network);
    heading(Formatting.street(link));
    List<Edit.Step> steps = StepsForm.of(study, street);
    if (!link.entrance()) {
      getChildren()
          .add(
              Controls.paragraph(
                  text(
                      "street.size",
                      street.line().lengthMetres(),
                      link.widthMetres(),
                      link.state().flowCapacityPerSecond())));
    }
    List<Link> closed =
        street
            .linksOfBothDirections(network)
            .mapToObj(network::link)
            .filter(each -> each.restriction().barsAnyone())
            .toList();
    closed.stream()
        .flatMap(each -> EditDescriptions.restriction(each).stream())
        .distinct()
        .forEach(words -> getChildren().add(Controls.paragraph(words, Styles.DANGER)));
    if (closed.isEmpty() || !steps.isEmpty()) {
      getChildren().add(Controls.paragraph(changesInWords(steps), Styles.TEXT_MUTED));
    }
    if (link.entrance() || street.line().lengthMetres() == 0) {
      return;
    }
    StreetLine line = StreetLine.of(network, street);
    EditDialogs dialogs = editor.dialogs();
    Edit.Close closure =
        Edit.Close.permanent(
            line, street.line().pointAt(street.line().nearestAlongMetres(selection.place())));
    Predicate<StreetLine> isSameStreet =
        other ->
            other.line().distanceMetres(street.middle()) < 0.1
                && Math.abs(other.line().lengthMetres() - street.line().lengthMetres()) < 0.1;
    Edit widened =
        dialogs.existing(Edit.Widen.class, edit -> isSameStreet.test(edit.street())).orElse(null);
    Edit ownEvents =
        dialogs.existing(Edit.Events.class, edit -> isSameStreet.test(edit.street())).orElse(null);
    if (!closed.isEmpty()) {
      Edit opening = new Edit.Open(line, true);
      getChildren()
          .add(
              new FlowPane(
                  4,
                  4,
                  whatIf("card.whatIfOpen", opening),
                  action("card.open", Feather.UNLOCK, () -> dialogs.edit(null, opening))));
    }
    if (closed.stream().allMatch(Link::isWalkable)) {
      getChildren().add(whatIf("card.whatIf", closure));
    }
    getChildren()
        .add(
            new FlowPane(
                4,
                4,
                action("card.close", Feather.MINUS_CIRCLE, () -> dialogs.edit(null, closure)),
                action(
                    "card.widen",
                    Feather.MAXIMIZE_2,
                    () ->
                        dialogs.edit(
                            widened,
                            new Edit.Widen(
                                line,
                                Math.max(
                                    0.1,
                                    Math.min(1000, Math.round(10 * link.widthMetres()) / 10.0))))),
                action(
                    "card.events",
                    Feather.DROPLET,
                    () -> dialogs.edit(ownEvents, new Edit.Events(line, steps)))));
  }

  private static String changesInWords(List<Edit.Step> steps) {
    return steps.isEmpty()
        ? text("street.unchanged")
        : text(
            "street.steps",
            steps.stream()
                    .limit(MAX_CHANGES_LISTED)
                    .map(EditDescriptions::step)
                    .collect(Collectors.joining(", "))
                + (steps.size() > MAX_CHANGES_LISTED ? ", …" : ""));
  }

  /** A button that runs a new scenario with this edit, and compares it with the open scenario. */
  private Button whatIf(String key, Edit edit) {
    Button button = action(key, Feather.ZAP, () -> session.whatIf(session.scenario().get(), edit));
    button.getStyleClass().add(Styles.ACCENT);
    button.setTooltip(new Tooltip(text(key + ".tip")));
    return button;
  }
}
