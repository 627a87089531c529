package highground.ui.window;

import static highground.rendering.text.Texts.text;

import highground.model.flood.Flood;
import highground.model.geometry.Point;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.StreetIndex;
import highground.model.shelter.Destination;
import highground.model.study.ImportNote;
import highground.model.study.Remedy;
import highground.model.study.Study;
import highground.rendering.map.scene.Selection;
import highground.rendering.text.Formatting;
import highground.rendering.theme.shelters.ShelterThemes;
import highground.ui.controls.Controls;
import highground.ui.controls.ListsAndTables;
import highground.ui.jobs.CoalescingTask;
import highground.ui.mapview.ImportNoteList;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TableView;

/** The tables under the map of the {@link PlanView}. Picking a row selects its place on the map. */
final class PlanTables {
  /** A change event, with the link that names its street and the link's state before the event. */
  private record Change(ChangeEvent event, Link firstLinkOfStreet, LinkState before) {
    static Change of(Study study, StreetIndex streets, ChangeEvents events, ChangeEvent event) {
      return new Change(
          event,
          streets.firstLinkOfStreet(event.link()),
          events.stateAt(
              event.link(), event.seconds() - 1, study.network().link(event.link()).state()));
    }

    String description() {
      return Formatting.change(before, event.state());
    }
  }

  private PlanTables() {}

  @SuppressWarnings("ReferenceEquality") // Asks whether this very study is on show.
  static Node changeEvents(Session session) {
    Study[] listed = {session.map().shownStudy()};
    TableView<Change> table =
        ListsAndTables.table(
            "events",
            text(session.study().flood() == null ? "empty.noFlood" : "empty.events"),
            List.of(
                ListsAndTables.column(
                    text("table.time"),
                    130,
                    (Change row) -> row.event().seconds(),
                    seconds -> Formatting.clock(seconds)),
                ListsAndTables.column(
                    text("table.street"),
                    260,
                    (Change row) -> Formatting.street(row.firstLinkOfStreet()),
                    Function.identity()),
                ListsAndTables.column(
                    text("table.change"), 300, Change::description, Function.identity())),
            row -> {
              session.clock().pause();
              session.clock().goTo(row.event().seconds());
              Network network = listed[0].network();
              Point place = network.link(row.event().link()).pointAt(0.5);
              session
                  .map()
                  .selectAndZoomTo(
                      session.map().shownStudy() == listed[0]
                          ? Selection.of(network, row.event().link(), place)
                          : Selection.at(place));
            });
    CoalescingTask<Map.Entry<Study, List<Change>>> lister =
        new CoalescingTask<>(
            CoalescingTask.CHART_THREAD,
            () -> {
              Study study = session.map().shownStudy();
              return study == listed[0] && !table.getItems().isEmpty()
                  ? null
                  : () -> Map.entry(study, changesOf(study));
            },
            changes -> {
              table.getItems().clear();
              listed[0] = changes.getKey();
              table.getItems().setAll(changes.getValue());
            });
    Stream.of(session.map().study(), session.map().run())
        .forEach(cause -> Controls.runNowAndOnChange(cause, lister::request));
    return table;
  }

  /** An event that does the same to both directions of a street is listed once. */
  private static List<Change> changesOf(Study study) {
    Flood flood = study.flood();
    if (flood == null) {
      return List.of();
    }
    StreetIndex streets = new StreetIndex(study.network());
    Set<ChangeEvent> all = new HashSet<>(flood.events().inTimeOrder());
    return flood.events().inTimeOrder().stream()
        .filter(
            event ->
                study.network().representsStreet(event.link())
                    || !all.contains(
                        new ChangeEvent(
                            event.seconds(),
                            study.network().link(event.link()).reverse(),
                            event.state())))
        .map(event -> Change.of(study, streets, flood.events(), event))
        .toList();
  }

  static Node shelters(Session session) {
    DataTable table =
        new DataTable(
            "shelters",
            (row, zoom) -> {
              Study study = session.map().shownStudy();
              Destination place = study.destinations().get(row);
              session
                  .map()
                  .selectAndZoomTo(
                      place.isShelter()
                          ? Selection.ofShelter(study, row)
                          : Selection.at(place.place()));
            });
    Runnable fill =
        () ->
            table.show(
                ShelterThemes.occupancy(session.map().shownStudy(), session.map().run().get())
                    .table());
    Stream.of(session.map().study(), session.map().run())
        .forEach(cause -> Controls.runNowAndOnChange(cause, fill));
    return table;
  }

  static ImportNoteList notes(Session session, Consumer<Remedy> onRemedy) {
    ImportNoteList list = new ImportNoteList(session.map(), onRemedy);
    list.setNotes(
        Stream.concat(
                session.opened().problems().stream()
                    .map(problem -> ImportNote.of(ImportNote.Rank.WARNING, problem, List.of())),
                session.study().notes().stream())
            .toList());
    return list;
  }
}
