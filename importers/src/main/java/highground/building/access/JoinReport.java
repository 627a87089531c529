package highground.building.access;

import highground.formats.source.Notes;
import highground.model.access.Join;
import highground.model.access.Join.Detour;
import highground.model.access.Join.Obstacle;
import highground.model.geometry.Point;
import highground.model.study.ImportNote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Tells how the homes or the shelters of one file joined the streets, in one note per matter. */
final class JoinReport {
  private static final double FAR_HOME_METRES = 500;
  private static final double FAR_SHELTER_METRES = 200;

  /** A home with its number of people, or one shelter with the reach of its own grounds. */
  private record Entry(String name, Point place, int count, double groundsMetres, Join join) {}

  /** The entries that one note is about, those furthest from their street first. */
  private record Selection(List<Entry> entries) {
    long count() {
      return entries.stream().mapToLong(Entry::count).sum();
    }

    List<Point> places() {
      return entries.stream().map(Entry::place).toList();
    }

    String names() {
      return Notes.firstFew(entries.stream().map(Entry::name).toList());
    }
  }

  private final String source;
  private final boolean ofPeople;
  private final Notes notes;
  private final List<Entry> entries = new ArrayList<>();

  private JoinReport(String source, boolean ofPeople, Notes notes) {
    this.source = source;
    this.ofPeople = ofPeople;
    this.notes = notes;
  }

  static JoinReport ofPeople(String source, Notes notes) {
    return new JoinReport(source, true, notes);
  }

  static JoinReport ofShelters(String source, Notes notes) {
    return new JoinReport(source, false, notes);
  }

  void addHome(Point place, int people, Join join) {
    entries.add(new Entry("", place, people, 0, join));
  }

  void addShelter(String name, Point place, double groundsMetres, Join join) {
    entries.add(new Entry(name, place, 1, groundsMetres, join));
  }

  /** {@code longWalks} is the rank of the note on those that lie far from their street. */
  void write(ImportNote.Rank longWalks) {
    reportDetours();
    reportCrossings();
    reportLongWalks(longWalks);
  }

  private void reportDetours() {
    Selection moved = select(entry -> entry.join().detour() != Detour.NONE);
    if (moved.count() > 0) {
      double longestMetres =
          moved.entries().stream().mapToDouble(each -> each.join().detourMetres()).max().orElse(0);
      notes.info(
          subject(moved, "joins", "join")
              + " a street up to "
              + Notes.distance(longestMetres)
              + " further than the nearest, because that one "
              + reasons(moved)
              + ".",
          moved.places());
    }
  }

  private void reportCrossings() {
    Selection walled = select(entry -> entry.join().crosses() == Obstacle.WALL);
    if (walled.count() > 0) {
      notes.info(
          subject(walled, "joins", "join")
              + " a street across a wall, a fence or a motorway. The map shows no way round, so an"
              + " opening is assumed.",
          walled.places());
    }
    Selection wet = select(entry -> entry.join().crosses() == Obstacle.WATER);
    if (wet.count() > 0) {
      String text =
          subject(wet, "joins", "join")
              + " a street across water, as no street on the same side is near"
              + (ofPeople ? "" : ": " + wet.names())
              + ". Add the missing path or bridge, or correct the place.";
      if (ofPeople) {
        notes.warnOfSafety(text, wet.count(), wet.places());
      } else {
        notes.warnOfSafety(text, wet.places());
      }
    }
  }

  private void reportLongWalks(ImportNote.Rank rank) {
    double farMetres = ofPeople ? FAR_HOME_METRES : FAR_SHELTER_METRES;
    Selection far =
        select(entry -> entry.join().spot().distanceMetres() - entry.groundsMetres() > farMetres);
    if (far.count() > 0) {
      String text =
          subject(far, "is", "are")
              + " over "
              + Notes.distance(farMetres)
              + " from a street (up to "
              + Notes.distance(far.entries().get(0).join().spot().distanceMetres())
              + "), and ";
      text +=
          ofPeople
              ? "walk to it in a straight line."
              : "people walk there in a straight line: "
                  + far.names()
                  + ". If the real way is longer, add its streets.";
      notes.add(
          new ImportNote(
              rank, text, far.places(), ofPeople ? far.count() : ImportNote.UNCOUNTED, List.of()));
    }
  }

  private String subject(Selection selection, String singularVerb, String pluralVerb) {
    long count = selection.count();
    return source
        + ": "
        + (ofPeople ? Notes.people(count) : Notes.count(count, "shelter"))
        + " "
        + (count == 1 ? singularVerb : pluralVerb);
  }

  private String reasons(Selection moved) {
    List<String> reasons = new ArrayList<>();
    for (Detour detour : Detour.values()) {
      long count =
          moved.entries().stream()
              .filter(entry -> entry.join().detour() == detour)
              .mapToLong(Entry::count)
              .sum();
      if (detour != Detour.NONE && count > 0) {
        reasons.add(
            inWords(detour) + (count == moved.count() ? "" : " (" + Notes.number(count) + ")"));
      }
    }
    return String.join(", or ", reasons);
  }

  private static String inWords(Detour detour) {
    return switch (detour) {
      case NONE -> "serves";
      case NO_FRONTAGE -> "is a bridge, a tunnel, a motorway or closed to walkers";
      case WATER -> "lies across water";
      case WALL -> "lies behind a wall, a fence or a motorway";
      case FRAGMENT -> "is not connected to the other streets";
    };
  }

  private Selection select(Predicate<Entry> test) {
    return new Selection(
        entries.stream()
            .filter(test)
            .sorted(Comparator.comparingDouble(entry -> -entry.join().spot().distanceMetres()))
            .toList());
  }
}
