package highground.usecases;

import highground.methods.siting.CandidateSites;
import highground.methods.siting.ShelterSiting;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.shelter.Door;
import highground.model.study.Study;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to build shelters, for the Shelters view and the {@code site} command.
 *
 * @param candidates the buildings to choose from; null for sites near the people who are not safe
 * @param capacity the capacity of each such site
 * @param door the door of each such site
 */
public record FindShelterSites(
    @Nullable List<Edit.NewShelter> candidates, int capacity, Door door, int maxShelters) {
  /** Slow. {@code eachStep} is told of the outcome with no new shelter, with one, and so on. */
  public List<ShelterSiting.Step> run(
      Study study, Scenario scenario, int threads, Consumer<ShelterSiting.Step> eachStep) {
    return new ShelterSiting(study, scenario, threads)
        .run(
            today ->
                candidates != null
                    ? candidates
                    : CandidateSites.nearPeopleNotSafe(today, capacity, door),
            maxShelters,
            eachStep);
  }
}
