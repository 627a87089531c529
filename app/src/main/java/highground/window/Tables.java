package highground.window;

import static highground.text.Texts.text;

import highground.controls.Controls;
import highground.controls.Painter;
import highground.flood.Flood;
import highground.map.Selection;
import highground.mapview.NoteList;
import highground.network.ChangeEvent;
import highground.network.ChangeEvents;
import highground.network.Link;
import highground.network.LinkState;
import highground.network.Network;
import highground.shelter.Destination;
import highground.study.ImportNote;
import highground.study.Study;
import highground.text.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TableView;

/** The tables under the map. Picking a row points at its place. */
final class Tables {
  /** A change event, and the state that it ends. */
  record Change(ChangeEvent event, LinkState before) {
    static Change of(Study study, ChangeEvents events, ChangeEvent event) {
      return new Change(
          event,
          events.stateAt(
              event.link(), event.seconds() - 1, study.network().link(event.link()).state()));
    }

    String words() {
      return Words.change(before, event.state());
    }
  }

  private record Place(Destination destination, int admitted) {}

  private Tables() {}

  static Node changeEvents(Session session) {
    Network network = session.study().network();
    TableView<Change> table =
        Controls.table(
            "events",
            text(session.study().flood() == null ? "empty.noFlood" : "empty.events"),
            List.of(
                Controls.column(
                    text("table.time"),
                    130,
                    (Change row) -> row.event().seconds(),
                    seconds -> Words.clock(seconds)),
                Controls.column(
                    text("table.street"),
                    260,
                    (Change row) -> Words.street(network.link(row.event().link())),
                    Function.identity()),
                Controls.column(text("table.change"), 300, Change::words, Function.identity())),
            row -> {
              session.clock().pause();
              session.clock().goTo(row.event().seconds());
              session.map().pointAt(Selection.of(network, row.event().link()));
            });
    Painter.CHART_THREAD.execute(
        () -> {
          List<Change> changes = changesOf(session.study());
          Platform.runLater(() -> table.getItems().setAll(changes));
        });
    return table;
  }

  /** An event that does the same to both directions of a street is listed once. */
  private static List<Change> changesOf(Study study) {
    Flood flood = study.flood();
    if (flood == null) {
      return List.of();
    }
    Set<ChangeEvent> all = new HashSet<>(flood.events().inTimeOrder());
    return flood.events().inTimeOrder().stream()
        .filter(
            event ->
                study.network().standsForStreet(event.link())
                    || !all.contains(
                        new ChangeEvent(
                            event.seconds(),
                            study.network().link(event.link()).reverse(),
                            event.state())))
        .map(event -> Change.of(study, flood.events(), event))
        .toList();
  }

  static Node shelters(Session session) {
    TableView<Place> table =
        Controls.table(
            "shelters",
            "",
            List.of(
                Controls.column(
                    text("table.place"),
                    300,
                    (Place row) -> row.destination().name(),
                    Function.identity()),
                Controls.column(
                    text("table.capacity"),
                    150,
                    (Place row) -> row.destination().capacity(),
                    Words::capacity),
                Controls.column(
                    text("table.admitted"),
                    150,
                    Place::admitted,
                    admitted -> admitted < 0 ? "" : Words.number(admitted))),
            row -> session.map().pointAt(new Selection(row.destination().place(), Link.NONE)));
    session
        .run()
        .subscribe(
            run -> {
              List<Destination> destinations =
                  (run == null ? session.study() : run.study()).destinations();
              List<Integer> admitted =
                  run == null ? Collections.nCopies(destinations.size(), -1) : run.admitted();
              table
                  .getItems()
                  .setAll(
                      IntStream.range(0, destinations.size())
                          .mapToObj(i -> new Place(destinations.get(i), admitted.get(i)))
                          .toList());
              table.sort();
            });
    return table;
  }

  static NoteList notes(Session session) {
    NoteList list = new NoteList(session.map(), Map.of());
    list.setNotes(
        Stream.concat(
                session.problems().stream()
                    .map(problem -> new ImportNote(true, problem, List.of())),
                session.study().notes().stream())
            .toList());
    return list;
  }
}
