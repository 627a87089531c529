package highground.model.population;

import java.util.List;

/** Everyone who must evacuate. People are numbered household by household. */
public record Population(String name, List<Household> households) {
  public Population {
    households = List.copyOf(households);
  }

  public Population(List<Household> households) {
    this("People", households);
  }

  public int size() {
    return households.stream().mapToInt(Household::count).sum();
  }

  public boolean hasPlans() {
    return !households.isEmpty()
        && households.stream().allMatch(household -> household.plan() != null);
  }
}
