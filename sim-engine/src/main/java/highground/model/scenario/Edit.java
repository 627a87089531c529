package highground.model.scenario;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.network.ChangeEvents;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.Comparator;
import java.util.List;

/** One change that a scenario makes to its study. */
public sealed interface Edit {
  int LATEST_SECONDS = 14 * 86_400;

  /** Where to look for it. */
  Point place();

  /** True if making it twice is not the same as making it once. */
  default boolean builds() {
    return true;
  }

  private static void requireWidth(double metres) {
    Ranges.require("The width", metres, 0.1, 1000, " m");
  }

  private static void requireShelter(String name, int capacity) {
    Ranges.require("The capacity", capacity, 0, Destination.UNLIMITED, "");
    if (name.isBlank()) {
      throw new BadInputException("The shelter has no name. Give it one.");
    }
  }

  /**
   * Nobody gets past a place on a street, and nobody is harmed there.
   *
   * @param untilSeconds {@link ChangeEvents#NEVER} if it does not reopen
   * @param announced true if people plan for it; otherwise they find out when they get there
   */
  record Close(StreetLine street, Point place, int fromSeconds, int untilSeconds, boolean announced)
      implements Edit {
    public Close {
      Ranges.require("The start of the closure", fromSeconds, 0, LATEST_SECONDS, " s");
      if (untilSeconds <= fromSeconds) {
        throw new BadInputException(
            "The street would reopen before it closes. Give a later time, or none.");
      }
    }

    public static Close forGood(StreetLine street, Point place) {
      return new Close(street, place, 0, ChangeEvents.NEVER, true);
    }

    public boolean holdsAt(int seconds) {
      return seconds >= fromSeconds && seconds < untilSeconds;
    }

    @Override
    public boolean builds() {
      return false;
    }
  }

  /** A street gets another width for walkers. */
  record Widen(StreetLine street, double widthMetres) implements Edit {
    public Widen {
      requireWidth(widthMetres);
    }

    @Override
    public Point place() {
      return street.middle();
    }

    @Override
    public boolean builds() {
      return false;
    }
  }

  /** From this second on, a street is flooded, or has these shares of its usual speed and flow. */
  record Step(int seconds, boolean flooded, double speedShare, double flowShare) {
    public Step {
      Ranges.require("The time of an event", seconds, 0, LATEST_SECONDS, " s");
      Ranges.require("The share of the speed", speedShare, 0.001, 10, "");
      Ranges.require("The share of the flow", flowShare, 0, 10, "");
    }
  }

  /** These take the place of the flood's change events on a street. With none, it stays dry. */
  record Events(StreetLine street, List<Step> steps) implements Edit {
    public Events {
      steps = steps.stream().sorted(Comparator.comparingInt(Step::seconds)).toList();
      if (steps.stream().map(Step::seconds).distinct().count() < steps.size()) {
        throw new BadInputException("Two events have the same time. Keep one of them.");
      }
    }

    @Override
    public Point place() {
      return street.middle();
    }

    @Override
    public boolean builds() {
      return false;
    }
  }

  /**
   * A new way for walkers between two streets.
   *
   * @param bridge true if it passes over the streets that it crosses; a path joins them
   * @param raised true if it never floods
   */
  record Footpath(Polyline line, double widthMetres, boolean bridge, boolean raised)
      implements Edit {
    public Footpath {
      requireWidth(widthMetres);
      Ranges.require("The length of the path", line.lengthMetres(), 1, 100_000, " m");
    }

    @Override
    public Point place() {
      return line.pointAt(line.lengthMetres() / 2);
    }
  }

  record NewShelter(String name, Point place, int capacity, Door door) implements Edit {
    public NewShelter(String name, Point place, int capacity) {
      this(name, place, capacity, Door.AT_ONCE);
    }

    public NewShelter {
      requireShelter(name, capacity);
    }

    public NewShelter at(Point other) {
      return new NewShelter(name, other, capacity, door);
    }
  }

  /**
   * The shelter of this name that stood at {@code before} is moved, or given another capacity or
   * door.
   */
  record ChangeShelter(String name, Point before, Point place, int capacity, Door door)
      implements Edit {
    public ChangeShelter(String name, Point before, Point place, int capacity) {
      this(name, before, place, capacity, Door.AT_ONCE);
    }

    public ChangeShelter {
      requireShelter(name, capacity);
    }

    /** One that changes nothing yet. */
    public static ChangeShelter keeping(Destination shelter) {
      return new ChangeShelter(
          shelter.name(), shelter.place(), shelter.place(), shelter.capacity(), shelter.door());
    }

    public ChangeShelter at(Point other) {
      return new ChangeShelter(name, before, other, capacity, door);
    }

    public boolean moves() {
      return !before.equals(place);
    }
  }

  record SafeArea(String name, Ring outline) implements Edit {
    @Override
    public Point place() {
      return outline.middle();
    }
  }

  record People(Point place, int count) implements Edit {
    public People {
      Ranges.require("The number of people", count, 1, 2_000_000, "");
    }
  }

  /**
   * Those who start in a zone set out at their own time. Of zones that overlap, the last counts.
   *
   * @param plusUsualDelay true if the scenario's delay comes on top, as when a zone is warned later
   */
  record Stage(Ring zone, int seconds, boolean plusUsualDelay) implements Edit {
    public Stage {
      Ranges.require("The time of departure", seconds, 0, LATEST_SECONDS, " s");
    }

    @Override
    public Point place() {
      return zone.middle();
    }

    @Override
    public boolean builds() {
      return false;
    }
  }

  /**
   * The people who drive out of a zone under a signal plan take the place of everyone else.
   *
   * @param departures at least one
   */
  record Outflow(List<Departure> departures) implements Edit {
    public Outflow {
      departures = List.copyOf(departures);
      if (departures.isEmpty()) {
        throw new BadInputException("Nobody leaves the zone. Solve a plan that gets someone out.");
      }
    }

    @Override
    public Point place() {
      return departures.get(0).place();
    }

    public int people() {
      return departures.stream().mapToInt(Departure::people).sum();
    }
  }

  /** People who are at an exit at one time. */
  record Departure(Point place, int seconds, int people) {
    public Departure {
      Ranges.require("The time of departure", seconds, 0, LATEST_SECONDS, " s");
      Ranges.require("The number of people", people, 1, 2_000_000, "");
    }
  }
}
