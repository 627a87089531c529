package highground.model.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.network.ChangeEvents;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import highground.model.validation.BadInputException;
import highground.model.validation.NullIfUnlimited;
import highground.model.validation.Ranges;
import java.util.Comparator;
import java.util.List;

/**
 * One change that a scenario makes to its study. Each kind is saved under its type name. Code that
 * treats every kind implements {@link Visitor}, so a forgotten kind does not compile.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
public sealed interface Edit {
  int LATEST_SECONDS = 14 * 86_400;

  /** One method for each kind of edit. */
  interface Visitor<R> {
    R close(Close edit);

    R open(Open edit);

    R widen(Widen edit);

    R events(Events edit);

    R footpath(Footpath edit);

    R newShelter(NewShelter edit);

    R changeShelter(ChangeShelter edit);

    R safeArea(SafeArea edit);

    R people(People edit);

    R stage(Stage edit);

    R outflow(Outflow edit);
  }

  /** An edit of one whole street. */
  sealed interface OfStreet extends Edit {
    StreetLine street();
  }

  /** An edit that says where a named shelter stands. */
  sealed interface OfShelter extends Edit {
    String name();

    /** The same edit with the shelter at another place. */
    OfShelter at(Point other);
  }

  <R> R accept(Visitor<R> visitor);

  /** True if the edit changes who takes part, or when they set out. */
  default boolean changesPeople() {
    return false;
  }

  /** The place that the map shows for the edit. */
  Point place();

  /**
   * True if applying the edit twice differs from applying it once, as with a new shelter. Such an
   * edit must not be applied again to a study that already contains it.
   */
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
   * A barrier at one place on a street. Nobody gets past it, and nobody is harmed there.
   *
   * @param untilSeconds {@link ChangeEvents#NEVER} if the street does not reopen
   * @param announced true if people plan for the closure; otherwise they find out when they get
   *     there
   */
  @JsonTypeName("close")
  record Close(
      @JsonUnwrapped @JsonProperty("street") StreetLine street,
      @JsonProperty("place") Point place,
      @JsonProperty("fromSeconds") int fromSeconds,
      @NullIfUnlimited @JsonProperty("untilSeconds") int untilSeconds,
      @JsonProperty("announced") boolean announced)
      implements OfStreet {
    public Close {
      Ranges.require("The start of the closure", fromSeconds, 0, LATEST_SECONDS, " s");
      if (untilSeconds <= fromSeconds) {
        throw new BadInputException(
            "The street would reopen before it closes. Give a later time, or none.");
      }
    }

    public static Close permanent(StreetLine street, Point place) {
      return new Close(street, place, 0, ChangeEvents.NEVER, true);
    }

    public boolean holdsAt(int seconds) {
      return seconds >= fromSeconds && seconds < untilSeconds;
    }

    @Override
    public boolean builds() {
      return false;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.close(this);
    }
  }

  /**
   * Opens a street that the study has as closed, such as a private road, with its gates.
   *
   * @param withConnected true if the closed streets that join it are opened too, and so on
   */
  @JsonTypeName("open")
  record Open(
      @JsonUnwrapped @JsonProperty("street") StreetLine street,
      @JsonProperty("withConnected") boolean withConnected)
      implements OfStreet {
    @Override
    public Point place() {
      return street.middle();
    }

    @Override
    public boolean builds() {
      return false;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.open(this);
    }
  }

  /** A street gets another width for walkers. */
  @JsonTypeName("widen")
  record Widen(
      @JsonUnwrapped @JsonProperty("street") StreetLine street,
      @JsonProperty("widthMetres") double widthMetres)
      implements OfStreet {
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

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.widen(this);
    }
  }

  /** From this second on, a street is flooded, or has these shares of its usual speed and flow. */
  record Step(
      @JsonProperty("seconds") int seconds,
      @JsonProperty("flooded") boolean flooded,
      @JsonProperty("speedShare") double speedShare,
      @JsonProperty("flowShare") double flowShare) {
    public Step {
      Ranges.require("The time of an event", seconds, 0, LATEST_SECONDS, " s");
      Ranges.require("The share of the speed", speedShare, 0.001, 10, "");
      Ranges.require("The share of the flow", flowShare, 0, 10, "");
    }
  }

  /** Replaces the flood's change events on a street. With no steps, the street stays dry. */
  @JsonTypeName("events")
  record Events(
      @JsonUnwrapped @JsonProperty("street") StreetLine street,
      @JsonProperty("steps") List<Step> steps)
      implements OfStreet {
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

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.events(this);
    }
  }

  /**
   * A new way for walkers between two streets.
   *
   * @param bridge true if it passes over the streets that it crosses; false if it joins them
   * @param raised true if it never floods
   */
  @JsonTypeName("footpath")
  record Footpath(
      @JsonProperty("line") Polyline line,
      @JsonProperty("widthMetres") double widthMetres,
      @JsonProperty("bridge") boolean bridge,
      @JsonProperty("raised") boolean raised)
      implements Edit {
    public Footpath {
      requireWidth(widthMetres);
      Ranges.require("The length of the path", line.lengthMetres(), 1, 100_000, " m");
    }

    @Override
    public Point place() {
      return line.pointAt(line.lengthMetres() / 2);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.footpath(this);
    }
  }

  /** A shelter that the study does not have. */
  @JsonTypeName("new-shelter")
  record NewShelter(
      @JsonProperty("name") String name,
      @JsonProperty("place") Point place,
      @NullIfUnlimited @JsonProperty("capacity") int capacity,
      @JsonUnwrapped @JsonProperty("door") Door door)
      implements OfShelter {
    public NewShelter(String name, Point place, int capacity) {
      this(name, place, capacity, Door.INSTANT);
    }

    public NewShelter {
      requireShelter(name, capacity);
    }

    @Override
    public NewShelter at(Point other) {
      return new NewShelter(name, other, capacity, door);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.newShelter(this);
    }
  }

  /**
   * The shelter of this name that stood at {@code before} is moved, or given another capacity or
   * door.
   */
  @JsonTypeName("change-shelter")
  record ChangeShelter(
      @JsonProperty("name") String name,
      @JsonProperty("before") Point before,
      @JsonProperty("place") Point place,
      @NullIfUnlimited @JsonProperty("capacity") int capacity,
      @JsonUnwrapped @JsonProperty("door") Door door)
      implements OfShelter {
    public ChangeShelter(String name, Point before, Point place, int capacity) {
      this(name, before, place, capacity, Door.INSTANT);
    }

    public ChangeShelter {
      requireShelter(name, capacity);
    }

    /** An edit of this shelter that changes nothing yet. */
    public static ChangeShelter unchanged(Destination shelter) {
      return new ChangeShelter(
          shelter.name(), shelter.place(), shelter.place(), shelter.capacity(), shelter.door());
    }

    @Override
    public ChangeShelter at(Point other) {
      return new ChangeShelter(name, before, other, capacity, door);
    }

    public boolean moves() {
      return !before.equals(place);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.changeShelter(this);
    }
  }

  /** Open ground on which people are safe. */
  @JsonTypeName("safe-area")
  record SafeArea(@JsonProperty("name") String name, @JsonProperty("corners") Ring outline)
      implements Edit {
    @Override
    public Point place() {
      return outline.middle();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.safeArea(this);
    }
  }

  /** More people, who all start at one place. */
  @JsonTypeName("people")
  record People(@JsonProperty("place") Point place, @JsonProperty("count") int count)
      implements Edit {
    public People {
      Ranges.require("The number of people", count, 1, 2_000_000, "");
    }

    @Override
    public boolean changesPeople() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.people(this);
    }
  }

  /**
   * People who start in a zone set out at its time. Where zones overlap, the last one counts.
   *
   * @param plusUsualDelay true if the scenario's delay comes on top, as when a zone is warned later
   */
  @JsonTypeName("stage")
  record Stage(
      @JsonProperty("corners") Ring zone,
      @JsonProperty("seconds") int seconds,
      @JsonProperty("plusUsualDelay") boolean plusUsualDelay)
      implements Edit {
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

    @Override
    public boolean changesPeople() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.stage(this);
    }
  }

  /**
   * Replaces the population by the people who drive out of a zone under a signal plan.
   *
   * @param departures has at least one entry
   */
  @JsonTypeName("outflow")
  record Outflow(@JsonProperty("departures") List<Departure> departures) implements Edit {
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

    @Override
    public boolean changesPeople() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.outflow(this);
    }
  }

  /** People who reach one exit of a zone at the same time. */
  record Departure(
      @JsonProperty("place") Point place,
      @JsonProperty("seconds") int seconds,
      @JsonProperty("people") int people) {
    public Departure {
      Ranges.require("The time of departure", seconds, 0, LATEST_SECONDS, " s");
      Ranges.require("The number of people", people, 1, 2_000_000, "");
    }
  }
}
